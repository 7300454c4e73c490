// The engine's loads and stores, in place of wasm2c's own (see scripts/build/native-engine.ts). Each is still checked,
// but against a constant and in memory at a constant distance from the instance, so nothing has to be fetched for the
// check, and the compiler can merge checks. wasm2c's also force every value through a register, which only guard pages
// need.
#pragma once

#include <simde/wasm/simd128.h>

#include "wasm-rt.h"

#define FIXED_INLINE static inline __attribute__((always_inline))

enum { WIDEST_ACCESS_BYTES = 32 };

/// A small offset is left out of the check, so that all the fields of an object share one. What it can reach past the
/// end of the memory is the instance's own margin.
FIXED_INLINE uint8_t* fixed_address(wasm_rt_memory_t* memory, uint32_t base, uint32_t offset) {
  const uint64_t checked = offset + WIDEST_ACCESS_BYTES <= WASM_RT_MARGIN_BYTES ? base : (uint64_t)base + offset;
  if (UNLIKELY(checked >= WASM_RT_MEMORY_BYTES)) wasm_rt_trap(WASM_RT_TRAP_OOB);
  return memory->data + base + offset;
}

#define FIXED_ACCESS(load, store, Stored, Value)                                                           \
  FIXED_INLINE Value load##_fixed(wasm_rt_memory_t* memory, uint32_t base, uint32_t offset) {              \
    Stored stored;                                                                                         \
    __builtin_memcpy(&stored, fixed_address(memory, base, offset), sizeof stored);                         \
    return stored;                                                                                         \
  }                                                                                                        \
  FIXED_INLINE void store##_fixed(wasm_rt_memory_t* memory, uint32_t base, uint32_t offset, Value value) { \
    const Stored stored = (Stored)value;                                                                   \
    __builtin_memcpy(fixed_address(memory, base, offset), &stored, sizeof stored);                         \
  }

FIXED_ACCESS(i32_load8_u, i32_store8, uint8_t, uint32_t)
FIXED_ACCESS(i32_load16_u, i32_store16, uint16_t, uint32_t)
FIXED_ACCESS(i32_load, i32_store, uint32_t, uint32_t)
FIXED_ACCESS(i64_load, i64_store, uint64_t, uint64_t)
FIXED_ACCESS(f32_load, f32_store, float, float)
FIXED_ACCESS(f64_load, f64_store, double, double)
FIXED_ACCESS(v128_load, v128_store, simde_v128_t, simde_v128_t)
