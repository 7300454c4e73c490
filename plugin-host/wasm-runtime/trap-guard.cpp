#include "trap-guard.h"

#include <atomic>
#include <csetjmp>
#include <cstdint>
#include <cstdlib>

#include "wasm-rt.h"

#ifdef _WIN64
// Given a frame, Windows' longjmp unwinds to it through the system's exception tables, which takes a lock.
#undef setjmp
#define setjmp(target) _setjmp(target, nullptr)
#elif defined(__APPLE__)
// The usual pair also saves and restores the signal mask, with system calls.
#define setjmp _setjmp
#define longjmp _longjmp
#endif

namespace foldline {

/// Aligned so that instances on different cores do not share a cache line.
struct alignas(64) TrapGuard::Slot {
  std::atomic<uintptr_t> stackAddress{0};  // 0 while the guard is not running
  std::atomic<bool> owned{true};
  Slot* next = nullptr;
  std::jmp_buf target{};
};

namespace {

/// Slots are reused but stay in the list until the library is unloaded, so a trap can walk it at any time.
struct SlotList {
  std::atomic<TrapGuard::Slot*> first{nullptr};

  ~SlotList() {
    for (TrapGuard::Slot* slot = first.exchange(nullptr); slot;) {
      TrapGuard::Slot* next = slot->next;
      // A host that exits without closing its plugins may still be playing them.
      if (!slot->owned) delete slot;
      slot = next;
    }
  }
} slots;

TrapGuard::Slot* claimSlot() {
  for (TrapGuard::Slot* slot = slots.first; slot; slot = slot->next) {
    if (!slot->owned.exchange(true)) return slot;
  }
  auto* slot = new TrapGuard::Slot;
  slot->next = slots.first;
  while (!slots.first.compare_exchange_weak(slot->next, slot)) {
  }
  return slot;
}

}  // namespace

TrapGuard::TrapGuard() : slot_(claimSlot()) {}

TrapGuard::~TrapGuard() { slot_->owned = false; }

bool TrapGuard::enter(void (*body)(void*), void* context) {
  if (setjmp(slot_->target) != 0) {
    slot_->stackAddress.store(0, std::memory_order_release);
    return false;
  }
  slot_->stackAddress.store(reinterpret_cast<uintptr_t>(__builtin_frame_address(0)), std::memory_order_release);
  body(context);
  slot_->stackAddress.store(0, std::memory_order_release);
  return true;
}

}  // namespace foldline

void wasm_rt_trap(wasm_rt_trap_t cause) {
  // Stacks grow downwards and never overlap, so no other thread's guard can lie between this frame and its own guard.
  const auto here = reinterpret_cast<uintptr_t>(__builtin_frame_address(0));
  foldline::TrapGuard::Slot* nearest = nullptr;
  uintptr_t nearestAddress = UINTPTR_MAX;
  for (auto* slot = foldline::slots.first.load(); slot; slot = slot->next) {
    const uintptr_t address = slot->stackAddress.load(std::memory_order_acquire);
    if (address > here && address < nearestAddress) {
      nearest = slot;
      nearestAddress = address;
    }
  }
  if (!nearest) std::abort();
  longjmp(nearest->target, cause);
}
