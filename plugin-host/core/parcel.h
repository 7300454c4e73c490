#pragma once

#include <algorithm>
#include <optional>

#include "core/engine.h"

namespace foldline {

/// A piece of a long SysEx message, wrapped as a short one for hosts that pass only short, whole messages. docs/daw.md
/// has the format.
struct Parcel {
  static std::optional<Parcel> open(Bytes message) {
    constexpr uint8_t kSignature[] = {0x7D, 'F', 'L', 1};
    if (!message.empty() && message.front() == 0xF0) message = message.subspan(1);
    if (!message.empty() && message.back() == 0xF7) message = message.first(message.size() - 1);
    if (message.size() <= sizeof kSignature || !std::ranges::equal(message.first(sizeof kSignature), kSignature))
      return std::nullopt;
    const uint8_t place = message[sizeof kSignature];
    return Parcel{message.subspan(sizeof kSignature + 1), (place & 1) != 0, (place & 2) != 0};
  }

  void deliverTo(Engine& engine) const {
    constexpr uint8_t kStart[] = {0xF0};
    constexpr uint8_t kEnd[] = {0xF7};
    if (isFirst) engine.sysex(kStart);
    engine.sysex(piece);
    if (isLast) engine.sysex(kEnd);
  }

  Bytes piece;
  bool isFirst;
  bool isLast;
};

}  // namespace foldline
