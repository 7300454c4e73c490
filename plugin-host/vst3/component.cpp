// IComponent and the set-up calls of IAudioProcessor: buses, activation and state.
#include "vst3/instance.h"
#include "vst3/streams.h"
#include "vst3/utf16.h"

namespace foldline::vst3 {

namespace {

constexpr v3_speaker_arrangement kStereo = V3_SPEAKER_L | V3_SPEAKER_R;

// [main thread] A host that gets no class asks this object for its controller.
v3_result V3_API getControllerClassId(void*, v3_tuid) { return V3_NOT_IMPLEMENTED; }

// [main thread]
v3_result V3_API setIoMode(void*, int32_t) { return V3_NOT_IMPLEMENTED; }

// [main thread]
int32_t V3_API busCount(void*, int32_t mediaType, int32_t direction) {
  if (mediaType == V3_EVENT) return direction == V3_INPUT || direction == V3_OUTPUT;
  return mediaType == V3_AUDIO && direction == V3_OUTPUT ? static_cast<int32_t>(Catalog::get().outputs.size()) : 0;
}

bool busExists(int32_t mediaType, int32_t direction, int32_t index) {
  return index >= 0 && index < busCount(nullptr, mediaType, direction);
}

// [main thread]
v3_result V3_API busInfo(void*, int32_t mediaType, int32_t direction, int32_t index, v3_bus_info* info) {
  if (!info || !busExists(mediaType, direction, index)) return V3_INVALID_ARG;
  *info = {mediaType, direction, mediaType == V3_AUDIO ? 2 : kChannelCount, {}, V3_MAIN, V3_DEFAULT_ACTIVE};
  if (index > 0) {
    info->bus_type = V3_AUX;
    info->flags = 0;
  }
  const char* eventBusName = direction == V3_INPUT ? "MIDI In" : "SysEx Out";
  copyAsUtf16(mediaType == V3_AUDIO ? Catalog::get().outputs[static_cast<size_t>(index)].c_str() : eventBusName,
              info->bus_name);
  return V3_OK;
}

// [main thread]
v3_result V3_API routingInfo(void*, v3_routing_info* input, v3_routing_info* output) {
  if (!input || !output || !busExists(input->media_type, V3_INPUT, input->bus_idx)) return V3_INVALID_ARG;
  *output = {V3_AUDIO, 0, -1};
  return V3_OK;
}

// [main thread, or the audio thread in Ardour] For the main output, `process` goes by what it is given.
v3_result V3_API activateBus(void* self, int32_t mediaType, int32_t direction, int32_t index, v3_bool active) {
  if (!busExists(mediaType, direction, index)) return V3_INVALID_ARG;
  if (mediaType == V3_EVENT && direction == V3_OUTPUT) Instance::of(self).sysexBusActive = active != 0;
  if (mediaType == V3_AUDIO) Instance::of(self).activeOutputs.set(static_cast<uint32_t>(index), active != 0);
  return V3_OK;
}

// [main thread, not processing]
v3_result V3_API setActive(void* self, v3_bool active) {
  Instance& instance = Instance::of(self);
  // A repeated call must leave the player alone, since blocks may be running.
  if (active && instance.activeSampleRate > 0 && instance.activeSampleRate == instance.sampleRate) return V3_OK;
  instance.running = false;
  instance.activeSampleRate = 0;
  if (!active) return V3_OK;
  instance.resetDue = false;
  if (!instance.core.player().activate(instance.sampleRate)) return V3_FALSE;
  instance.activeSampleRate = instance.sampleRate;
  return V3_OK;
}

// [main thread] Hosts reread the values by themselves, and some would take a notice for an edit.
v3_result V3_API setState(void* self, v3_bstream** stream) {
  if (!stream) return V3_INVALID_ARG;
  Instance& instance = Instance::of(self);
  if (!instance.core.loadState(readerFor(stream))) return V3_FALSE;
  instance.notePrograms();
  return V3_OK;
}

// [main thread]
v3_result V3_API getState(void* self, v3_bstream** stream) {
  if (!stream) return V3_INVALID_ARG;
  return Instance::of(self).core.saveState(writerFor(stream)) ? V3_OK : V3_FALSE;
}

// [main thread, or the audio thread in Ardour]
v3_result V3_API setArrangements(void*, v3_speaker_arrangement*, int32_t inputCount, v3_speaker_arrangement* outputs,
                                 int32_t outputCount) {
  if (inputCount != 0 || !outputs || outputCount < 1 || !busExists(V3_AUDIO, V3_OUTPUT, outputCount - 1))
    return V3_FALSE;
  return std::count(outputs, outputs + outputCount, kStereo) == outputCount ? V3_TRUE : V3_FALSE;
}

// [main thread]
v3_result V3_API getArrangement(void*, int32_t direction, int32_t index, v3_speaker_arrangement* arrangement) {
  if (!arrangement || !busExists(V3_AUDIO, direction, index)) return V3_INVALID_ARG;
  *arrangement = kStereo;
  return V3_OK;
}

// [main thread]
v3_result V3_API canProcessSampleSize(void*, int32_t size) { return size == V3_SAMPLE_32 ? V3_TRUE : V3_FALSE; }

// [any thread]
uint32_t V3_API latencyFrames(void*) { return Catalog::get().latencyFrames; }

// [main thread, inactive]
v3_result V3_API setupProcessing(void* self, v3_process_setup* setup) {
  if (!setup) return V3_INVALID_ARG;
  if (setup->symbolic_sample_size != V3_SAMPLE_32) return V3_FALSE;
  Instance& instance = Instance::of(self);
  // This is the call that may refuse a rate, and only the engine knows which it can play.
  if (instance.activeSampleRate == 0 && !instance.core.player().activate(setup->sample_rate)) return V3_FALSE;
  instance.sampleRate = setup->sample_rate;
  instance.core.setOffline(setup->process_mode == V3_OFFLINE);
  return V3_OK;
}

// [main or audio thread] Off and on again is VST3's reset. It is left to `process`, which alone may touch the player.
v3_result V3_API setProcessing(void* self, v3_bool processing) {
  if (!processing) {
    Instance::of(self).running = false;
    Instance::of(self).resetDue = true;
  }
  return V3_OK;
}

// [any thread]
uint32_t V3_API tailFrames(void* self) {
  const uint32_t frames = Instance::of(self).core.tailFrames();
  Instance::of(self).knownTailFrames = frames;
  return frames;
}

// [main thread]
uint32_t V3_API contextRequirements(void*) {
  return V3_PROCESS_CTX_NEED_TRANSPORT_STATE | V3_PROCESS_CTX_NEED_TEMPO | V3_PROCESS_CTX_NEED_PROJECT_TIME;
}

}  // namespace

const PluginVtable<v3_component> kComponent{
    Instance::Facet::kUnknown,
    {Instance::initialize, Instance::terminate},
    {getControllerClassId, setIoMode, busCount, busInfo, routingInfo, activateBus, setActive, setState, getState},
};

const Vtable<v3_audio_processor> kProcessor{
    Instance::Facet::kUnknown,
    {setArrangements, getArrangement, canProcessSampleSize, latencyFrames, setupProcessing, setProcessing, process,
     tailFrames},
};

const Vtable<v3_process_context_requirements> kContextRequirements{Instance::Facet::kUnknown, {contextRequirements}};

}  // namespace foldline::vst3
