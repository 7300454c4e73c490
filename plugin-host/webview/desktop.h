#pragma once

#include <webkit2/webkit2.h>

#include "editor/services/page-services.h"
#include "webview/host-window.h"

namespace foldline::webview {

class GtkDesktop final : public Desktop {
 public:
  GtkDesktop(WebKitWebView* view, HostWindow& window) : view_(view), window_(window) {}

  void tellPage(const std::string& script) override;
  void askForFiles(const FileDialog& dialog, Chosen chosen) override;
  void passKeyToHost(const PageKey& key) override;

 private:
  WebKitWebView* view_;
  HostWindow& window_;
};

void watchLibrary(PageServices& services);

/// Takes over a string that GLib has allocated. Null gives an empty one.
inline std::string takeString(char* text) {
  const std::unique_ptr<char, decltype(&g_free)> owned(text, g_free);
  return text ? text : "";
}

}  // namespace foldline::webview
