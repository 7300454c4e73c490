#pragma once

#include <dssi.h>

#include <vector>

#include "synth.h"

/// A DSSI instrument with one output, such as hexter, at its default settings and 16 notes.
class DssiSynth final : public Synth {
 public:
  explicit DssiSynth(const std::string& path);
  ~DssiSynth() override;
  DssiSynth(const DssiSynth&) = delete;
  DssiSynth& operator=(const DssiSynth&) = delete;

  void selectProgram(uint8_t program) override;
  void noteOn(uint8_t key, uint8_t velocity) override;
  void process(uint32_t frames) override;

 private:
  const DSSI_Descriptor* descriptor_;
  LADSPA_Handle instance_;
  float tuningHz_ = 440;
  float volumeDb_ = 0;
  std::vector<snd_seq_event_t> events_;
};
