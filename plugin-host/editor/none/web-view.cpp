// For builds without a webview. Hosts then show their own controls.
#include "editor/web-view.h"

namespace foldline {

const WindowApi* windowApi() { return nullptr; }

std::unique_ptr<WebView> openWebView(uintptr_t, Viewport) { return nullptr; }

}  // namespace foldline
