// Makes the engine misbehave as FOLDLINE_FUZZ_FAULT says, to show that each part of the oracle can fail. The linker
// sends the shell's calls here.
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <string_view>

#include "generated/engine.h"

namespace {

bool isPlanted(std::string_view fault) {
  static const char* const planted = std::getenv("FOLDLINE_FUZZ_FAULT");
  return planted && fault == planted;
}

u32 afterParsing(w2c_engine* engine, u32 refusal) {
  if (isPlanted("trap")) wasm_rt_trap(WASM_RT_TRAP_OOB);
  if (isPlanted("change") && refusal != 0) engine->w2c_memory.data[w2c_engine_imageAddress(engine)]++;
  if (isPlanted("allocation")) {
    void* volatile block = std::malloc(size_t{1} << 30);
    std::free(block);
  }
  for (volatile bool hangs = isPlanted("hang"); hangs;) {
  }
  return refusal;
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" {

u32 __real_w2c_engine_sysex(w2c_engine* engine, u32 length);
u32 __wrap_w2c_engine_sysex(w2c_engine* engine, u32 length) {
  return afterParsing(engine, __real_w2c_engine_sysex(engine, length));
}

u32 __real_w2c_engine_loadState(w2c_engine* engine, u32 length);
u32 __wrap_w2c_engine_loadState(w2c_engine* engine, u32 length) {
  return afterParsing(engine, __real_w2c_engine_loadState(engine, length));
}

u32 __real_w2c_engine_command(w2c_engine* engine, u32 length);
u32 __wrap_w2c_engine_command(w2c_engine* engine, u32 length) {
  return afterParsing(engine, __real_w2c_engine_command(engine, length));
}

u32 __real_w2c_engine_render(w2c_engine* engine, u32 frames);
u32 __wrap_w2c_engine_render(w2c_engine* engine, u32 frames) {
  const u32 sounds = __real_w2c_engine_render(engine, frames);
  if (isPlanted("nan") || isPlanted("loud")) {
    const float sample = isPlanted("nan") ? NAN : 1000;
    std::memcpy(&engine->w2c_memory.data[w2c_engine_rightAddress(engine)], &sample, sizeof sample);
  }
  return sounds;
}

f64 __real_w2c_engine_paramValue(w2c_engine* engine, u32 index);
f64 __wrap_w2c_engine_paramValue(w2c_engine* engine, u32 index) {
  return isPlanted("value") ? w2c_engine_paramMax(engine, index) + 1 : __real_w2c_engine_paramValue(engine, index);
}

u32 __real_w2c_engine_refusalText(w2c_engine* engine, u32 refusal);
u32 __wrap_w2c_engine_refusalText(w2c_engine* engine, u32 refusal) {
  return __real_w2c_engine_refusalText(engine, isPlanted("mute") ? 0 : refusal);
}
}
// NOLINTEND(bugprone-reserved-identifier)
