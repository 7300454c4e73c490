#pragma once

#include <travesty/audio_processor.h>
#include <travesty/events.h>

#include <optional>
#include <vector>

namespace foldline::vst3 {

/// The next thing that happens in a block: a point of a parameter's queue, or else an event.
struct Moment {
  uint32_t frame;
  bool isEvent;
  v3_param_id paramId;
  double normalized;
  v3_event event;
};

/// Merges a block's event list and parameter queues. At one frame the order is SysEx, selectors, other parameters,
/// MIDI proxies, notes: so a note plays the sound that arrives with it. Only construction allocates. [audio thread]
class Timeline {
 public:
  Timeline();

  void open(const v3_process_data& data);
  std::optional<Moment> next();

 private:
  enum class Rank : uint8_t { WrittenSelector, WrittenParam, Sysex, Selector, Param, Proxy, Note };

  struct Entry {
    uint32_t frame;
    Rank rank;
    int32_t order;                 // the position in the host's list, or a selector's in ours
    v3_param_value_queue** queue;  // null for an event
    int32_t point;
    double normalized;
  };

  static bool later(const Entry& first, const Entry& second);
  void push(const Entry& entry);
  void pushPoint(Entry entry);
  void pushEvents();

  std::vector<Entry> heap_;
  v3_event_list** events_ = nullptr;
  int32_t eventCount_ = 0;
  int32_t nextEvent_ = 0;
};

}  // namespace foldline::vst3
