// The editor in WKWebView, inside the host's NSView. WebKit runs the page in a process of its own, and lets it read
// dropped files as a browser does.
#include "editor/web-view.h"

#include "editor/log.h"
#include "editor/macos/page-view.h"
#include "editor/services/files.h"

namespace foldline {

namespace {

using namespace cocoa;

constexpr uint32_t kLibraryLookMs = 500;

Rect frameOf(Viewport viewport) {
  return {0, 0, static_cast<double>(viewport.widthPixels), static_cast<double>(viewport.heightPixels)};
}

/// It changes when a file is added, removed or replaced. Without the folder, the page hears why when it asks for the
/// list.
int64_t libraryTimeMs() try { return disk::factsOf(libraryFolder()).modifiedMs; } catch (const std::exception&) {
  return 0;
}

class CocoaWebView final : public WebView {
 public:
  CocoaWebView(Id parent, Viewport viewport) : parent_(parent), frame_(frameOf(viewport)) { openPage(); }
  ~CocoaWebView() override { page_->close(); }

  News poll() override {
    News news = std::exchange(page_->news, {});
    if (page_->wantsRestart) {
      page_->close();
      openPage();
    }
    return news;
  }

  void setViewport(Viewport viewport) override { page_->setFrame(frame_ = frameOf(viewport)); }
  void run(const std::string& script) override { page_->run(script); }
  bool isBusy() const override { return page_->isBusy; }

 private:
  void openPage() {
    page_ = std::make_shared<PageView>();
    page_->open(parent_, frame_);
  }

  void lookAtLibrary() {
    const int64_t timeMs = libraryTimeMs();
    if (std::exchange(libraryTimeMs_, timeMs) != timeMs) page_->services.libraryChanged();
  }

  Id parent_;
  Rect frame_;
  std::shared_ptr<PageView> page_;
  int64_t libraryTimeMs_ = libraryTimeMs();
  std::unique_ptr<MainThreadTimer> libraryTimer_ = startMainThreadTimer(kLibraryLookMs, [this] { lookAtLibrary(); });
};

}  // namespace

const WindowApi* windowApi() {
  static constexpr WindowApi kCocoa{"cocoa", "NSView", /*scalesByItself=*/true};
  return &kCocoa;
}

std::unique_ptr<WebView> openWebView(uintptr_t parentWindow, Viewport viewport) try {
  return std::make_unique<CocoaWebView>(reinterpret_cast<Id>(parentWindow), viewport);
} catch (const std::runtime_error& error) {
  // WebKit is part of macOS, so there is nothing to tell the user to install. The host shows its own controls.
  logEditor(std::string("failed: ") + error.what());
  return nullptr;
}

}  // namespace foldline
