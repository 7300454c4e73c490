// WebView2 in the host's process. Its pages read dropped files and folders themselves, as in any Chromium.
#include "editor/web-view.h"

#include <optional>

#include "editor/log.h"
#include "editor/windows/browser.h"
#include "editor/windows/child-window.h"
#include "editor/windows/file-chooser.h"
#include "editor/windows/library-watch.h"

namespace foldline {

namespace windows {

namespace {

class EdgeWebView final : public WebView, Desktop {
 public:
  EdgeWebView(HWND parent, Viewport viewport) : window_(parent), viewport_(viewport) { startPage(); }

  News poll() override {
    if (browser_ && (!window_.handle() || !browser_->failure().empty())) {
      window_.showNotice(browser_->failure());
      logEditor(browser_->failure());
      chooser_.reset();
      browser_.reset();
      news_.pageLost = true;
    } else if (window_.takeClick() && !browser_) {
      startPage();
    } else if (browser_) {
      browser_->followWindow();
      if (chooser_ && chooser_->deliver()) chooser_.reset();
      if (library_.takeChange()) services_.libraryChanged();
    }
    return std::exchange(news_, {});
  }

  void setViewport(Viewport viewport) override {
    viewport_ = viewport;
    window_.setViewport(viewport);
    if (browser_) browser_->setViewport(viewport);
  }

  void run(const std::string& script) override {
    busy_ = true;
    browser_->run(script, [this] { busy_ = false; });
  }

  bool isBusy() const override { return busy_ || !browser_ || !browser_->isRunning(); }

  /// In a host that leaves scaling to Windows this is 1, so nothing is scaled twice.
  double screenScale() const override { return GetDpiForWindow(window_.handle()) / double{USER_DEFAULT_SCREEN_DPI}; }

 private:
  void startPage() {
    window_.showNotice({});
    busy_ = false;
    browser_ = std::make_shared<Browser>(window_.handle(), [this](std::string json) {
      if (!services_.receive(json)) news_.messages.push_back(std::move(json));
    });
    setViewport(viewport_);
    browser_->start();
  }

  void tellPage(const std::string& script) override { browser_->run(script); }

  void askForFiles(const FileDialog& dialog, Chosen chosen) override {
    if (chooser_) chosen({});
    else chooser_.emplace(window_.hostFrame(), dialog, std::move(chosen));
  }

  void passKeyToHost(const PageKey& key) override { window_.passKey(key); }

  ChildWindow window_;
  Viewport viewport_;
  PageServices services_{*this};
  LibraryWatch library_;
  News news_;
  bool busy_ = false;
  std::optional<FileChooser> chooser_;
  /// Null while the window shows a notice. It goes first, since it calls the others.
  std::shared_ptr<Browser> browser_;
};

}  // namespace

}  // namespace windows

const WindowApi* windowApi() {
  static constexpr WindowApi kWin32{"win32", "HWND"};
  return &kWin32;
}

std::unique_ptr<WebView> openWebView(uintptr_t parentWindow, Viewport viewport) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): hosts give every system's window as a number.
  auto* parent = reinterpret_cast<HWND>(parentWindow);
  return IsWindow(parent) ? std::make_unique<windows::EdgeWebView>(parent, viewport) : nullptr;
}

}  // namespace foldline
