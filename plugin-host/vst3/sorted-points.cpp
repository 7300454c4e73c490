#include "vst3/sorted-points.h"

#include "vst3/com.h"
#include "vst3/midi-proxy.h"
#include "vst3/normalized.h"

namespace foldline::vst3 {

namespace {

/// The engine takes one change in each of its blocks, and smooths between them.
constexpr int64_t kStepFrames = 64;

}  // namespace

SortedPoints::SortedPoints() { heap_.reserve(Catalog::get().params.size() + MidiProxy::kCount); }

void SortedPoints::open(v3_param_changes** changes, uint32_t frames, Player& player) {
  changes_ = changes;
  frames_ = frames;
  player_ = &player;
  queueCount_ = changes ? invoke(changes, &v3_param_changes::get_param_count) : 0;
  nextQueue_ = 0;
  heap_.clear();
  openQueues();
}

/// There is room for one queue of each parameter. Those of a host that passes more wait until others have ended.
void SortedPoints::openQueues() {
  const Catalog& catalog = Catalog::get();
  const bool writeBack = static_cast<size_t>(queueCount_) > catalog.params.size() / 2;
  for (; nextQueue_ < queueCount_ && heap_.size() < heap_.capacity(); nextQueue_++) {
    v3_param_value_queue** queue = invoke(changes_, &v3_param_changes::get_param_data, nextQueue_);
    if (!queue) continue;
    const v3_param_id id = invoke(queue, &v3_param_value_queue::get_param_id);
    Cursor cursor{{0, Rank::Proxy, nextQueue_}, 0, queue, id, false, 0};
    if (const int32_t found = catalog.indexOf(id); found >= 0) {
      const auto index = static_cast<uint32_t>(found);
      const Param& param = catalog.params[index];
      if (param.is(kSelector)) cursor.place = {0, writeBack ? Rank::WrittenSelector : Rank::Selector, found};
      else cursor.place.rank = writeBack ? Rank::WrittenParam : Rank::Param;
      cursor.continuous = stepCount(param) == 0;
      if (cursor.continuous) cursor.normalized = toNormalized(param, player_->paramValue(index));
    }
    advance(cursor, {-1, cursor.normalized});
  }
}

void SortedPoints::advance(Cursor cursor, Point from) {
  for (; cursor.point < invoke(cursor.queue, &v3_param_value_queue::get_point_count); cursor.point++) {
    int32_t offset = 0;
    Point to{};
    if (invoke(cursor.queue, &v3_param_value_queue::get_point, cursor.point, &offset, &to.normalized) != V3_OK)
      continue;
    to.frame = toFrame(offset);
    if (cursor.continuous && from.frame + kStepFrames < frames_ && to.frame - from.frame > kStepFrames &&
        to.normalized != from.normalized) {
      const double share = static_cast<double>(kStepFrames) / static_cast<double>(to.frame - from.frame);
      to = {from.frame + kStepFrames, std::lerp(from.normalized, to.normalized, share)};
    } else {
      cursor.point++;
    }
    cursor.place.frame = static_cast<uint32_t>(to.frame);
    cursor.normalized = to.normalized;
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
