#include "vst3/notice-timer.h"

namespace foldline::vst3 {

void NoticeTimer::start(v3_funknown** context, v3_run_loop** factoryLoop) {
  if (!onSystemLoop_) onSystemLoop_ = startMainThreadTimer(kPeriodMs, action_);
  if (onSystemLoop_) return;
  if (!runLoop()) onRunLoop_.start(Reference<v3_run_loop>::query(context, v3_run_loop_iid), kPeriodMs);
  if (!runLoop()) onRunLoop_.start(Reference(factoryLoop), kPeriodMs);
}

void NoticeTimer::stop() {
  onSystemLoop_.reset();
  onRunLoop_.stop();
}

}  // namespace foldline::vst3
