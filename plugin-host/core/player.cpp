#include "core/player.h"

#include <algorithm>
#include <cmath>
#include <cstring>

namespace foldline {

namespace {

constexpr size_t kLongestMessageBytes = size_t{64} * 1024;
/// With more changes than this at once, a whole sound was loaded, and the host is also asked to reread its values.
constexpr int kFewChanges = 16;
/// A rebuild takes about as long as a short block, so an engine that keeps trapping would overload the whole host.
constexpr double kRestSeconds = 0.25;

bool isKey(int channel, int key) { return channel >= 0 && channel < 16 && key >= 0 && key < 128; }

}  // namespace

Player::Player(Exchange& exchange)
    : exchange_(exchange),
      liveRevision_(engine_.call(w2c_engine_liveRevision)),
      memoryRevision_(engine_.call(w2c_engine_memoryRevision)),
      outbox_(2 * kLongestMessageBytes) {
  publishSetUp();
  exchange_.notices = 0;
}

bool Player::activate(double sampleRate) {
  engine_.touchMemory();
  takeRequests();
  bool accepted = false;
  perform([&] { accepted = engine_.call(w2c_engine_setSampleRate, sampleRate) != 0; });
  if (!accepted) return false;
  exchange_.sampleRate = sampleRate;
  playedSinceReset_ = false;
  rolling_ = false;
  restFrames_ = 0;
  publishSetUp();
  return true;
}

void Player::reset() {
  takeRequests();
  play(w2c_engine_reset);
  playedSinceReset_ = false;
}

void Player::begin(const Block& block) {
  block_ = block;
  frame_ = 0;
  blockSounded_ = false;
  soundingExtraOutputs_ = 0;
  outboxUsed_ = 0;
  if (const bool offline = exchange_.offline; offline != offline_) {
    offline_ = offline;
    play(w2c_engine_setOffline, offline);
  }
  if (block.frames > 0 && std::exchange(extraOutputs_, block.extraOutputs) != block.extraOutputs)
    play(w2c_engine_setExtraOutputs, extraOutputs_);
  takeRequests();
}

void Player::renderUntil(uint32_t frame) {
  const uint32_t end = std::min(frame, block_.frames);
  while (frame_ < end) {
    const uint32_t frames = std::min(end - frame_, engine_.maxFrames());
    const bool wasSounding = std::exchange(sounding_, render(frames));
    // The tail covers notes that ring on with an earlier sound, and those have now gone.
    setUpMayHaveChanged_ |= wasSounding && !sounding_;
    if (sounding_ && extraOutputs_ != 0) copyExtraOutputs(frames);
    for (size_t channel = 0; channel < block_.channels.size(); channel++) {
      if (!block_.channels[channel]) continue;
      float* samples = block_.channels[channel] + frame_;
      if (sounding_) std::memcpy(samples, engine_.samples(channel, frames).data(), frames * sizeof(float));
      else std::fill_n(samples, frames, 0.0F);
    }
    blockSounded_ |= sounding_;
    playedSinceReset_ = true;
    frame_ += frames;
  }
}

void Player::copyExtraOutputs(uint32_t frames) {
  const uint32_t rendered = engine_.call(w2c_engine_renderedExtraOutputs) & extraOutputs_;
  soundingExtraOutputs_ |= rendered;
  for (size_t output = 0; rendered >> output != 0; output++) {
    if ((rendered >> output & 1) == 0) continue;
    for (size_t channel = 0; channel < 2; channel++) {
      const Bytes samples = engine_.extraSamples(output, channel, frames);
      if (!engine_.trapped())
        std::memcpy(block_.extraChannels[output][channel] + frame_, samples.data(), samples.size());
    }
  }
}

bool Player::render(uint32_t frames) {
  if (restFrames_ > 0) {
    restFrames_ -= std::min(frames, restFrames_);
    return false;
  }
  recoverFromTrap();
  const bool sounding = engine_.call(w2c_engine_render, frames) != 0;
  probationFrames_ -= std::min(frames, probationFrames_);
  if (engine_.trapped()) {
    const auto spanFrames = static_cast<uint32_t>(kRestSeconds * exchange_.sampleRate);
    if (std::exchange(probationFrames_, spanFrames) > 0) restFrames_ = spanFrames;
    recoverFromTrap();
  }
  return sounding;
}

BlockResult Player::finish() {
  // An event at the very end of the block may have started something that has not been rendered yet.
  const bool endsWithRender = frame_ < block_.frames && restFrames_ == 0;
  renderUntil(block_.frames);
  const bool allSent = sendMessages();
  publishState();
  if (std::exchange(setUpMayHaveChanged_, false) || paramsMayHaveChanged_) publishSetUp();
  reportChangedParams();
  reportEndedNotes();
  publishMonitor();
  const bool busy = sounding_ || !allSent || exchange_.editorOpen || engine_.call(w2c_engine_isCountingTime) != 0;
  recoverFromTrap();
  return {.silent = !blockSounded_, .idle = endsWithRender && !busy, .soundingExtraOutputs = soundingExtraOutputs_};
}

void Player::setTransportRolling(bool rolling) {
  if (rolling_ && !rolling) play(w2c_engine_transportStopped);
  rolling_ = rolling;
}

void Player::setTempo(double bpm) {
  // The tail of a delay can depend on it.
  setUpMayHaveChanged_ |= exchange_.tempoBpm.exchange(bpm) != bpm;
  play(w2c_engine_setTempo, bpm);
}

void Player::setSongPosition(double beats) { play(w2c_engine_setSongPosition, beats); }

void Player::midi(uint8_t status, uint8_t data1, uint8_t data2) {
  if (status < 0x80 || status >= 0xF0) return;
  play(w2c_engine_midi, status, data1 & 0x7F, data2 & 0x7F);
  playedSinceReset_ = true;
  sendMessages();
  reportEndedNotes();
}

void Player::sysex(Bytes bytes) {
  const uint64_t memoryBefore = memoryVersion_;
  perform([&] { engine_.sysex(bytes); });
  // Stored sounds are not parameters, so the host cannot know by itself that there is something new to save.
  if (memoryVersion_ != memoryBefore) exchange_.notices |= kTextsChanged | kStateChanged;
  sendMessages();
}

void Player::noteOn(int channel, int key, double velocity, int32_t noteId) {
  if (!isKey(channel, key) || std::isnan(velocity)) return;
  play(w2c_engine_noteOn, channel, key, std::clamp(velocity, 0.0, 1.0), noteId);
  playedSinceReset_ = true;
  // Each note can end another, and the engine remembers only so many.
  reportEndedNotes();
}

void Player::noteOff(int channel, int key, int32_t noteId) { play(w2c_engine_noteOff, channel, key, noteId); }

void Player::noteChoke(int channel, int key, int32_t noteId) { play(w2c_engine_noteChoke, channel, key, noteId); }

void Player::noteExpression(Expression kind, int channel, int key, int32_t noteId, double value) {
  if (std::isfinite(value)) play(w2c_engine_noteExpression, kind, channel, key, noteId, value);
}

void Player::setParam(uint32_t index, double value) {
  if (std::isnan(value)) return;
  play(w2c_engine_setParam, index, value);
  publishValue(index);
  paramsMayHaveChanged_ = true;
  if (Catalog::get().params[index].is(kTrigger)) sendMessages();
}

void Player::modulateParam(uint32_t index, int channel, int key, int32_t noteId, double amount) {
  play(w2c_engine_modulateParam, index, channel, key, noteId, amount);
  setUpMayHaveChanged_ = true;
}

void Player::takeRequests() {
  bool valuesUncertain = false;
  exchange_.requests.receive([&](const Request& request, uint64_t serial) {
    const uint32_t revisionBefore = liveRevision_;
    lastRequest_ = serial;
    perform([&] {
      request.applyTo(engine_);
      if (request.kind != Request::Kind::Restore) return;
      // State that comes just after activation must sound like state that came before: no glide from the old levels.
      if (!playedSinceReset_) engine_.call(w2c_engine_reset);
      // Reported as changes, the restored values would mark the project as edited.
      engine_.skipChangedParams();
    });
    if (request.kind == Request::Kind::SetParam && !Catalog::get().params[request.paramIndex].is(kSelector)) {
      publishValue(request.paramIndex);
    } else if (request.kind != Request::Kind::Midi || liveRevision_ != revisionBefore) {
      valuesUncertain = true;
    }
  });
  if (valuesUncertain) publishAllValues();
}

bool Player::publishState() {
  const uint32_t liveRevision = engine_.call(w2c_engine_liveRevision);
  const uint32_t memoryRevision = engine_.call(w2c_engine_memoryRevision);
  const bool memoryChanged = memoryRevision != memoryRevision_;
  if (engine_.trapped()) return false;
  if (memoryChanged || liveRevision != liveRevision_) {
    if (memoryChanged) {
      memoryVersion_++;
      exchange_.notices |= kProgramNamesChanged;
    }
    liveRevision_ = liveRevision;
    memoryRevision_ = memoryRevision;
    paramsMayHaveChanged_ = true;
  } else if (exchange_.snapshots.published().lastRequest == lastRequest_) {
    return true;
  }

  Snapshot& snapshot = exchange_.snapshots.draft();
  const Bytes image = engine_.image();
  std::ranges::copy(snapshot.memoryVersion == memoryVersion_ ? image.first(engine_.liveBytes()) : image,
                    snapshot.image.begin());
  snapshot.memoryVersion = memoryVersion_;
  snapshot.lastRequest = lastRequest_;
  exchange_.snapshots.publish();
  return true;
}

void Player::publishValue(uint32_t index) {
  const double value = paramValue(index);
  if (!engine_.trapped()) exchange_.values[index].store(value, std::memory_order_relaxed);
}

void Player::publishAllValues() {
  for (uint32_t index = 0; index < exchange_.values.size(); index++) publishValue(index);
}

void Player::publishSetUp() {
  exchange_.tailFrames = engine_.callOr(exchange_.tailFrames, w2c_engine_tailFrames);
  exchange_.notices |= exchange_.publishSetUp(engine_);
}

void Player::publishMonitor() {
  if (!exchange_.monitorWanted) return;
  const Bytes bytes = engine_.callForBytes(w2c_engine_writeMonitor);
  Monitor& monitor = exchange_.monitors.draft();
  if (bytes.empty() || bytes.size() > monitor.bytes.size()) return;
  std::ranges::copy(bytes, monitor.bytes.begin());
  monitor.length = bytes.size();
  exchange_.monitorWanted = false;
  exchange_.monitors.publish();
}

void Player::recoverFromTrap() {
  if (!engine_.trapped()) return;
  engine_.rebuild();
  engine_.replaceImage(exchange_.snapshots.published().image);
  engine_.call(w2c_engine_setOffline, offline_);
  engine_.call(w2c_engine_setSampleRate, exchange_.sampleRate.load());
  engine_.call(w2c_engine_setExtraOutputs, extraOutputs_);
  engine_.skipChangedParams();
  liveRevision_ = engine_.call(w2c_engine_liveRevision);
  memoryRevision_ = engine_.call(w2c_engine_memoryRevision);
  publishAllValues();
  publishSetUp();
  exchange_.notices |= kValuesChanged;
}

/// Returns false if messages may be left for the next block.
bool Player::sendMessages() {
  if (!block_.carriesEvents) return false;
  while (outbox_.size() - outboxUsed_ >= kLongestMessageBytes) {
    const Bytes message = engine_.callForBytes(w2c_engine_takeMessage);
    if (message.empty() || message.size() > kLongestMessageBytes) return true;
    const std::span<uint8_t> copy = std::span(outbox_).subspan(outboxUsed_, message.size());
    std::ranges::copy(message, copy.begin());
    outboxUsed_ += copy.size();
    block_.output->sysex(outputFrame(), copy);
  }
  return false;
}

void Player::reportChangedParams() {
  if (!std::exchange(paramsMayHaveChanged_, false)) return;
  int count = 0;
  bool allTaken = true;
  for (; const std::optional<uint32_t> changed = engine_.takeChangedParam(); count++) {
    const uint32_t index = *changed;
    const double value = paramValue(index);
    if (engine_.trapped()) return;
    exchange_.values[index].store(value, std::memory_order_relaxed);
    allTaken &= block_.output->paramChanged(outputFrame(), Catalog::get().params[index], value);
  }
  if (!allTaken || count > kFewChanges) exchange_.notices |= kValuesChanged;
}

void Player::reportEndedNotes() {
  if (!block_.carriesEvents) return;
  for (int32_t note = 0; (note = engine_.callForIndex(w2c_engine_takeEndedNote)) >= 0;) {
    block_.output->noteEnded(outputFrame(), note / 128, note % 128, engine_.callForIndex(w2c_engine_endedNoteId));
  }
}

uint32_t Player::outputFrame() const { return block_.frames == 0 ? 0 : std::min(frame_, block_.frames - 1); }

}  // namespace foldline
