// Keeps freed large blocks for the next input. AddressSanitizer maps each anew, and for a plugin instance the page
// faults would take most of the time. A kept block is poisoned, so a use after its release is still found. The linker
// sends our calls here.
#include <malloc.h>
#include <sanitizer/asan_interface.h>

#include <array>
#include <cstring>
#include <utility>

namespace {

constexpr size_t kLargeBytes = size_t{100} * 1024;

struct Kept {
  void* block;
  size_t bytes;
};

std::array<Kept, 32> kept;
size_t oldest = 0;

void* reuse(size_t bytes) {
  if (bytes < kLargeBytes) return nullptr;
  for (Kept& entry : kept) {
    if (entry.bytes != bytes) continue;
    __asan_unpoison_memory_region(entry.block, bytes);
    return std::exchange(entry, {}).block;
  }
  return nullptr;
}

/// Returns the block that has to be freed, if any.
void* keep(void* block) {
  const size_t bytes = malloc_usable_size(block);
  if (bytes < kLargeBytes) return block;
  __asan_poison_memory_region(block, bytes);
  return std::exchange(kept[oldest++ % kept.size()], {block, bytes}).block;
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" {

void* __real_calloc(size_t count, size_t bytes);
void* __wrap_calloc(size_t count, size_t bytes) {
  void* block = reuse(count * bytes);
  return block ? std::memset(block, 0, count * bytes) : __real_calloc(count, bytes);
}

void __real_free(void* block);
void __wrap_free(void* block) { __real_free(keep(block)); }

/// `operator new` and `operator delete`.
void* __real__Znwm(size_t bytes);
void* __wrap__Znwm(size_t bytes) {
  void* block = reuse(bytes);
  return block ? block : __real__Znwm(bytes);
}

void __wrap__ZdlPv(void* block) { __real_free(keep(block)); }
}
// NOLINTEND(bugprone-reserved-identifier)
