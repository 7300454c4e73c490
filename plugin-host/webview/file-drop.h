#pragma once

#include <webkit2/webkit2.h>

#include "editor/services/page-services.h"

namespace foldline::webview {

/// Passes files and folders that are dragged onto the view to the page. WebKitGTK itself lets no page read a dropped
/// file.
void acceptDroppedFiles(WebKitWebView* view, PageServices& services);

}  // namespace foldline::webview
