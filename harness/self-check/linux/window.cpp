#include "../window.h"

#include <X11/Xlib.h>
#include <gnu/libc-version.h>
#include <sys/utsname.h>

#include <cstdlib>

#include "../../driver/rules.h"
#include "../../driver/system.h"

// Xlib is loaded late, so that the sound can be checked on a machine without it.
#define XLIB(function) reinterpret_cast<decltype(&(function))>(findSymbol("libX11.so.6", #function))

namespace {

class X11Window final : public HostWindow {
 public:
  explicit X11Window(WindowSize size) : display_(XLIB(XOpenDisplay)(nullptr)) {
    require(display_ != nullptr, "there is no X11 or XWayland display");
    window_ = XLIB(XCreateSimpleWindow)(display_, DefaultRootWindow(display_), 0, 0, size.width, size.height, 0, 0, 0);
    XLIB(XStoreName)(display_, window_, "Foldline self-check");
    XLIB(XMapWindow)(display_, window_);
    XLIB(XSync)(display_, False);
  }
  ~X11Window() override { close_(display_); }

  uintptr_t handle() const override { return window_; }

 private:
  decltype(&XCloseDisplay) close_ = XLIB(XCloseDisplay);
  Display* display_;
  Window window_ = 0;
};

}  // namespace

std::unique_ptr<HostWindow> openHostWindow(WindowSize size) { return std::make_unique<X11Window>(size); }

std::string describeSystem() {
  utsname names{};
  uname(&names);
  return std::string("Linux ") + names.release + ", glibc " + gnu_get_libc_version();
}

std::filesystem::path ownPath() { return std::filesystem::read_symlink("/proc/self/exe"); }

void setVariable(const char* name, const char* value) { setenv(name, value, 1); }
