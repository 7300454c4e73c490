#include "editor/system.h"

#include <windows.h>

#include <cstdlib>

namespace foldline {

namespace {

/// A window of a class of the system's leaves nothing to unregister when the library is unloaded.
class WindowTimer final : public MainThreadTimer {
 public:
  WindowTimer(HWND window, uint32_t periodMs, std::function<void()> action)
      : window_(window), action_(std::move(action)) {
    SetWindowLongPtrW(window_, GWLP_USERDATA, reinterpret_cast<LONG_PTR>(this));
    SetTimer(window_, kTimerId, periodMs, onTimer);
  }
  WindowTimer(const WindowTimer&) = delete;
  WindowTimer& operator=(const WindowTimer&) = delete;

  ~WindowTimer() override {
    // Only the thread that made a window can destroy it, and a careless host may call from another.
    SetWindowLongPtrW(window_, GWLP_USERDATA, 0);
    KillTimer(window_, kTimerId);
    if (!DestroyWindow(window_)) PostMessageW(window_, WM_CLOSE, 0, 0);
  }

 private:
  static constexpr UINT_PTR kTimerId = 1;

  static void CALLBACK onTimer(HWND window, UINT, UINT_PTR, DWORD) {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): a window keeps its data as a number.
    const auto* timer = reinterpret_cast<WindowTimer*>(GetWindowLongPtrW(window, GWLP_USERDATA));
    if (!timer) return;
    // The copy outlasts an action that stops its timer.
    const std::function<void()> action = timer->action_;
    action();
  }

  HWND window_;
  std::function<void()> action_;
};

}  // namespace

std::unique_ptr<MainThreadTimer> startMainThreadTimer(uint32_t periodMs, const std::function<void()>& action) {
  HWND window = CreateWindowExW(0, L"STATIC", nullptr, 0, 0, 0, 0, 0, HWND_MESSAGE, nullptr, nullptr, nullptr);
  return window ? std::make_unique<WindowTimer>(window, periodMs, action) : nullptr;
}

Path userDataFolder() {
  const wchar_t* data = _wgetenv(L"LOCALAPPDATA");
  return data ? data : L"";
}

}  // namespace foldline
