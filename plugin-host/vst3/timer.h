#pragma once

#include <travesty/view.h>

#include <cstdint>
#include <functional>
#include <new>

#include "vst3/com.h"

namespace foldline::vst3 {

/// A timer on a Linux host's run loop. It stops when it goes. [main thread]
class Timer {
 public:
  explicit Timer(std::function<void()> action) : action_(std::move(action)) {}
  ~Timer() { stop(); }
  Timer(const Timer&) = delete;
  Timer& operator=(const Timer&) = delete;

  /// Returns false if `loop` is empty or refuses.
  bool start(Reference<v3_run_loop> loop, uint64_t periodMs) {
    stop();
    if (!loop) return false;
    handler_ = new (std::nothrow) Handler(*this);
    if (handler_ && invoke(loop.get(), &v3_run_loop::register_timer, handler_->asHandler(), periodMs) == V3_OK) {
      loop_ = std::move(loop);
      return true;
    }
    stop();
    return false;
  }

  void stop() {
    Handler* handler = std::exchange(handler_, nullptr);
    if (!handler) return;
    handler->timer = nullptr;
    if (loop_) invoke(loop_.get(), &v3_run_loop::unregister_timer, handler->asHandler());
    loop_ = {};
    handler->release();
  }

  /// Null unless it is running.
  v3_run_loop** runLoop() const { return loop_.get(); }

 private:
  /// What the loop holds. A host may keep it, and call it, after the timer has gone.
  struct Handler : Counted<Handler> {
    explicit Handler(Timer& owner) : timer(&owner) {}

    void* findInterface(const v3_tuid iid) {
      return v3_tuid_match(iid, v3_funknown_iid) || v3_tuid_match(iid, v3_timer_handler_iid) ? &facet : nullptr;
    }
    v3_timer_handler** asHandler() { return reinterpret_cast<v3_timer_handler**>(&facet); }

    Facet<Handler> facet{&kVtable, this};
    Timer* timer;
  };

  static void V3_API onTimer(void* self) {
    if (const Timer* timer = Facet<Handler>::ownerOf(self).timer) timer->action_();
  }
  static constexpr Vtable<v3_timer_handler> kVtable{Facet<Handler>::kUnknown, {onTimer}};

  std::function<void()> action_;
  Handler* handler_ = nullptr;
  Reference<v3_run_loop> loop_;
};

}  // namespace foldline::vst3
