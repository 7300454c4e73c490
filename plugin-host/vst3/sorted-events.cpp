#include "vst3/sorted-events.h"

#include "vst3/com.h"

namespace foldline::vst3 {

namespace {

/// A longer list is read again for each window, so that a note-off can never overtake its note.
constexpr size_t kWindowEvents = 4096;
constexpr Place kBeforeAll{0, Rank::WrittenSelector, -1};

}  // namespace

SortedEvents::SortedEvents() { window_.reserve(kWindowEvents); }

void SortedEvents::open(v3_event_list** events) {
  events_ = events;
  fillWindow(kBeforeAll);
}

void SortedEvents::fillWindow(Place after) {
  window_.clear();
  taken_ = 0;
  const int32_t count = events_ ? static_cast<int32_t>(invoke(events_, &v3_event_list::get_event_count)) : 0;
  for (int32_t at = 0; at < count; at++) {
    v3_event event{};
    if (invoke(events_, &v3_event_list::get_event, at, &event) != V3_OK) continue;
    const Place place{toFrame(event.sample_offset), event.type == V3_EVENT_DATA ? Rank::Sysex : Rank::Note, at};
    if (!(after < place)) continue;
    if (window_.size() == kWindowEvents) {
      if (window_.front() < place) continue;
      std::ranges::pop_heap(window_);
      window_.pop_back();
    }
    window_.push_back(place);
    std::ranges::push_heap(window_);
  }
  std::ranges::sort_heap(window_);
}

Moment SortedEvents::take() {
  const Place place = window_[taken_++];
  Moment moment{place.frame, true, 0, 0, {}};
  invoke(events_, &v3_event_list::get_event, static_cast<int32_t>(place.order), &moment.event);
  if (taken_ == kWindowEvents) fillWindow(place);
  return moment;
}

}  // namespace foldline::vst3
