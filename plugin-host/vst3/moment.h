#pragma once

#include <travesty/audio_processor.h>
#include <travesty/events.h>

#include <algorithm>
#include <compare>
#include <cstdint>

namespace foldline::vst3 {

/// The order at one frame, so that a note plays the sound that arrives with it. "Written" is for a host that writes
/// back every parameter: it read them before this block, so they must not undo a dump in it.
enum class Rank : uint8_t { WrittenSelector, WrittenParam, Sysex, Selector, Param, Proxy, Note };

/// Where something stands in a block.
struct Place {
  uint32_t frame;
  Rank rank;
  int64_t order;  // the position in the host's list, or a selector's in ours

  // NOLINTNEXTLINE(modernize-use-nullptr): the comparison that the compiler writes has a 0 in it.
  auto operator<=>(const Place&) const = default;
};

/// The next thing that happens in a block: a parameter's value, or else an event.
struct Moment {
  uint32_t frame;
  bool isEvent;
  v3_param_id paramId;
  double normalized;
  v3_event event;
};

inline uint32_t toFrame(int32_t offset) { return static_cast<uint32_t>(std::max(offset, 0)); }

}  // namespace foldline::vst3
