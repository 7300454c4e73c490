#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "core/engine.h"

namespace foldline::vst3 {

/// One of the engine's note expressions, or the modulation of a parameter for one note.
struct ExpressionType {
  /// The first call builds the list, so it must not come from the audio thread.
  static const std::vector<ExpressionType>& all();
  /// Null for an unknown ID.
  static const ExpressionType* withId(uint32_t id);

  /// In the engine's units.
  double toPlain(double normalized) const;
  double toNormalized(double plain) const;

  uint32_t id;
  std::string name;
  std::string units;
  double min;
  double max;
  double neutral;
  /// Without it, `paramIndex` counts.
  std::optional<Expression> kind;
  uint32_t paramIndex = 0;
};

}  // namespace foldline::vst3
