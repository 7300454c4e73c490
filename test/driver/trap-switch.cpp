// The linker puts these between the core and two of the engine's exports. Undefined controller 119 makes the playing
// instance trap, and asking for the text of a volume of -33 dB the mirror.
#include <cstring>

#include "generated/engine.h"

namespace {

[[noreturn]] void wreckAndTrap(w2c_engine* engine) {
  std::memset(engine->w2c_memory.data, 0xA5, engine->w2c_memory.size);
  wasm_rt_trap(WASM_RT_TRAP_UNREACHABLE);
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier): the linker chooses these names.
extern "C" {

void __real_w2c_engine_midi(w2c_engine*, u32, u32, u32);
u32 __real_w2c_engine_formatParam(w2c_engine*, u32, f64);

void __wrap_w2c_engine_midi(w2c_engine* engine, u32 status, u32 data1, u32 data2) {
  if (status == 0xB0 && data1 == 119) wreckAndTrap(engine);
  __real_w2c_engine_midi(engine, status, data1, data2);
}

u32 __wrap_w2c_engine_formatParam(w2c_engine* engine, u32 index, f64 value) {
  if (index == 0 && value == -33) wreckAndTrap(engine);
  return __real_w2c_engine_formatParam(engine, index, value);
}
}
// NOLINTEND(bugprone-reserved-identifier)
