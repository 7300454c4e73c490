#include "vst3/sorted-points.h"

#include "vst3/com.h"
#include "vst3/normalized.h"

namespace foldline::vst3 {

namespace {

/// The engine takes one change in each of its blocks, and smooths between them.
constexpr int64_t kStepFrames = 64;
// Steps of `Place::order`, each above all that comes before it.
constexpr int64_t kLater = int64_t{1} << 32;
constexpr int64_t kNextRound = 4 * kLater;

}  // namespace

SortedPoints::SortedPoints() { heap_.reserve(Catalog::get().params.size() + MidiProxy::kCount); }

void SortedPoints::open(v3_param_changes** changes, uint32_t frames, Player& player) {
  changes_ = changes;
  frames_ = frames;
  player_ = &player;
  queueCount_ = changes ? invoke(changes, &v3_param_changes::get_param_count) : 0;
  nextQueue_ = 0;
  writeBack_ = static_cast<size_t>(queueCount_) > Catalog::get().params.size() / 2;
  choosingChannels_ = 0;
  heap_.clear();
  openQueues();
}

/// There is room for one queue of each parameter. Those of a host that passes more wait until others have ended.
void SortedPoints::openQueues() {
  const Catalog& catalog = Catalog::get();
  for (; nextQueue_ < queueCount_ && heap_.size() < heap_.capacity(); nextQueue_++) {
    v3_param_value_queue** queue = invoke(changes_, &v3_param_changes::get_param_data, nextQueue_);
    if (!queue) continue;
    const v3_param_id id = invoke(queue, &v3_param_value_queue::get_param_id);
    Cursor cursor{{0, Rank::Proxy, nextQueue_}, 0, queue, id, false, 0};
    if (const int32_t found = catalog.indexOf(id); found >= 0) {
      const auto index = static_cast<uint32_t>(found);
      const Param& param = catalog.params[index];
      if (param.is(kSelector)) cursor.place = {0, writeBack_ ? Rank::WrittenSelector : Rank::Selector, found};
      else cursor.place.rank = writeBack_ ? Rank::WrittenParam : Rank::Param;
      cursor.continuous = stepCount(param) == 0;
      if (cursor.continuous) cursor.normalized = toNormalized(param, player_->paramValue(index));
    } else if (const auto proxy = MidiProxy::withId(id)) {
      if (proxy->choosesNumberedParam()) choosingChannels_ |= 1U << proxy->channel;
      const bool comesEarly = proxy->entersData() && (choosingChannels_ >> proxy->channel & 1) == 0;
      cursor.proxy = proxy;
      cursor.firstOrder = nextQueue_ + (comesEarly ? kLater : 0);
    }
    advance(cursor, {-1, cursor.normalized});
  }
}

/// Queues lose the order of the messages at one frame, and a registered parameter needs it: the choice, the data, and
/// perhaps the choice of none. Where those queues have several points at a frame, they take turns.
void SortedPoints::orderProxy(Cursor& cursor, bool sharesFrame) {
  const MidiProxy proxy = cursor.proxy.value_or(MidiProxy{});
  const bool takesTurns = sharesFrame && (proxy.choosesNumberedParam() || proxy.entersData());
  const bool choosesNone = proxy.choosesNumberedParam() && proxy.toValue(cursor.normalized) == proxy.restValue();
  const int64_t round = takesTurns ? cursor.place.order / kNextRound + 1 : 0;
  cursor.place.order = round * kNextRound + cursor.firstOrder + (choosesNone ? 2 * kLater : 0);
}

void SortedPoints::advance(Cursor cursor, Point from) {
  for (; cursor.point < invoke(cursor.queue, &v3_param_value_queue::get_point_count); cursor.point++) {
    int32_t offset = 0;
    Point to{};
    if (invoke(cursor.queue, &v3_param_value_queue::get_point, cursor.point, &offset, &to.normalized) != V3_OK ||
        (cursor.proxy && std::isnan(to.normalized)))
      continue;
    to.frame = toFrame(offset);
    // A host that resets every parameter does not mean 2,096 MIDI messages.
    if (writeBack_ && cursor.proxy && to.frame == 0 &&
        cursor.proxy->toValue(to.normalized) == cursor.proxy->restValue())
      continue;
    if (cursor.continuous && from.frame + kStepFrames < frames_ && to.frame - from.frame > kStepFrames &&
        to.normalized != from.normalized) {
      const double share = static_cast<double>(kStepFrames) / static_cast<double>(to.frame - from.frame);
      to = {from.frame + kStepFrames, std::lerp(from.normalized, to.normalized, share)};
    } else {
      cursor.point++;
    }
    cursor.place.frame = static_cast<uint32_t>(to.frame);
    cursor.normalized = to.normalized;
    if (cursor.proxy) orderProxy(cursor, to.frame == from.frame);
    heap_.push_back(cursor);
    std::ranges::push_heap(heap_, later);
    return;
  }
}

Moment SortedPoints::take() {
  std::ranges::pop_heap(heap_, later);
  const Cursor cursor = heap_.back();
  heap_.pop_back();
  advance(cursor, {cursor.place.frame, cursor.normalized});
  if (nextQueue_ < queueCount_) openQueues();
  return {cursor.place.frame, false, cursor.id, cursor.normalized, {}};
}

}  // namespace foldline::vst3
