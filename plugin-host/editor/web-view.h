// The web view that a system supplies. system.h has the rest.
#pragma once

#include <cstdint>
#include <memory>
#include <string>
#include <vector>

namespace foldline {

/// What the two formats call this system's windows.
struct WindowApi {
  const char* clap;
  const char* vst3;
  /// Sizes are then in the system's points, and no scale of the host's applies.
  bool scalesByItself = false;
};

/// Null in a build that has no editor.
const WindowApi* windowApi();

struct Viewport {
  uint32_t widthPixels;
  uint32_t heightPixels;
  /// Pixels per logical pixel.
  double scale;
};

/// The editor's page inside a host's window. No call waits for the page.
class WebView {
 public:
  struct News {
    /// What the page has passed to `IPlugSendMsg`, as JSON.
    std::vector<std::string> messages;
    /// After those messages the page died. Another may take its place.
    bool pageLost = false;
  };

  virtual ~WebView() = default;

  virtual News poll() = 0;
  virtual void setViewport(Viewport viewport) = 0;
  /// Runs one line of JavaScript in the page.
  virtual void run(const std::string& script) = 0;
  /// Whether the page has yet to finish the last script.
  virtual bool isBusy() const = 0;
  /// Pixels per logical pixel of the screen that it is on, or 0 where only the host can tell.
  virtual double screenScale() const { return 0; }
};

/// If the page cannot be shown, the view tells the user why.
std::unique_ptr<WebView> openWebView(uintptr_t parentWindow, Viewport viewport);

}  // namespace foldline
