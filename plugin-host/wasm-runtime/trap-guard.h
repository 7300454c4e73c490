#pragma once

namespace foldline {

/// Turns a Wasm trap into a return value. One thread at a time may use a guard.
///
/// A thread-local jump target would be the usual way, but in a loaded library a thread's first use of one allocates.
/// Instead each running guard shows its stack address, and a trap takes the nearest one above itself.
class TrapGuard {
 public:
  TrapGuard();
  ~TrapGuard();
  TrapGuard(const TrapGuard&) = delete;
  TrapGuard& operator=(const TrapGuard&) = delete;

  /// Returns false if `body` trapped. A trap skips destructors, so `body` must hold nothing that has one.
  template <class Body>
  bool run(Body body) {
    return enter([](void* context) { (*static_cast<Body*>(context))(); }, &body);
  }

  struct Slot;

 private:
  bool enter(void (*body)(void*), void* context);

  Slot* slot_;
};

}  // namespace foldline
