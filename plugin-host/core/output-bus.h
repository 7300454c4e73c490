#pragma once

#include <algorithm>
#include <cstdint>

#include "core/player.h"

namespace foldline {

/// A host's buffers for one output, in either format. Output 0 is the main one. The list, or any pointer in it, is null
/// for a bus that is switched off.
struct OutputBus {
  float** floats = nullptr;
  /// We offer no 64-bit output, but a host that passes it anyway must not be left with old memory to play.
  double** doubles = nullptr;
  uint32_t channelCount = 0;

  /// Gives the block its channels, and silences all that the player may leave unwritten.
  void lendTo(Block& block, uint32_t output, bool active) const {
    for (uint32_t channel = 0; channel < channelCount; channel++) {
      if (floats && output == 0 && channel < block.channels.size()) block.channels[channel] = floats[channel];
      else if (floats && floats[channel]) std::fill_n(floats[channel], block.frames, 0.0F);
      else if (doubles && doubles[channel]) std::fill_n(doubles[channel], block.frames, 0.0);
    }
    if (output == 0 || !active || !floats || channelCount < 2 || !floats[0] || !floats[1]) return;
    block.extraChannels[output - 1] = {floats[0], floats[1]};
    block.extraOutputs |= 1U << (output - 1);
  }

  /// A bit for each of our channels that the host has passed, if the output is silent.
  uint64_t silenceMask(const BlockResult& result, uint32_t output) const {
    const bool silent = output == 0 ? result.silent : (result.soundingExtraOutputs >> (output - 1) & 1) == 0;
    return silent ? (uint64_t{1} << std::min(channelCount, 2U)) - 1 : 0;
  }
};

/// Which outputs the host has switched on. [any thread]
class ActiveOutputs {
 public:
  explicit ActiveOutputs(uint32_t bits) : bits_(bits) {}

  bool has(uint32_t output) const { return (bits_ >> output & 1) != 0; }
  void set(uint32_t output, bool active) {
    if (active) bits_ |= 1U << output;
    else bits_ &= ~(1U << output);
  }

 private:
  std::atomic<uint32_t> bits_;
};

}  // namespace foldline
