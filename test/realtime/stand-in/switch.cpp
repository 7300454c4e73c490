// The linker puts this between the core and the engine's exports, so that a test can order a mishap in one of them.
// Orders come as texts for a parameter, the one way to pass words through both formats; see ../stand-in.ts.
#include <algorithm>
#include <array>
#include <atomic>
#include <cstdlib>
#include <sstream>
#include <string_view>

#include "generated/engine.h"
#include "mishaps.h"

/// The export of traps.wat, whose instance is nothing but a memory.
extern "C" u32 foldline_trap(wasm_rt_memory_t* instance, u32 kind);

namespace {

constexpr std::array<std::string_view, 9> kTraps = {
    "unreachable", "load", "store", "copy", "division", "overflow", "conversion", "recursion", "mutualRecursion"};

/// Orders are given while no block is running.
struct Order {
  std::string calls;
  std::string instance;
  const w2c_engine* mirror = nullptr;
  /// If this is null, it is a trap.
  Mishap offence = nullptr;
  u32 trap = 0;
  std::atomic<int> callsToSpare{0};
  std::atomic<int> left{0};
  std::atomic<int> happened{0};
};

Order order;

void takeOrder(const w2c_engine* mirror, const std::string& text) {
  std::string mishap;
  int after = 0;
  int times = 0;
  std::istringstream(text) >> mishap >> order.instance >> order.calls >> after >> times;
  order.mirror = mirror;
  order.trap = static_cast<u32>(std::ranges::find(kTraps, mishap) - kTraps.begin());
  order.offence = order.trap < kTraps.size() ? nullptr : findOffence(mishap);
  order.callsToSpare = after;
  order.left = times;
  order.happened = 0;
}

void meet(std::string_view call, w2c_engine* engine) {
  if (order.left <= 0 || order.calls.find(call) == std::string::npos) return;
  if (order.instance != "any" && order.instance != (engine == order.mirror ? "mirror" : "player")) return;
  if (order.callsToSpare-- > 0) return;
  order.left--;
  order.happened++;
  if (order.offence) return order.offence(engine->w2c_memory);
  foldline_trap(&engine->w2c_memory, order.trap);
  // The runtime has missed the fault.
  std::abort();
}

}  // namespace

// NOLINTBEGIN(bugprone-reserved-identifier, bugprone-macro-parentheses): the linker chooses these names.
extern "C" {

decltype(w2c_engine_parseParam) __real_w2c_engine_parseParam;

f64 __wrap_w2c_engine_parseParam(w2c_engine* engine, u32 index, u32 length) {
  const std::string text(reinterpret_cast<char*>(engine->w2c_memory.data + w2c_engine_inputAddress(engine)), length);
  if (text.starts_with('!')) takeOrder(engine, text.substr(1));
  return text.starts_with('!') || text == "?" ? order.happened.load()
                                              : __real_w2c_engine_parseParam(engine, index, length);
}

// CMakeLists.txt reads the names from these lines.
#define WRAP(name, Result, parameters, arguments)       \
  decltype(w2c_engine_##name) __real_w2c_engine_##name; \
  Result __wrap_w2c_engine_##name parameters {          \
    meet(#name, engine);                                \
    return __real_w2c_engine_##name arguments;          \
  }

WRAP(render, u32, (w2c_engine * engine, u32 frames), (engine, frames))
WRAP(reset, void, (w2c_engine * engine), (engine))
WRAP(setSampleRate, u32, (w2c_engine * engine, f64 hz), (engine, hz))
WRAP(tailFrames, u32, (w2c_engine * engine), (engine))
WRAP(midi, void, (w2c_engine * engine, u32 status, u32 data1, u32 data2), (engine, status, data1, data2))
WRAP(noteOn, void, (w2c_engine * engine, u32 channel, u32 key, f64 velocity, u32 id),
     (engine, channel, key, velocity, id))
WRAP(sysex, u32, (w2c_engine * engine, u32 length), (engine, length))
WRAP(takeMessage, u32, (w2c_engine * engine), (engine))
WRAP(takeEndedNote, u32, (w2c_engine * engine), (engine))
WRAP(setParam, void, (w2c_engine * engine, u32 index, f64 value), (engine, index, value))
WRAP(paramValue, f64, (w2c_engine * engine, u32 index), (engine, index))
WRAP(takeChangedParam, u32, (w2c_engine * engine), (engine))
WRAP(formatParam, u32, (w2c_engine * engine, u32 index, f64 value), (engine, index, value))
WRAP(liveRevision, u32, (w2c_engine * engine), (engine))
WRAP(imageReplaced, void, (w2c_engine * engine), (engine))
WRAP(imageRestored, void, (w2c_engine * engine), (engine))
WRAP(saveState, u32, (w2c_engine * engine), (engine))
WRAP(loadState, u32, (w2c_engine * engine, u32 length), (engine, length))
}
// NOLINTEND(bugprone-reserved-identifier, bugprone-macro-parentheses)
