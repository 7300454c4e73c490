#pragma once

#include <algorithm>
#include <array>
#include <cmath>

#include "hosted-plugin.h"

/// The output buffers of one block, in the form that the host's habits give them.
class BlockBuffers {
 public:
  BlockBuffers(const BlockCall& call, Habits habits) : call_(call), isWide_(habits.has(Habit::Doubles)) {
    if (!call.channels || habits.has(Habit::NoBuffers)) return;
    for (size_t channel = 0; channel < floats_.size(); channel++) {
      floats_[channel] = call.channels[channel];
      wide_[channel].assign(isWide_ ? call.frames : 0, NAN);
      doubles_[channel] = wide_[channel].data();
    }
  }

  /// One of these is null, and both are in a call without frames.
  float** floats() { return call_.channels && !isWide_ ? floats_.data() : nullptr; }
  double** doubles() { return call_.channels && isWide_ ? doubles_.data() : nullptr; }

  void silence() const {
    for (size_t channel = 0; call_.channels && channel < floats_.size(); channel++)
      std::fill_n(call_.channels[channel], call_.frames, 0.0F);
    for (float* samples : call_.extraChannels) std::fill_n(samples, call_.frames, 0.0F);
  }

  /// Call after the plugin has had them.
  void record() const {
    if (!floats_[0]) return silence();
    for (size_t channel = 0; channel < floats_.size(); channel++) {
      std::ranges::transform(wide_[channel], call_.channels[channel],
                             [](double sample) { return static_cast<float>(sample); });
    }
  }

 private:
  const BlockCall& call_;
  bool isWide_;
  std::array<float*, 2> floats_{};
  std::array<double*, 2> doubles_{};
  std::array<std::vector<double>, 2> wide_;
};
