// VST3 has no call by which the audio thread can reach the main thread, so the main thread looks from time to time.
#pragma once

#include <cstdint>
#include <functional>

#include "editor/system.h"
#include "vst3/timer.h"

namespace foldline::vst3 {

/// Runs on the system's main loop, or on Linux on one that the host lends. [main thread]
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
  std::unique_ptr<MainThreadTimer> onSystemLoop_;
};

}  // namespace foldline::vst3
