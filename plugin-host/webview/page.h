#pragma once

#include <webkit2/webkit2.h>

#include <string>

#include "webview/script-value.h"

namespace foldline::webview {

/// A view that can show the editor's page and nothing else, and keeps nothing on disk.
WebKitWebView* createPageView();
void loadPage(WebKitWebView* view);
/// Makes one CSS pixel this many pixels of the screen.
void scalePage(WebKitWebView* view, double scale);
/// Calls one of the page's global functions, if it has it yet.
void callPage(WebKitWebView* view, const std::string& function, const ScriptValue& argument);

}  // namespace foldline::webview
