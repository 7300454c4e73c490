#include "../window.h"

#include <mach-o/dyld.h>
#include <sys/sysctl.h>

#include <cstdlib>

#include "../../driver/rules.h"
#include "editor/macos/apple.h"

namespace {

using namespace foldline::cocoa;

Id application() {
  static const Id kApplication = [] {
    loadLibrary(kAppKit);
    Id shared = kSharedApplication.ofClass();
    kSetActivationPolicy(shared, NSApplicationActivationPolicyRegular);
    kFinishLaunching(shared);
    return shared;
  }();
  return kApplication;
}

class CocoaWindow final : public HostWindow {
 public:
  explicit CocoaWindow(WindowSize size) {
    const Pool pool;
    application();
    const Rect frame{0, 0, static_cast<double>(size.width), static_cast<double>(size.height)};
    window_ = Owned(
        kInitWindow(kAlloc(kGetClass("NSWindow")), frame, NSWindowStyleMaskTitled, NSBackingStoreBuffered, false));
    require(window_ != nullptr, "macOS gave no window");
    kOrderFront(window_);
  }
  ~CocoaWindow() override { kOrderOut(window_, nullptr); }

  uintptr_t handle() const override { return reinterpret_cast<uintptr_t>(kContentView(window_)); }

  void handleEvents() override {
    const Pool pool;
    while (Id event = kNextEvent(application(), UINT64_MAX, nullptr, defaultMode(), true))
      kSendEvent(application(), event);
  }

 private:
  Owned window_;
};

}  // namespace

std::unique_ptr<HostWindow> openHostWindow(WindowSize size) { return std::make_unique<CocoaWindow>(size); }

std::string describeSystem() {
  char version[64] = {};
  size_t size = sizeof version - 1;
  sysctlbyname("kern.osproductversion", version, &size, nullptr, 0);
  return std::string("macOS ") + version;
}

std::filesystem::path ownPath() {
  char path[4096] = {};
  uint32_t size = sizeof path;
  require(_NSGetExecutablePath(path, &size) == 0, "The program's own path is too long.");
  return path;
}

void setVariable(const char* name, const char* value) { setenv(name, value, 1); }
