#pragma once

#include <atomic>
#include <chrono>
#include <functional>
#include <thread>

#include "editor/editor.h"

namespace foldline {

/// For hosts that lend no timer: calls `tick` at the editor's rate, on a thread of its own, for as long as it lives.
class Ticker {
 public:
  explicit Ticker(std::function<void()> tick)
      : thread_([this, tick = std::move(tick)] {
          for (; !stopping_; std::this_thread::sleep_for(std::chrono::milliseconds(Editor::kTickMs))) tick();
        }) {}
  Ticker(const Ticker&) = delete;
  Ticker& operator=(const Ticker&) = delete;

  ~Ticker() {
    stopping_ = true;
    thread_.join();
  }

 private:
  std::atomic<bool> stopping_{false};
  std::thread thread_;
};

}  // namespace foldline
