#pragma once

#include <vector>

#include "vst3/moment.h"

namespace foldline::vst3 {

/// A host's event list, of any length and in any order, by time. Only construction allocates. [audio thread]
class SortedEvents {
 public:
  SortedEvents();

  void open(v3_event_list** events);
  /// Null after the last.
  const Place* peek() const { return taken_ < window_.size() ? &window_[taken_] : nullptr; }
  Moment take();

 private:
  void fillWindow(Place after);

  v3_event_list** events_ = nullptr;
  std::vector<Place> window_;
  size_t taken_ = 0;
};

}  // namespace foldline::vst3
