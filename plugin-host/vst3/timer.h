#pragma once

#include <travesty/view.h>

#include <cstdint>
#include <functional>

#include "vst3/com.h"

namespace foldline::vst3 {

/// A timer on a Linux host's run loop. It stops when it goes, so the loop's references to it are not counted.
class Timer {
 public:
  explicit Timer(std::function<void()> action) : action_(std::move(action)) {}
  ~Timer() { stop(); }
  Timer(const Timer&) = delete;
  Timer& operator=(const Timer&) = delete;

  /// Returns false if `loop` is empty or refuses.
  bool start(Reference<v3_run_loop> loop, uint64_t periodMs) {
    stop();
    if (!loop || invoke(loop.get(), &v3_run_loop::register_timer, handler(), periodMs) != V3_OK) return false;
    loop_ = std::move(loop);
    return true;
  }

  void stop() {
    if (loop_) invoke(loop_.get(), &v3_run_loop::unregister_timer, handler());
    loop_ = {};
  }

  /// Null unless it is running.
  v3_run_loop** runLoop() const { return loop_.get(); }

  void* findInterface(const v3_tuid iid) {
    return v3_tuid_match(iid, v3_funknown_iid) || v3_tuid_match(iid, v3_timer_handler_iid) ? &facet_ : nullptr;
  }
  static uint32_t addRef() { return 1; }
  static uint32_t release() { return 1; }

 private:
  static void V3_API onTimer(void* self) { Facet<Timer>::ownerOf(self).action_(); }
  static constexpr Vtable<v3_timer_handler> kVtable{Facet<Timer>::kUnknown, {onTimer}};

  v3_timer_handler** handler() { return reinterpret_cast<v3_timer_handler**>(&facet_); }

  Facet<Timer> facet_{&kVtable, this};
  std::function<void()> action_;
  Reference<v3_run_loop> loop_;
};

}  // namespace foldline::vst3
