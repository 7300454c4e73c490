// The stereo outputs, and one MIDI port each way. [main thread]
#include "clap/instance.h"
#include "core/text.h"

namespace foldline::clap {

namespace {

uint32_t CLAP_ABI audioPortCount(const clap_plugin_t*, bool isInput) {
  return isInput ? 0 : static_cast<uint32_t>(Catalog::get().outputs.size());
}

bool CLAP_ABI audioPort(const clap_plugin_t* plugin, uint32_t index, bool isInput, clap_audio_port_info_t* info) {
  if (!info || index >= audioPortCount(plugin, isInput)) return false;
  *info = {};
  info->id = index;
  copyText(Catalog::get().outputs[index], info->name);
  if (index == 0) info->flags = CLAP_AUDIO_PORT_IS_MAIN;
  info->channel_count = 2;
  info->port_type = CLAP_PORT_STEREO;
  info->in_place_pair = CLAP_INVALID_ID;
  return true;
}

bool CLAP_ABI canActivateWhileProcessing(const clap_plugin_t*) { return true; }

// [audio thread if active]
bool CLAP_ABI setPortActive(const clap_plugin_t* plugin, bool isInput, uint32_t index, bool active, uint32_t) {
  if (index >= audioPortCount(plugin, isInput)) return false;
  Instance::of(plugin).activeOutputs.set(index, active);
  return true;
}

uint32_t CLAP_ABI notePortCount(const clap_plugin_t*, bool) { return 1; }

bool CLAP_ABI notePort(const clap_plugin_t*, uint32_t index, bool isInput, clap_note_port_info_t* info) {
  if (!info || index != 0) return false;
  *info = {};
  copyText(isInput ? "MIDI In" : "SysEx Out", info->name);
  info->supported_dialects = CLAP_NOTE_DIALECT_MIDI;
  if (isInput) info->supported_dialects |= CLAP_NOTE_DIALECT_CLAP | CLAP_NOTE_DIALECT_MIDI_MPE;
  info->preferred_dialect = isInput ? CLAP_NOTE_DIALECT_CLAP : CLAP_NOTE_DIALECT_MIDI;
  return true;
}

}  // namespace

const clap_plugin_audio_ports_t kAudioPorts{audioPortCount, audioPort};
const PluginPortActivation kPortActivation{canActivateWhileProcessing, setPortActive};
const clap_plugin_note_ports_t kNotePorts{notePortCount, notePort};

}  // namespace foldline::clap
