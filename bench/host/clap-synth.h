#pragma once

#include <clap/events.h>
#include <clap/plugin.h>

#include <span>
#include <vector>

#include "synth.h"

/// The built CLAP in the least host that it runs in, so that the time measured is the plugin's.
class ClapSynth final : public Synth {
 public:
  /// Active and processing. An empty state leaves the plugin's own.
  ClapSynth(const std::string& path, std::span<const uint8_t> state);
  ~ClapSynth() override;
  ClapSynth(const ClapSynth&) = delete;
  ClapSynth& operator=(const ClapSynth&) = delete;

  void selectProgram(uint8_t program) override;
  void noteOn(uint8_t key, uint8_t velocity) override { midi(0x90, key, velocity); }
  void process(uint32_t frames) override;

  void midi(uint8_t status, uint8_t data1, uint8_t data2);
  /// The bytes must last until the next `process`.
  void sysex(std::span<const uint8_t> bytes);
  void setParam(uint32_t frame, uint32_t id, double value);

  /// How many SysEx messages the plugin has sent.
  uint32_t replies = 0;

 private:
  union Event {
    clap_event_header_t header;
    clap_event_midi_t midi;
    clap_event_midi_sysex_t sysex;
    clap_event_param_value_t param;
  };

  const clap_plugin_t* plugin_;
  std::vector<Event> events_;
  std::array<float, kMostFrames> right_{};
};
