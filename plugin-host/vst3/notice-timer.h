// VST3 has no call by which the audio thread can reach the main thread, so the main thread looks from time to time.
#pragma once

#include <cstdint>
#include <functional>

#include "vst3/timer.h"

namespace foldline::vst3 {

/// Runs on what the system's hosts have: Windows' message loop, or elsewhere a run loop that is lent. [main thread]
class NoticeTimer {
 public:
  explicit NoticeTimer(std::function<void()> action) : action_(std::move(action)) {}
  ~NoticeTimer() { stop(); }
  NoticeTimer(const NoticeTimer&) = delete;
  NoticeTimer& operator=(const NoticeTimer&) = delete;

  /// Does nothing if it is running. Either argument may be null.
  void start(v3_funknown** context, v3_run_loop** factoryLoop);
  void stop();

  /// Null unless it is running on a lent loop.
  v3_run_loop** runLoop() const { return onRunLoop_.runLoop(); }

 private:
  static constexpr uint32_t kPeriodMs = 100;

  std::function<void()> action_;
  Timer onRunLoop_{action_};
#ifdef _WIN32
  void* messageWindow_ = nullptr;
#endif
};

}  // namespace foldline::vst3
