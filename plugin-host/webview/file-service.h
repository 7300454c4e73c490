#pragma once

#include <webkit2/webkit2.h>

#include <vector>

#include "webview/files.h"
#include "webview/host-window.h"
#include "webview/script-value.h"

namespace foldline::webview {

/// Answers the page's requests for the library and for dialogs, and tells it when the library changes.
void serveFiles(WebKitWebView* view, HostWindow& window);

/// For each file, `{name, data}` or `{error}`.
ScriptValue readForPage(const std::vector<Path>& paths);

}  // namespace foldline::webview
