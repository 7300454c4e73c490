#include "vst3/midi-proxy.h"

#include <algorithm>
#include <cmath>

#include "vst3/normalized.h"

namespace foldline::vst3 {

namespace {

constexpr uint32_t kFirstId = 1'000'000;
constexpr uint32_t kIdsPerChannel = 1000;
/// About a tenth of a 7-bit step, and half way between two 14-bit steps.
constexpr double kReadingOffset = 11.5 / 16383;
constexpr double kReadingTolerance = 1e-6;

}  // namespace

MidiProxy MidiProxy::atPosition(uint32_t position) {
  // Ardour sends the program changes of all channels to the last program parameter in the list, so channel 1 is last.
  return {static_cast<uint8_t>(kChannelCount - 1 - position / kPerChannel),
          static_cast<uint8_t>(position % kPerChannel)};
}

std::optional<MidiProxy> MidiProxy::withId(uint32_t id) {
  if (id < kFirstId) return std::nullopt;
  return forController(static_cast<int>((id - kFirstId) / kIdsPerChannel), static_cast<int>(id % kIdsPerChannel));
}

std::optional<MidiProxy> MidiProxy::forController(int channel, int controller) {
  if (channel < 0 || channel >= kChannelCount || controller < 0 || controller > kProgram) return std::nullopt;
  return MidiProxy{static_cast<uint8_t>(channel), static_cast<uint8_t>(controller)};
}

uint32_t MidiProxy::id() const { return kFirstId + channel * kIdsPerChannel + controller; }

std::string MidiProxy::name() const {
  constexpr const char* kNames[] = {"Pressure", "Bend", "Program"};
  // Ardour and pedalboard keep names that begin like this out of their lists.
  return "MIDI CC " + std::to_string(channel + 1) + "|" +
         (controller < kPressure ? std::to_string(controller) : kNames[controller - kPressure]);
}

int32_t MidiProxy::restValue() const {
  // Volume, expression and the portamento switch; then balance, pan and the sound controllers.
  if (controller == 7 || controller == 11 || controller == 65 || choosesNumberedParam()) return 127;
  if (controller == 8 || controller == 10 || (controller >= 70 && controller <= 79)) return 64;
  return controller == kBend ? 8192 : 0;
}

int32_t MidiProxy::toValue(double normalized) const {
  // The stepped rule suits hosts that divide by 127 and those that divide by 128, but near the top of 14 bits it leaves
  // no margin for a host's single precision.
  if (controller == kBend) return static_cast<int32_t>(std::lround(std::clamp(normalized, 0.0, 1.0) * maxValue()));
  return static_cast<int32_t>(toStep(normalized, maxValue()));
}

std::array<uint8_t, 3> MidiProxy::message(int32_t value) const {
  const auto status = [this](uint8_t kind) { return static_cast<uint8_t>(kind | channel); };
  const auto low = static_cast<uint8_t>(value & 0x7F);
  switch (controller) {
    case kPressure: return {status(0xD0), low, 0};
    case kBend: return {status(0xE0), low, static_cast<uint8_t>(value >> 7 & 0x7F)};
    case kProgram: return {status(0xC0), low, 0};
    default: return {status(0xB0), controller, low};
  }
}

double MidiProxy::reading(int32_t value) const {
  const double exact = toNormalized(value);
  return exact < 0.5 ? exact + kReadingOffset : exact - kReadingOffset;
}

bool MidiProxy::isReading(double normalized) const {
  const auto isReadingOf = [&](int32_t value) { return std::abs(normalized - reading(value)) < kReadingTolerance; };
  // Older projects hold the reading of 0 for every controller.
  return isReadingOf(isProgram() ? toValue(normalized) : restValue()) || isReadingOf(0);
}

}  // namespace foldline::vst3
