#pragma once

#include <vector>

#include "core/player.h"
#include "vst3/midi-proxy.h"
#include "vst3/moment.h"

namespace foldline::vst3 {

/// The points of all of a block's parameter queues, by time, with steps added along the straight lines by which VST3
/// joins those of a continuous parameter. Only construction allocates. [audio thread]
class SortedPoints {
 public:
  SortedPoints();

  /// Lines begin at the player's present values.
  void open(v3_param_changes** changes, uint32_t frames, Player& player);
  /// Null after the last.
  const Place* peek() const { return heap_.empty() ? nullptr : &heap_.front().place; }
  Moment take();

 private:
  struct Point {
    int64_t frame;
    double normalized;
  };

  /// How far one queue has been played.
  struct Cursor {
    Place place;
    double normalized;
    v3_param_value_queue** queue;
    v3_param_id id;
    bool continuous;
    /// The next of the host's points, or the one that the present step leads to.
    int32_t point;
    std::optional<MidiProxy> proxy{};
    /// The order of its first point at a frame.
    int64_t firstOrder = 0;
  };

  static bool later(const Cursor& first, const Cursor& second) { return second.place < first.place; }
  void openQueues();
  static void orderProxy(Cursor& cursor, bool sharesFrame);
  void advance(Cursor cursor, Point from);

  std::vector<Cursor> heap_;
  v3_param_changes** changes_ = nullptr;
  Player* player_ = nullptr;
  uint32_t frames_ = 0;
  int32_t queueCount_ = 0;
  int32_t nextQueue_ = 0;
  /// The host is writing back all parameters.
  bool writeBack_ = false;
  /// A bit for each channel on which an opened queue chooses a numbered parameter.
  uint32_t choosingChannels_ = 0;
};

}  // namespace foldline::vst3
