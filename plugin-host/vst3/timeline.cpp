#include "vst3/timeline.h"

#include <algorithm>
#include <tuple>

#include "core/catalog.h"
#include "vst3/com.h"
#include "vst3/midi-proxy.h"

namespace foldline::vst3 {

namespace {

/// Events are put in order this far ahead. A longer list is still played whole.
constexpr size_t kEventLookahead = 2048;

uint32_t toFrame(int32_t offset) { return static_cast<uint32_t>(std::max(offset, 0)); }

}  // namespace

Timeline::Timeline() { heap_.reserve(Catalog::get().params.size() + MidiProxy::kCount + kEventLookahead); }

bool Timeline::later(const Entry& first, const Entry& second) {
  return std::tie(first.frame, first.rank, first.order) > std::tie(second.frame, second.rank, second.order);
}

void Timeline::push(const Entry& entry) {
  heap_.push_back(entry);
  std::ranges::push_heap(heap_, later);
}

void Timeline::pushPoint(Entry entry) {
  for (; entry.point < invoke(entry.queue, &v3_param_value_queue::get_point_count); entry.point++) {
    int32_t offset = 0;
    if (invoke(entry.queue, &v3_param_value_queue::get_point, entry.point, &offset, &entry.normalized) != V3_OK)
      continue;
    entry.frame = toFrame(offset);
    push(entry);
    return;
  }
}

void Timeline::pushEvents() {
  for (; nextEvent_ < eventCount_ && heap_.size() < heap_.capacity(); nextEvent_++) {
    v3_event event{};
    if (invoke(events_, &v3_event_list::get_event, nextEvent_, &event) != V3_OK) continue;
    push({toFrame(event.sample_offset), event.type == V3_EVENT_DATA ? Rank::Sysex : Rank::Note, nextEvent_, nullptr, 0,
          0});
  }
}

void Timeline::open(const v3_process_data& data) {
  const Catalog& catalog = Catalog::get();
  heap_.clear();
  const int32_t queueCount = data.input_params ? invoke(data.input_params, &v3_param_changes::get_param_count) : 0;
  // A host that writes back every parameter read them before this block, so they must not undo a dump in it.
  const bool writeBack = static_cast<size_t>(queueCount) > catalog.params.size() / 2;

  for (int32_t at = 0; at < queueCount && heap_.size() + kEventLookahead < heap_.capacity(); at++) {
    v3_param_value_queue** queue = invoke(data.input_params, &v3_param_changes::get_param_data, at);
    if (!queue) continue;
    const int32_t index = catalog.indexOf(invoke(queue, &v3_param_value_queue::get_param_id));
    Entry entry{0, Rank::Proxy, at, queue, 0, 0};
    if (index >= 0 && catalog.params[static_cast<size_t>(index)].is(kSelector)) {
      entry.rank = writeBack ? Rank::WrittenSelector : Rank::Selector;
      entry.order = index;
    } else if (index >= 0) {
      entry.rank = writeBack ? Rank::WrittenParam : Rank::Param;
    }
    pushPoint(entry);
  }

  events_ = data.input_events;
  eventCount_ = events_ ? static_cast<int32_t>(invoke(events_, &v3_event_list::get_event_count)) : 0;
  nextEvent_ = 0;
}

std::optional<Moment> Timeline::next() {
  pushEvents();
  if (heap_.empty()) return std::nullopt;
  std::ranges::pop_heap(heap_, later);
  Entry entry = heap_.back();
  heap_.pop_back();

  Moment moment{entry.frame, entry.queue == nullptr, 0, entry.normalized, {}};
  if (moment.isEvent) {
    invoke(events_, &v3_event_list::get_event, entry.order, &moment.event);
  } else {
    moment.paramId = invoke(entry.queue, &v3_param_value_queue::get_param_id);
    entry.point++;
    pushPoint(entry);
  }
  return moment;
}

}  // namespace foldline::vst3
