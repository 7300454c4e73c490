#pragma once

#include <cstdint>
#include <vector>

#include "core/engine.h"

namespace foldline {

/// Something that the main thread does to the instrument. Both engine instances carry it out.
struct Request {
  enum class Kind { Nothing, SetParam, Midi, Sysex, Command, Restore };

  Kind kind = Kind::Nothing;
  std::vector<uint8_t> bytes{};  // the message, the command or the image
  uint32_t paramIndex = 0;
  double value = 0;

  Refusal applyTo(Engine& engine) const {
    switch (kind) {
      case Kind::Nothing: break;
      case Kind::SetParam: engine.call(w2c_engine_setParam, paramIndex, value); break;
      case Kind::Midi: engine.call(w2c_engine_midi, bytes[0], bytes[1], bytes[2]); break;
      case Kind::Sysex: return engine.sysex(bytes);
      case Kind::Command: return engine.submit(w2c_engine_command, bytes);
      case Kind::Restore: engine.restoreImage(bytes); break;
    }
    return engine.trapped() ? kEngineFault : 0;
  }
};

}  // namespace foldline
