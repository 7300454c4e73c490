// What makes the test host strict. A callback cannot throw through the plugin, so it notes a breach of the format's
// rules here, and the command that is under way fails with it.
#pragma once

#include <atomic>
#include <cstdint>
#include <set>
#include <stdexcept>
#include <thread>
#include <utility>

#include "watched.h"

inline std::atomic<const char*> firstBreach{nullptr};
inline const std::thread::id kMainThread = std::this_thread::get_id();
inline thread_local bool inAudioCall = false;

/// Returns `condition`.
inline bool expect(bool condition, const char* breach) {
  const char* none = nullptr;
  if (!condition) firstBreach.compare_exchange_strong(none, breach);
  return condition;
}

/// For the host's own code, which can stop at once.
inline void require(bool condition, const char* breach) {
  if (!condition) throw std::runtime_error(breach);
}

/// The main thread stands in for the audio thread in most tests, and then does not count as itself.
inline bool isMainThread() { return !inAudioCall && std::this_thread::get_id() == kMainThread; }

/// Makes one of the calls that hosts make on the audio thread.
template <class Call>
auto onAudioThread(Call call) {
  struct Role {
    Role() { inAudioCall = true; }
    ~Role() { inAudioCall = false; }
  } const role;
  return watched(call);
}

/// The parameters that the user is holding.
class Gestures {
 public:
  void begin(uint32_t id) { expect(open_.insert(id).second, "a gesture began twice"); }
  void end(uint32_t id) { expect(open_.erase(id) == 1, "a gesture ended that had not begun"); }
  bool isOpen(uint32_t id) const { return open_.contains(id); }
  bool anyOpen() const { return !open_.empty(); }

 private:
  std::set<uint32_t> open_;
};
