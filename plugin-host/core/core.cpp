#include "core/core.h"

#include <cmath>
#include <new>

#include "core/preset-reader.h"

namespace foldline {

namespace {

/// The parameter, if its edits are the host's business. A host would echo a trigger, and it would act twice.
const Param* recordable(uint32_t index) {
  const std::vector<Param>& params = Catalog::get().params;
  return index < params.size() && !params[index].is(kTrigger) ? &params[index] : nullptr;
}

}  // namespace

bool Core::saveState(const StreamWriter& write) noexcept try {
  const std::vector<uint8_t> state = mirror_.saveState();
  for (size_t done = 0; done < state.size();) {
    const int64_t written = write(state.data() + done, state.size() - done);
    if (written <= 0) return false;
    done += static_cast<size_t>(written);
  }
  return !state.empty();
} catch (const std::bad_alloc&) {
  return false;
}

bool Core::loadState(const StreamReader& read) noexcept try {
  // One byte more than can be valid, so that an overlong stream is refused and an endless one ends.
  std::vector<uint8_t> state(mirror_.longestStateBytes() + 1);
  size_t length = 0;
  while (length < state.size()) {
    const int64_t count = read(state.data() + length, state.size() - length);
    if (count < 0) return false;
    if (count == 0) break;
    length += static_cast<size_t>(count);
  }
  state.resize(length);
  if (mirror_.loadState(state) == 0) {
    mirror_.publishTail();
    return true;
  }
  // A .vstpreset reaches the plugin as a state. It changes the sound, and leaves the banks and the set-up alone.
  return submitFromHost({.kind = Request::Kind::Command, .bytes = PresetReader().read(state).command}) == 0;
} catch (const PresetError&) {
  return false;
} catch (const std::bad_alloc&) {
  return false;
}

void Core::setParamFromHost(uint32_t index, double value) {
  submitFromHost({.kind = Request::Kind::SetParam, .paramIndex = index, .value = value});
}

/// The host knows that values have changed, but not what follows from them.
Refusal Core::submitFromHost(Request request) {
  const Mirror::Outcome outcome = mirror_.submit(std::move(request));
  exchange().notices |= outcome.notices & (kProgramNamesChanged | kVoiceCountChanged);
  mirror_.publishTail();
  return outcome.refusal;
}

void Core::deliverNotices() {
  if (const uint32_t notices = exchange().notices.exchange(0); notices != 0) host_.notify(notices);
}

Refusal Core::submit(Request request) {
  const Mirror::Outcome outcome = mirror_.submit(std::move(request));
  host_.wakeAudio();
  if (outcome.notices != 0) host_.notify(outcome.notices);
  return outcome.refusal;
}

void Core::setEditorOpen(bool open) {
  exchange().editorOpen = open;
  exchange().monitorWanted = open;
  if (open) host_.wakeAudio();
}

void Core::beginEdit(uint32_t index) {
  if (const Param* param = recordable(index)) host_.beginEdit(*param);
}

void Core::editParam(uint32_t index, double value) {
  if (index >= Catalog::get().params.size() || std::isnan(value)) return;
  const Mirror::Outcome outcome =
      mirror_.submit({.kind = Request::Kind::SetParam, .paramIndex = index, .value = value});
  const Param* param = recordable(index);
  if (param) host_.performEdit(*param, mirror_.paramValue(index));
  host_.wakeAudio();
  if (outcome.notices != 0) host_.notify(outcome.notices);
}

void Core::endEdit(uint32_t index) {
  if (const Param* param = recordable(index)) host_.endEdit(*param);
}

void Core::playMidi(uint8_t status, uint8_t data1, uint8_t data2) {
  if (status < 0x80 || status >= 0xF0 || data1 >= 0x80 || data2 >= 0x80) return;
  submit({.kind = Request::Kind::Midi, .bytes = {status, data1, data2}});
}

Refusal Core::playSysex(Bytes messages) {
  return submit({.kind = Request::Kind::Sysex, .bytes = {messages.begin(), messages.end()}});
}

Refusal Core::command(Bytes command) {
  return submit({.kind = Request::Kind::Command, .bytes = {command.begin(), command.end()}});
}

Bytes Core::takeMonitor() {
  const bool fresh = exchange().monitors.update();
  exchange().monitorWanted = true;
  const Monitor& monitor = exchange().monitors.current();
  return Bytes(monitor.bytes).first(fresh ? monitor.length : 0);
}

}  // namespace foldline
