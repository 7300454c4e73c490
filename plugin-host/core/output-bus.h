#pragma once

#include <algorithm>
#include <cstdint>

#include "core/player.h"

namespace foldline {

/// A host's output buffers, in either format. The list, or any pointer in it, is null for a bus that is switched off.
struct OutputBus {
  float** floats = nullptr;
  /// We offer no 64-bit output, but a host that passes it anyway must not be left with old memory to play.
  double** doubles = nullptr;
  uint32_t channelCount = 0;

  /// Gives the block its channels, and silences all others.
  void lendTo(Block& block) const {
    for (uint32_t channel = 0; channel < channelCount; channel++) {
      if (floats && channel < block.channels.size()) block.channels[channel] = floats[channel];
      else if (floats && floats[channel]) std::fill_n(floats[channel], block.frames, 0.0F);
      else if (doubles && doubles[channel]) std::fill_n(doubles[channel], block.frames, 0.0);
    }
  }

  /// A bit for each of our channels that the host has passed, if the block is silent.
  uint64_t silenceMask(const BlockResult& result) const {
    return result.silent ? (uint64_t{1} << std::min(channelCount, 2U)) - 1 : 0;
  }
};

}  // namespace foldline
