#pragma once

#include <clap/ext/audio-ports.h>
#include <clap/ext/note-ports.h>
#include <clap/ext/params.h>
#include <clap/ext/state.h>

#include <atomic>
#include <memory>
#include <vector>

#include "clap/event-output.h"
#include "clap/extensions.h"
#include "clap/gui.h"
#include "core/core.h"
#include "core/output-bus.h"

namespace foldline::clap {

struct Instance final : HostLink {
  Instance(const clap_host_t* clapHost, const clap_plugin_descriptor_t* descriptor);

  static Instance& of(const clap_plugin_t* plugin) { return *static_cast<Instance*>(plugin->plugin_data); }

  void beginEdit(const Param& param) override;
  void performEdit(const Param& param, double value) override;
  void endEdit(const Param& param) override;
  void notify(uint32_t notices) override;
  void wakeAudio() override;
  HostMenu menuFor(const Param& param, MenuPlace place) override;

  clap_plugin_t plugin;
  const clap_host_t* host;
  // Null where the host lacks them.
  const clap_host_params_t* hostParams = nullptr;
  const clap_host_state_t* hostState = nullptr;
  const HostTail* hostTail = nullptr;
  const HostVoiceInfo* hostVoiceInfo = nullptr;
  const HostContextMenu* hostMenus = nullptr;

  Core core{*this};
  Mailbox<Edit> edits;
  std::atomic<bool> active{false};
  ActiveOutputs activeOutputs{UINT32_MAX};
  /// The host has refused a value of the editor's, and has to be told on the main thread.
  std::atomic<bool> editMissed{false};

  // [audio thread]
  EventOutput output;
  /// By parameter index, the values that selectors get at the present frame; otherwise NaN.
  std::vector<double> pendingSelectors;
  uint32_t reportedTailFrames = 0;

  /// Null while there is no editor. It comes last, because it uses the rest as it goes. [main thread]
  std::shared_ptr<Gui> gui;

 private:
  void postEdit(uint16_t eventType, const Param& param, double value = 0);
};

extern const clap_plugin_params_t kParams;
extern const clap_plugin_audio_ports_t kAudioPorts;
extern const PluginRemoteControls kRemoteControls;
extern const PluginPortActivation kPortActivation;
extern const clap_plugin_note_ports_t kNotePorts;

clap_process_status CLAP_ABI process(const clap_plugin_t* plugin, const clap_process_t* process);
void CLAP_ABI flush(const clap_plugin_t* plugin, const clap_input_events_t* in, const clap_output_events_t* out);

}  // namespace foldline::clap
