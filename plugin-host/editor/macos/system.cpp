#include "editor/system.h"

#include <cstdlib>

#include "editor/macos/apple.h"

namespace foldline {

namespace {

using namespace cocoa;

class RunLoopTimer final : public MainThreadTimer {
 public:
  RunLoopTimer(uint32_t periodMs, std::function<void()> action) : action_(std::move(action)) {
    const double periodSeconds = periodMs / 1000.0;
    TimerContext context{0, this, nullptr, nullptr, nullptr};
    timer_ = Owned(kCreateTimer(nullptr, kNow() + periodSeconds, periodSeconds, 0, 0, onTimer, &context));
    // The common modes include those of an open menu and of a drag.
    kAddTimer(kMainLoop(), timer_, commonModes());
  }
  ~RunLoopTimer() override { kInvalidateTimer(timer_); }

 private:
  static void onTimer(Id, void* self) {
    const Pool pool;
    // The copy outlasts a timer that its own action stops.
    const std::function<void()> action = static_cast<RunLoopTimer*>(self)->action_;
    action();
  }

  std::function<void()> action_;
  Owned timer_;
};

}  // namespace

std::unique_ptr<MainThreadTimer> startMainThreadTimer(uint32_t periodMs, const std::function<void()>& action) try {
  return std::make_unique<RunLoopTimer>(periodMs, action);
} catch (const std::runtime_error&) {
  return nullptr;
}

Path userDataFolder() {
  const char* home = std::getenv("HOME");
  return home && *home ? Path(home) / "Library" / "Application Support" : Path();
}

}  // namespace foldline
