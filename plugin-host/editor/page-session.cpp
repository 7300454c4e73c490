#include "editor/page-session.h"

#include <array>

namespace foldline {

namespace {

constexpr std::chrono::milliseconds kMonitorPeriod{30};
constexpr uint8_t kNoteOff = 0x80;
constexpr uint8_t kNoteOn = 0x90;
constexpr uint8_t kController = 0xB0;
constexpr uint8_t kSustainPedal = 64;
/// `Command.EditorClosed` of dsp/protocol.ts.
constexpr std::array<uint8_t, 1> kEditorClosed{8};

template <class Array>
Bytes bytesOf(const Array& array) {
  return {reinterpret_cast<const uint8_t*>(array.data()), array.size() * sizeof array[0]};
}

void append(std::vector<uint8_t>& to, Bytes bytes) { to.insert(to.end(), bytes.begin(), bytes.end()); }

}  // namespace

std::optional<std::string> PageSession::receive(std::string_view json) {
  const std::optional<PageMessage> message = readPageMessage(json, Catalog::get().params.size());
  if (!message) return complaintDue_ = "The plugin could not read a message from the editor, and ignored it.";
  if (const Refusal refusal = carryOut(*message); refusal != 0) {
    return complaintDue_ = core_.mirror().refusalText(refusal);
  }
  return std::nullopt;
}

Refusal PageSession::carryOut(const PageMessage& message) {
  const auto& [kind, number, value, bytes, across, down] = message;
  switch (kind) {
    using enum PageMessage::Kind;
    case Connect: connect(); break;
    case BeginEdit:
      if (gestures_.insert(number).second) core_.beginEdit(number);
      break;
    case SetParam: setParam(number, value); break;
    case EndEdit:
      if (gestures_.erase(number) != 0) core_.endEdit(number);
      break;
    case Midi: playMidi(bytes[0], bytes[1], bytes[2]); break;
    case Sysex: return core_.playSysex(bytes);
    case Command: return core_.command(bytes);
    case OpenMenu: openMenu(number, across, down); break;
    case ChooseFromMenu: chooseFromMenu(number); break;
    case Mark: mark_ = number; markDue_ = true;
  }
  return 0;
}

void PageSession::connect() {
  end();
  connected_ = true;
  image_.clear();
  values_.assign(Catalog::get().params.size(), 0);
  mark_ = 0;
  core_.setEditorOpen(true);
}

void PageSession::end() {
  menu_ = {};
  menuDue_ = false;
  for (const uint32_t index : std::exchange(gestures_, {})) core_.endEdit(index);
  for (const auto& [status, data1] : std::exchange(releases_, {})) core_.playMidi(status, data1, 0);
  if (!std::exchange(connected_, false)) return;
  core_.command(kEditorClosed);
  core_.setEditorOpen(false);
}

void PageSession::setParam(uint32_t index, double normalized) {
  const Param& param = Catalog::get().params[index];
  // A host must never get a value outside a gesture.
  const bool isLone = !gestures_.contains(index);
  if (isLone) core_.beginEdit(index);
  core_.editParam(index, param.min + normalized * (param.max - param.min));
  if (isLone) core_.endEdit(index);
}

void PageSession::playMidi(uint8_t status, uint8_t data1, uint8_t data2) {
  const int kind = status & 0xF0;
  if (kind == kNoteOn || kind == kNoteOff || (kind == kController && data1 == kSustainPedal)) {
    const std::pair release(kind == kNoteOn ? static_cast<uint8_t>(kNoteOff | (status & 0x0F)) : status, data1);
    if (kind != kNoteOff && data2 != 0) releases_.insert(release);
    else releases_.erase(release);
  }
  core_.playMidi(status, data1, data2);
}

void PageSession::openMenu(uint32_t index, double across, double down) {
  menu_ = core_.menuFor(
      index, {static_cast<int32_t>(across * windowSize.width), static_cast<int32_t>(down * windowSize.height)});
  menuDue_ = true;
}

void PageSession::chooseFromMenu(size_t position) {
  // The choice may close the editor.
  const HostMenu menu = std::exchange(menu_, {});
  if (position < menu.items.size() && menu.items[position].enabled) menu.items[position].choose();
}

std::string PageSession::takeUpdate(Time now) {
  if (!connected_) return {};
  std::string script = takeStateUpdate() + takeMonitorUpdate(now);
  if (std::exchange(menuDue_, false)) script += menuCall(menu_);
  if (!complaintDue_.empty()) script += dataCall(PluginTag::Complaint, bytesOf(std::exchange(complaintDue_, {})));
  return script;
}

std::string PageSession::takeStateUpdate() {
  const ImageChanges changes = core_.mirror().updateImage(image_);
  std::string script;
  // The image has every value that the engine has heard of. A VST3 host that has paused its blocks tells only the
  // controller, and that is what these calls are for.
  const std::vector<Param>& params = Catalog::get().params;
  for (uint32_t index = 0; index < params.size(); index++) {
    const Param& param = params[index];
    const double value = core_.paramValue(index);
    if (std::exchange(values_[index], value) == value || changes.live || param.is(kTrigger)) continue;
    script += paramCall(index, (value - param.min) / (param.max - param.min));
  }
  if (!std::exchange(markDue_, false) && !changes.live && !changes.memory) return script;

  const size_t liveBytes = core_.mirror().liveBytes();
  std::vector<uint8_t> update;
  append(update, bytesOf(std::array{mark_, static_cast<uint32_t>(changes.live ? liveBytes : 0)}));
  if (changes.live) append(update, Bytes(image_).first(liveBytes));
  if (changes.memory) append(update, Bytes(image_).subspan(liveBytes));
  return script + dataCall(PluginTag::Image, update);
}

std::string PageSession::takeMonitorUpdate(Time now) {
  if (now - monitorTime_ < kMonitorPeriod) return {};
  monitorTime_ = now;
  const Bytes monitor = core_.takeMonitor();
  return monitor.empty() ? std::string() : dataCall(PluginTag::Monitor, monitor);
}

}  // namespace foldline
