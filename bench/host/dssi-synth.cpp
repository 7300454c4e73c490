#include "dssi-synth.h"

DssiSynth::DssiSynth(const std::string& path)
    : descriptor_(reinterpret_cast<DSSI_Descriptor_Function>(findSymbol(path, "dssi_descriptor"))(0)),
      instance_(descriptor_->LADSPA_Plugin->instantiate(descriptor_->LADSPA_Plugin, kSampleRate)) {
  const LADSPA_Descriptor* plugin = descriptor_->LADSPA_Plugin;
  require(instance_ != nullptr && plugin->PortCount == 3, path + " is not the hexter that the benchmark knows");
  plugin->connect_port(instance_, 0, left.data());
  plugin->connect_port(instance_, 1, &tuningHz_);
  plugin->connect_port(instance_, 2, &volumeDb_);
  plugin->activate(instance_);
  require(descriptor_->configure(instance_, "polyphony", "16") == nullptr, "hexter refused 16 notes");
}

DssiSynth::~DssiSynth() { descriptor_->LADSPA_Plugin->cleanup(instance_); }

void DssiSynth::selectProgram(uint8_t program) {
  descriptor_->LADSPA_Plugin->deactivate(instance_);
  descriptor_->LADSPA_Plugin->activate(instance_);
  descriptor_->select_program(instance_, 0, program);
}

void DssiSynth::noteOn(uint8_t key, uint8_t velocity) {
  snd_seq_event_t& event = events_.emplace_back();
  event.type = SND_SEQ_EVENT_NOTEON;
  event.data.note.note = key;
  event.data.note.velocity = velocity;
}

void DssiSynth::process(uint32_t frames) {
  descriptor_->run_synth(instance_, frames, events_.data(), events_.size());
  events_.clear();
}
