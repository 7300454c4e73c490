#include <cstdlib>
#include <cstring>

#include "wasm-rt.h"

namespace {

void* zeroed(void* existing, size_t bytes) {
  if (existing) return std::memset(existing, 0, bytes);
  void* fresh = std::calloc(bytes, 1);
  if (!fresh) wasm_rt_trap(WASM_RT_TRAP_EXHAUSTION);
  return fresh;
}

}  // namespace

void wasm_rt_allocate_memory(wasm_rt_memory_t* memory, uint64_t pages, uint64_t, bool, uint32_t page_bytes) {
  if (pages * page_bytes != WASM_RT_MEMORY_BYTES) wasm_rt_trap(WASM_RT_TRAP_EXHAUSTION);
  if (memory->pages != 0) std::memset(memory->data, 0, sizeof memory->data);
  memory->size = pages * page_bytes;
  memory->pages = pages;
  memory->call_depth = 0;
}

void wasm_rt_allocate_funcref_table(wasm_rt_funcref_table_t* table, uint32_t size, uint32_t) {
  table->data = static_cast<wasm_rt_funcref_t*>(zeroed(table->data, size * sizeof(wasm_rt_funcref_t)));
  table->size = size;
}

void wasm_rt_free_memory(wasm_rt_memory_t*) {}

void wasm_rt_free_funcref_table(wasm_rt_funcref_table_t* table) { std::free(table->data); }

uint64_t wasm_rt_grow_memory(wasm_rt_memory_t* memory, uint64_t extra_pages) {
  return extra_pages == 0 ? memory->pages : UINT64_MAX;
}

void wasm_rt_touch_memory(wasm_rt_memory_t* memory) {
  constexpr uint64_t kSmallestPageBytes = 4096;
  volatile uint8_t* bytes = memory->data;
  for (uint64_t at = 0; at < memory->size; at += kSmallestPageBytes) bytes[at] = bytes[at];
  bytes[memory->size - 1] = bytes[memory->size - 1];
}
