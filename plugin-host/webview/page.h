#pragma once

#include <webkit2/webkit2.h>

namespace foldline::webview {

/// A view that can show the editor's page and nothing else, and keeps nothing on disk.
WebKitWebView* createPageView();
void loadPage(WebKitWebView* view);
/// Makes one CSS pixel this many pixels of the screen.
void scalePage(WebKitWebView* view, double scale);

}  // namespace foldline::webview
