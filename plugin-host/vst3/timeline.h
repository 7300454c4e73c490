#pragma once

#include <optional>

#include "vst3/sorted-events.h"
#include "vst3/sorted-points.h"

namespace foldline::vst3 {

/// Merges a block's event list and parameter queues, and drops nothing. Only construction allocates. [audio thread]
class Timeline {
 public:
  void open(const v3_process_data& data, Player& player) {
    events_.open(data.input_events);
    points_.open(data.input_params, toFrame(data.nframes), player);
  }

  std::optional<Moment> next() {
    const Place* event = events_.peek();
    const Place* point = points_.peek();
    if (event && (!point || *event < *point)) return events_.take();
    return point ? std::optional(points_.take()) : std::nullopt;
  }

 private:
  SortedEvents events_;
  SortedPoints points_;
};

}  // namespace foldline::vst3
