// WebKitGTK runs in a helper process, because GTK 3 aborts in a host that has loaded GTK 2. When that helper is gone,
// a second one, which needs only Xlib, tells the user what to do.
#include "editor/web-view.h"

#include <cmath>

#include "editor/embed.h"
#include "editor/linux/helper.h"
#include "editor/linux/lines.h"
#include "editor/services/page.h"

FOLDLINE_EMBED(webViewProgram, FOLDLINE_WEBVIEW_PROGRAM)
FOLDLINE_EMBED(noticeProgram, FOLDLINE_NOTICE_PROGRAM)

namespace foldline {

namespace {

constexpr const char* kCannotStart =
    "Foldline's editor needs WebKitGTK 4.1, which could not be started.\n"
    "Debian and Ubuntu: sudo apt install libwebkit2gtk-4.1-0\n"
    "Fedora: sudo dnf install webkit2gtk4.1\n"
    "Arch: sudo pacman -S webkit2gtk-4.1\n"
    "Then click here. The sound and the host's own controls work without it.";

class HelperWebView final : public WebView {
 public:
  HelperWebView(uintptr_t parentWindow, Viewport viewport)
      : parentWindow_(std::to_string(parentWindow)), viewport_(viewport) {
    startPage();
  }

  News poll() override {
    News news;
    bool retry = false;
    for (const std::string& line : helper_->receive()) {
      if (line.starts_with(lines::kMessage)) news.messages.push_back(line.substr(lines::kMessage.size()));
      else if (line == lines::kDone) busy_ = false;
      else if (line == lines::kStarted) stage_ = Stage::Page;
      else if (line == lines::kRetry) retry = true;
    }
    if (retry) {
      startPage();
    } else if (helper_->hasEnded() && stage_ != Stage::Notice) {
      news.pageLost = true;
      start(Stage::Notice, noticeProgram(),
            {"foldline-notice", parentWindow_, stage_ == Stage::Page ? kPageStopped : kCannotStart});
    }
    sendViewport();
    return news;
  }

  void setViewport(Viewport viewport) override {
    viewport_ = viewport;
    viewportDue_ = true;
    sendViewport();
  }

  void run(const std::string& script) override {
    busy_ = true;
    helper_->send(std::string(lines::kRun) + script);
  }

  bool isBusy() const override { return busy_ || stage_ != Stage::Page; }

 private:
  enum class Stage { Starting, Page, Notice };

  void startPage() { start(Stage::Starting, webViewProgram(), {"foldline-editor", parentWindow_}); }

  void start(Stage stage, std::string_view program, std::vector<std::string> arguments) {
    helper_.reset();
    helper_ = std::make_unique<Helper>(program, std::move(arguments));
    stage_ = stage;
    busy_ = false;
    setViewport(viewport_);
  }

  /// A helper that is not reading gets only the newest, so that nothing piles up.
  void sendViewport() {
    if (!viewportDue_ || helper_->isBacklogged()) return;
    viewportDue_ = false;
    helper_->send(std::string(lines::kViewport) + std::to_string(viewport_.widthPixels) + ' ' +
                  std::to_string(viewport_.heightPixels) + ' ' + std::to_string(std::lround(viewport_.scale * 100)));
  }

  std::string parentWindow_;
  Viewport viewport_;
  bool viewportDue_ = false;
  std::unique_ptr<Helper> helper_;
  Stage stage_ = Stage::Starting;
  bool busy_ = false;
};

}  // namespace

const WindowApi* windowApi() {
  static constexpr WindowApi kX11{"x11", "X11EmbedWindowID"};
  return &kX11;
}

std::unique_ptr<WebView> openWebView(uintptr_t parentWindow, Viewport viewport) {
  return std::make_unique<HelperWebView>(parentWindow, viewport);
}

}  // namespace foldline
