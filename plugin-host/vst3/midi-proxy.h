#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>

#include "core/catalog.h"

namespace foldline::vst3 {

/// VST3 has no events for controllers, pressure, bend or program change. Hosts turn each into a change of a parameter
/// that the plugin names, so there is a hidden one for each of them on each channel.
struct MidiProxy {
  // VST3's numbers for what follows the 128 controllers.
  static constexpr uint8_t kPressure = 128;
  static constexpr uint8_t kBend = 129;
  static constexpr uint8_t kProgram = 130;
  static constexpr uint32_t kPerChannel = 131;
  static constexpr uint32_t kCount = kChannelCount * kPerChannel;

  static MidiProxy atPosition(uint32_t position);
  static std::optional<MidiProxy> withId(uint32_t id);
  static std::optional<MidiProxy> forController(int channel, int controller);

  uint32_t id() const;
  std::string name() const;
  bool isProgram() const { return controller == kProgram; }
  int32_t maxValue() const { return controller == kBend ? 16383 : 127; }
  /// Where the controller stands before any message.
  int32_t restValue() const;
  bool choosesNumberedParam() const { return controller >= 98 && controller <= 101; }
  bool entersData() const { return controller == 6 || controller == 38 || controller == 96 || controller == 97; }
  double toNormalized(int32_t value) const { return static_cast<double>(value) / maxValue(); }
  int32_t toValue(double normalized) const;
  std::array<uint8_t, 3> message(int32_t value) const;

  /// What a host reads back. Some hosts write all that they have read, after loading state for example, and that must
  /// not play 2,096 MIDI messages. So readings lie a little beside any value that real MIDI gives, and are known again.
  double reading(int32_t value) const;
  bool isReading(double normalized) const;

  uint8_t channel;
  uint8_t controller;
};

}  // namespace foldline::vst3
