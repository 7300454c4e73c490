#pragma once

#include <array>
#include <atomic>

namespace foldline {

/// Hands the newest version of a value from one thread to another. Neither ever waits.
template <class Value>
class TripleBuffer {
 public:
  explicit TripleBuffer(const Value& initial) : slots_{initial, initial, initial} {}

  /// [writer] Holds some older version, to be brought up to date and published.
  Value& draft() { return slots_[draft_]; }

  /// [writer]
  void publish() {
    published_ = draft_;
    draft_ = shared_.exchange(draft_ | kFresh, std::memory_order_acq_rel) & kSlotMask;
  }

  /// [writer]
  const Value& published() const { return slots_[published_]; }

  /// [reader] Moves `current` on to the newest version; false if it is that already.
  bool update() {
    if ((shared_.load(std::memory_order_relaxed) & kFresh) == 0) return false;
    current_ = shared_.exchange(current_, std::memory_order_acq_rel) & kSlotMask;
    return true;
  }

  /// [reader]
  const Value& current() const { return slots_[current_]; }

 private:
  static constexpr unsigned kSlotMask = 3;
  static constexpr unsigned kFresh = 4;

  std::array<Value, 3> slots_;
  unsigned draft_ = 0;
  unsigned published_ = 1;
  std::atomic<unsigned> shared_{1};
  unsigned current_ = 2;
};

}  // namespace foldline
