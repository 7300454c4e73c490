#include "hosted-plugin.h"

#include <algorithm>
#include <cmath>

#include "float-mode.h"

size_t StateStream::read(void* to, size_t size) {
  const size_t count = std::min({size, pieceBytes, bytes.size() - position});
  std::copy_n(bytes.data() + position, count, static_cast<uint8_t*>(to));
  position += count;
  return count;
}

size_t StateStream::write(const void* from, size_t size) {
  const size_t count = std::min(size, pieceBytes);
  std::copy_n(static_cast<const uint8_t*>(from), count, std::back_inserter(bytes));
  return count;
}

void HostedPlugin::takeExtraOutputs(uint32_t active) {
  extraOutputCount_ = list("outputs", 0).size() - 1;
  for (uint32_t extra = 0; extra < extraOutputCount_; extra++) activateOutput(extra + 1, (active >> extra & 1) != 0);
}

void HostedPlugin::checkExtraSilence(const BlockCall& call, size_t extra, uint64_t silenceMask) {
  for (const float* samples : call.extraChannels.subspan(2 * extra, 2)) {
    require(silenceMask == 0 || std::all_of(samples, samples + call.frames, [](float sample) { return sample == 0; }),
            "an extra output with sound was marked as silent");
  }
}

Recording HostedPlugin::run(uint32_t frames, const std::vector<uint32_t>& blockSizes, std::vector<Event> events) {
  // NaN shows up any sample that the plugin fails to write.
  Recording recording{std::vector<float>(frames, NAN), std::vector<float>(frames, NAN), {}};
  if (frames > 0) recording.extraChannels.assign(2 * extraOutputCount_, recording.left);
  auto first = events.begin();
  uint32_t start = 0;
  size_t blockNumber = 0;
  do {
    uint32_t end = std::min(frames, start + blockSizes[blockNumber++ % blockSizes.size()]);
    auto last = first;
    for (; last != events.end() && (last->frame < end || frames == 0); ++last) {
      if (last->kind != EventKind::Transport) continue;
      // The transport's state belongs to a whole block, so a change begins a new one.
      if (last->frame > start) end = last->frame;
      else if (TransportPart(last->id) == TransportPart::Tempo) transport_.bpm = last->value;
      else if (TransportPart(last->id) == TransportPart::Beats) transport_.beats = last->value;
      else transport_.rolling = last->value != 0;
    }
    while (frames > 0 && last != first && std::prev(last)->frame >= end) --last;

    float* channels[] = {recording.left.data() + start, recording.right.data() + start};
    std::vector<float*> extraChannels;
    extraChannels.reserve(recording.extraChannels.size());
    for (std::vector<float>& samples : recording.extraChannels) extraChannels.push_back(samples.data() + start);
    const BlockCall call{start, end - start, {first, last}, frames > 0 ? channels : nullptr, transport_, extraChannels};
    const FloatMode floatMode(habits.has(Habit::FlushesToZero));
    const bool silent = process(call, recording.reports);
    if (floatMode.metDenormal()) recording.denormalFrames += call.frames;
    if (silent) {
      recording.silentFrames += call.frames;
      for (uint32_t frame = 0; frame < call.frames; frame++) {
        require(channels[0][frame] == 0 && channels[1][frame] == 0, "a block with sound was marked as silent");
      }
    }
    // A real host reuses these buffers at once.
    for (Event& event : call.events) std::ranges::fill(event.bytes, uint8_t{0x55});
    if (transport_.rolling) transport_.beats += call.frames / framesPerSecond * transport_.bpm / 60;
    first = last;
    start = end;
  } while (start < frames);
  return recording;
}
