#include "vst3/notice-timer.h"

#ifdef _WIN32
#include <windows.h>
#endif

namespace foldline::vst3 {

#ifdef _WIN32

namespace {

constexpr UINT_PTR kTimerId = 1;

void CALLBACK onTimer(HWND window, UINT, UINT_PTR, DWORD) {
  if (const LONG_PTR action = GetWindowLongPtrW(window, GWLP_USERDATA)) {
    (*reinterpret_cast<std::function<void()>*>(action))();
  }
}

}  // namespace

void NoticeTimer::start(v3_funknown**, v3_run_loop**) {
  if (messageWindow_) return;
  // A class of the system's leaves nothing to unregister when the library is unloaded.
  HWND window = CreateWindowExW(0, L"STATIC", nullptr, 0, 0, 0, 0, 0, HWND_MESSAGE, nullptr, nullptr, nullptr);
  if (!window) return;
  SetWindowLongPtrW(window, GWLP_USERDATA, reinterpret_cast<LONG_PTR>(&action_));
  SetTimer(window, kTimerId, kPeriodMs, onTimer);
  messageWindow_ = window;
}

void NoticeTimer::stop() {
  auto* window = static_cast<HWND>(std::exchange(messageWindow_, nullptr));
  if (!window) return;
  // Only the thread that made a window can destroy it, and a careless host may call from another.
  SetWindowLongPtrW(window, GWLP_USERDATA, 0);
  KillTimer(window, kTimerId);
  if (!DestroyWindow(window)) PostMessageW(window, WM_CLOSE, 0, 0);
}

#else

void NoticeTimer::start(v3_funknown** context, v3_run_loop** factoryLoop) {
  if (!runLoop()) onRunLoop_.start(Reference<v3_run_loop>::query(context, v3_run_loop_iid), kPeriodMs);
  if (!runLoop()) onRunLoop_.start(Reference(factoryLoop), kPeriodMs);
}

void NoticeTimer::stop() { onRunLoop_.stop(); }

#endif

}  // namespace foldline::vst3
