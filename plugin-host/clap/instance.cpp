// The life cycle of a CLAP instance, and its small extensions.
#include "clap/instance.h"

#include <clap/ext/latency.h>

#include <cmath>
#include <string_view>

#include "clap/preset-api.h"

namespace foldline::clap {

namespace {

// [main thread]
bool CLAP_ABI saveState(const clap_plugin_t* plugin, const clap_ostream_t* stream) {
  return stream && Instance::of(plugin).core.saveState(
                       [stream](const uint8_t* bytes, size_t size) { return stream->write(stream, bytes, size); });
}

// [main thread]
bool CLAP_ABI loadState(const clap_plugin_t* plugin, const clap_istream_t* stream) {
  Instance& instance = Instance::of(plugin);
  const auto read = [stream](uint8_t* bytes, size_t size) { return stream->read(stream, bytes, size); };
  if (!stream || !instance.core.loadState(read)) return false;
  // The restored patchboard may sound by itself, and only a block may tell of the new tail.
  instance.wakeAudio();
  instance.notify(kValuesChanged | kTextsChanged);
  instance.host->request_callback(instance.host);
  return true;
}

// [main thread]
uint32_t CLAP_ABI latencyFrames(const clap_plugin_t*) { return Catalog::get().latencyFrames; }

// [main or audio thread]
uint32_t CLAP_ABI tailFrames(const clap_plugin_t* plugin) { return Instance::of(plugin).core.tailFrames(); }

// [main thread]
bool CLAP_ABI needsRealtime(const clap_plugin_t*) { return false; }

// [main thread]
bool CLAP_ABI setRenderMode(const clap_plugin_t* plugin, int32_t mode) {
  if (mode != kRenderRealtime && mode != kRenderOffline) return false;
  Instance::of(plugin).core.setOffline(mode == kRenderOffline);
  return true;
}

// [main thread]
bool CLAP_ABI voiceInfo(const clap_plugin_t* plugin, VoiceInfo* info) {
  if (info) *info = {Instance::of(plugin).core.voiceCount(), Catalog::get().voiceCapacity, kSupportsOverlappingNotes};
  return info != nullptr;
}

constexpr PluginVoiceInfo kVoiceInfo{voiceInfo};
constexpr clap_plugin_state_t kState{saveState, loadState};
constexpr clap_plugin_latency_t kLatency{latencyFrames};
constexpr PluginTail kTail{tailFrames};
constexpr PluginRender kRender{needsRealtime, setRenderMode};

// [main thread] The first moment at which the host may be asked for its extensions.
bool CLAP_ABI init(const clap_plugin_t* plugin) {
  Instance& instance = Instance::of(plugin);
  const clap_host_t* host = instance.host;
  instance.hostParams = static_cast<const clap_host_params_t*>(host->get_extension(host, CLAP_EXT_PARAMS));
  instance.hostState = static_cast<const clap_host_state_t*>(host->get_extension(host, CLAP_EXT_STATE));
  instance.hostTail = static_cast<const HostTail*>(host->get_extension(host, kTailExtension));
  instance.hostVoiceInfo = static_cast<const HostVoiceInfo*>(host->get_extension(host, kVoiceInfoExtension));
  for (const char* id : {kContextMenuExtension, kContextMenuDraft}) {
    if (!instance.hostMenus) instance.hostMenus = static_cast<const HostContextMenu*>(host->get_extension(host, id));
  }
  return true;
}

// [main thread, inactive]
void CLAP_ABI destroy(const clap_plugin_t* plugin) {
  // An editor that was left open closes now, and must not ask the host for calls on an instance that is gone.
  Instance& instance = Instance::of(plugin);
  instance.hostParams = nullptr;
  instance.hostState = nullptr;
  instance.hostVoiceInfo = nullptr;
  instance.hostMenus = nullptr;
  instance.active = false;
  delete &instance;
}

// [main thread, inactive]
bool CLAP_ABI activate(const clap_plugin_t* plugin, double sampleRate, uint32_t, uint32_t) {
  Instance& instance = Instance::of(plugin);
  // The audio thread may be inside the player.
  if (instance.active) return false;
  instance.active = instance.core.player().activate(sampleRate);
  instance.reportedTailFrames = instance.core.tailFrames();
  return instance.active;
}

// [main thread, active]
void CLAP_ABI deactivate(const clap_plugin_t* plugin) { Instance::of(plugin).active = false; }

// [audio thread] Hosts call these two around each sleep, so they must not reset anything.
bool CLAP_ABI startProcessing(const clap_plugin_t*) { return true; }
void CLAP_ABI stopProcessing(const clap_plugin_t*) {}

// [audio thread]
void CLAP_ABI reset(const clap_plugin_t* plugin) { Instance::of(plugin).core.player().reset(); }

// [any thread]
const void* CLAP_ABI getExtension(const clap_plugin_t*, const char* id) {
  const std::string_view name = id ? id : "";
  if (name == CLAP_EXT_AUDIO_PORTS) return &kAudioPorts;
  if (name == CLAP_EXT_NOTE_PORTS) return &kNotePorts;
  if (name == CLAP_EXT_PARAMS) return &kParams;
  if (name == CLAP_EXT_STATE) return &kState;
  if (isOneOf(name, kPresetLoadIds)) return &kPresetLoad;
  if (name == CLAP_EXT_LATENCY) return &kLatency;
  if (name == kTailExtension) return &kTail;
  if (name == kRenderExtension) return &kRender;
  if (name == kVoiceInfoExtension) return &kVoiceInfo;
  if (name == kRemoteControlsExtension || name == kRemoteControlsDraft) return &kRemoteControls;
  if (name == kPortActivationExtension || name == kPortActivationDraft) return &kPortActivation;
  if (name == CLAP_EXT_GUI && windowApi()) return &kGui;
  if (name == CLAP_EXT_TIMER_SUPPORT) return &kTimerSupport;
  return nullptr;
}

// [main thread]
void CLAP_ABI onMainThread(const clap_plugin_t* plugin) {
  Instance& instance = Instance::of(plugin);
  instance.core.deliverNotices();
  if (instance.editMissed.exchange(false)) instance.notify(kValuesChanged | kStateChanged);
  tickGui(plugin);
}

}  // namespace

Instance::Instance(const clap_host_t* clapHost, const clap_plugin_descriptor_t* descriptor)
    : plugin{descriptor,      this,           init,  destroy, activate,     deactivate,
             startProcessing, stopProcessing, reset, process, getExtension, onMainThread},
      host(clapHost),
      pendingSelectors(Catalog::get().params.size(), NAN) {}

void Instance::beginEdit(const Param& param) { postEdit(CLAP_EVENT_PARAM_GESTURE_BEGIN, param); }

void Instance::performEdit(const Param& param, double value) { postEdit(CLAP_EVENT_PARAM_VALUE, param, value); }

void Instance::endEdit(const Param& param) { postEdit(CLAP_EVENT_PARAM_GESTURE_END, param); }

void Instance::postEdit(uint16_t eventType, const Param& param, double value) {
  edits.forget();
  edits.post({eventType, static_cast<uint32_t>(Catalog::get().indexOf(param.id)), value});
  if (hostParams) hostParams->request_flush(host);
}

void Instance::notify(uint32_t notices) {
  clap_param_rescan_flags rescan = 0;
  if (notices & kValuesChanged) rescan |= CLAP_PARAM_RESCAN_VALUES;
  if (notices & kTextsChanged) rescan |= CLAP_PARAM_RESCAN_TEXT;
  if (hostParams && rescan != 0) hostParams->rescan(host, rescan);
  if (hostState && (notices & kStateChanged)) hostState->mark_dirty(host);
  if (hostVoiceInfo && (notices & kVoiceCountChanged)) hostVoiceInfo->changed(host);
}

void Instance::wakeAudio() {
  // The request would also switch on a plugin that the user has switched off.
  if (active) host->request_process(host);
}

}  // namespace foldline::clap
