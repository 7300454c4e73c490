// VST3 passes every parameter as 0 to 1. These are its conversions to and from panel units.
#pragma once

#include <algorithm>
#include <cmath>

#include "core/catalog.h"

namespace foldline::vst3 {

/// 0 for a continuous parameter.
inline int32_t stepCount(const Param& param) {
  return param.is(kStepped) || param.is(kList) ? static_cast<int32_t>(param.max - param.min) : 0;
}

/// Each of the steps + 1 values has an equal share of the range.
inline double toStep(double normalized, int32_t steps) {
  return std::min<double>(std::floor(std::clamp(normalized, 0.0, 1.0) * (steps + 1)), steps);
}

inline double toPlain(const Param& param, double normalized) {
  const int32_t steps = stepCount(param);
  return param.min +
         (steps > 0 ? toStep(normalized, steps) : std::clamp(normalized, 0.0, 1.0) * (param.max - param.min));
}

inline double toNormalized(const Param& param, double plain) {
  return param.max > param.min ? std::clamp((plain - param.min) / (param.max - param.min), 0.0, 1.0) : 0;
}

/// `toPlain`, except that `present` survives the trip through a host that keeps values in single precision.
inline double toPlainNear(const Param& param, double normalized, double present) {
  constexpr double kSinglePrecision = 1.2e-7;
  return std::abs(normalized - toNormalized(param, present)) < kSinglePrecision ? present : toPlain(param, normalized);
}

}  // namespace foldline::vst3
