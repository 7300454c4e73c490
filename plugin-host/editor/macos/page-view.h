#pragma once

#include <memory>

#include "editor/macos/host-keys.h"
#include "editor/web-view.h"

namespace foldline::cocoa {

/// One page in a WKWebView. Calls from WebKit hold a share of it, since the host may close the editor during one.
class PageView final : public Desktop, public std::enable_shared_from_this<PageView> {
 public:
  void open(Id parent, Rect frame);
  void close();
  void setFrame(Rect frame);
  void run(const std::string& script);

  void tellPage(const std::string& script) override;
  void askForFiles(const FileDialog& dialog, Chosen chosen) override;
  void passKeyToHost(const PageKey& key) override;

  PageServices services{*this};
  WebView::News news;
  bool isBusy = false;
  /// The page has died, and the user has clicked on the notice.
  bool wantsRestart = false;

 private:
  static Id viewClass();
  static void addKeyMethods(Id newClass);
  void receive(const std::string& message);
  void showNotice();

  Owned view_;
  Owned content_;
  Owned panel_;
  Owned notice_;
  Rect frame_{};
  HostKeys keys_;
  bool hasNavigated_ = false;
};

}  // namespace foldline::cocoa
