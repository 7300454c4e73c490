#pragma once

#include <functional>
#include <memory>
#include <string>

#include "editor/web-view.h"
#include "editor/windows/webview2.h"

namespace foldline::windows {

/// One WebView2 that shows the editor's page and nothing else. It starts in steps, through the host's message loop, and
/// may go between any two.
class Browser : public std::enable_shared_from_this<Browser> {
 public:
  Browser(HWND window, std::function<void(std::string json)> receive) : window_(window), receive_(std::move(receive)) {}
  ~Browser();
  Browser(const Browser&) = delete;
  Browser& operator=(const Browser&) = delete;

  void start();
  void setViewport(Viewport viewport);
  /// The runtime places its popups by where it last heard that the window is.
  void followWindow();
  /// `done` is called exactly once, unless the browser goes first.
  void run(
      const std::string& script, const std::function<void()>& done = [] {});

  bool isRunning() const { return hasNavigated_ && failure_.empty(); }
  /// What to tell the user, once it has failed for good.
  const std::string& failure() const { return failure_; }

 private:
  /// The action is skipped once the browser has gone.
  template <class Handler, class Action>
  Com<Handler> whileAlive(Action action);
  bool check(HRESULT result);
  void createController(ICoreWebView2Environment* environment);
  void adopt(ICoreWebView2Controller* controller);
  void configure();
  bool listen();
  void serve(ICoreWebView2WebResourceRequestedEventArgs* request);

  HWND window_;
  std::function<void(std::string)> receive_;
  Com<ICoreWebView2Environment> environment_;
  Com<ICoreWebView2Controller> controller_;
  Com<ICoreWebView2> view_;
  Viewport viewport_{};
  RECT placeOnScreen_{};
  bool hasNavigated_ = false;
  std::string failure_;
};

}  // namespace foldline::windows
