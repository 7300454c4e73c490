// What the C from wasm2c expects of its runtime. The names are wasm2c's, which is why package.json pins wabt exactly.
// Memory is fixed and every access is checked in code, so the host gets no signal handler and no guard pages from us.
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#else
#define LIKELY(condition) __builtin_expect(!!(condition), 1)
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)
#define wasm_rt_memcpy __builtin_memcpy

// wasm2c means this counter to be thread-local. Every function that counts has `instance` in scope, so it lives there.
#define WASM_RT_STACK_DEPTH_COUNT 1
#define WASM_RT_MAX_CALL_STACK_DEPTH 128
#define wasm_rt_call_stack_depth (instance->w2c_memory.call_depth)

#define wasm_rt_is_initialized() true
#define wasm_rt_funcref_null_value ((wasm_rt_funcref_t){0})
#define wasm_rt_externref_null_value NULL
#endif

typedef enum {
  WASM_RT_TRAP_OOB = 1,
  WASM_RT_TRAP_INT_OVERFLOW,
  WASM_RT_TRAP_DIV_BY_ZERO,
  WASM_RT_TRAP_INVALID_CONVERSION,
  WASM_RT_TRAP_UNREACHABLE,
  WASM_RT_TRAP_CALL_INDIRECT,
  WASM_RT_TRAP_EXHAUSTION,
} wasm_rt_trap_t;

typedef enum { WASM_RT_I32, WASM_RT_I64, WASM_RT_F32, WASM_RT_F64, WASM_RT_V128 } wasm_rt_type_t;

/// Spare bytes after the memory; fixed-memory.h says why.
enum { WASM_RT_MARGIN_BYTES = 4096 };

/// The memory lies inside the instance, which therefore belongs on the heap. The build takes its size from
/// asconfig.json.
typedef struct {
  uint64_t size;
  uint64_t pages;
  uint32_t call_depth;
  __attribute__((aligned(64))) uint8_t data[WASM_RT_MEMORY_BYTES + WASM_RT_MARGIN_BYTES];
} wasm_rt_memory_t;

typedef const char* wasm_rt_func_type_t;
typedef void (*wasm_rt_function_ptr_t)(void);
typedef void* wasm_rt_externref_t;

typedef struct {
  wasm_rt_function_ptr_t fn;
} wasm_rt_tailcallee_t;

typedef struct {
  wasm_rt_func_type_t func_type;
  wasm_rt_function_ptr_t func;
  wasm_rt_tailcallee_t func_tailcallee;
  void* module_instance;
} wasm_rt_funcref_t;

typedef struct {
  wasm_rt_funcref_t* data;
  uint32_t size;
} wasm_rt_funcref_table_t;

typedef struct {
  wasm_rt_externref_t* data;
  uint32_t size;
} wasm_rt_externref_table_t;

/// Leaves the innermost `TrapGuard::run` of the calling thread.
__attribute__((noreturn, cold)) void wasm_rt_trap(wasm_rt_trap_t cause);

// The two allocators expect a zeroed struct the first time. Called again they only clear what they gave, so an instance
// can be rebuilt on the audio thread.
void wasm_rt_allocate_memory(wasm_rt_memory_t* memory, uint64_t pages, uint64_t max_pages, bool is64,
                             uint32_t page_bytes);
void wasm_rt_allocate_funcref_table(wasm_rt_funcref_table_t* table, uint32_t size, uint32_t max_size);
void wasm_rt_free_memory(wasm_rt_memory_t* memory);
void wasm_rt_free_funcref_table(wasm_rt_funcref_table_t* table);

/// Always fails, unless it is asked for nothing.
uint64_t wasm_rt_grow_memory(wasm_rt_memory_t* memory, uint64_t extra_pages);

/// Makes the system back every page now, not on first use by the audio thread.
void wasm_rt_touch_memory(wasm_rt_memory_t* memory);

#ifdef __cplusplus
}
#endif
