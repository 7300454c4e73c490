// IEditController and IMidiMapping: the engine's parameters, and after them the MIDI proxies.
#include <charconv>

#include "vst3/instance.h"
#include "vst3/normalized.h"
#include "vst3/streams.h"
#include "vst3/utf16.h"
#include "vst3/view.h"

namespace foldline::vst3 {

namespace {

/// The controller's own state is this byte, then the program of each channel.
constexpr uint8_t kControllerStateVersion = 1;
using ControllerState = std::array<uint8_t, 1 + kChannelCount>;

struct Found {
  const Param* param;  // null for a proxy or an unknown ID
  uint32_t index;
  std::optional<MidiProxy> proxy;
};

Found find(v3_param_id id) {
  const int32_t found = Catalog::get().indexOf(id);
  if (found < 0) return {nullptr, 0, MidiProxy::withId(id)};
  const auto index = static_cast<uint32_t>(found);
  return {&Catalog::get().params[index], index, std::nullopt};
}

// [main thread] The component has loaded the same bytes into the same core.
v3_result V3_API setComponentState(void*, v3_bstream**) { return V3_OK; }

// [main thread]
v3_result V3_API setState(void* self, v3_bstream** stream) {
  if (!stream) return V3_INVALID_ARG;
  ControllerState state{};
  const Core::StreamReader read = readerFor(stream);
  for (uint8_t& byte : state) {
    if (read(&byte, 1) != 1) return V3_FALSE;
  }
  if (state[0] != kControllerStateVersion) return V3_FALSE;
  for (size_t channel = 0; channel < kChannelCount; channel++)
    Instance::of(self).savedPrograms[channel] = state[1 + channel] & 0x7F;
  return V3_OK;
}

// [main thread]
v3_result V3_API getState(void* self, v3_bstream** stream) {
  if (!stream) return V3_INVALID_ARG;
  ControllerState state{kControllerStateVersion};
  for (uint8_t channel = 0; channel < kChannelCount; channel++)
    state[1U + channel] = static_cast<uint8_t>(Instance::of(self).core.program(channel));
  const Core::StreamWriter write = writerFor(stream);
  return std::ranges::all_of(state, [&](const uint8_t& byte) { return write(&byte, 1) == 1; }) ? V3_OK : V3_FALSE;
}

// [main thread]
int32_t V3_API paramCount(void*) { return static_cast<int32_t>(Catalog::get().params.size() + MidiProxy::kCount); }

/// Made once, because JUCE hosts ask again whenever they need a name: pedalboard millions of times while loading.
const std::vector<v3_param_info>& engineParamInfos() {
  static const std::vector<v3_param_info> infos = [] {
    std::vector<v3_param_info> all;
    all.reserve(Catalog::get().params.size());
    for (const Param& param : Catalog::get().params) {
      v3_param_info& info = all.emplace_back();
      info.param_id = param.id;
      copyAsUtf16(param.name, info.title);
      copyAsUtf16(param.name, info.short_title);
      info.step_count = stepCount(param);
      info.default_normalised_value = toNormalized(param, param.defaultValue);
      info.unit_id = groupUnitId(param.group);
      info.flags = V3_PARAM_CAN_AUTOMATE | (param.is(kList) ? V3_PARAM_IS_LIST : 0);
    }
    return all;
  }();
  return infos;
}

void describe(MidiProxy proxy, v3_param_info& info) {
  info = {};
  info.param_id = proxy.id();
  copyAsUtf16(proxy.name(), info.title);
  copyAsUtf16(proxy.name(), info.short_title);
  info.step_count = proxy.isProgram() ? proxy.maxValue() : 0;
  info.default_normalised_value = proxy.toNormalized(proxy.restValue());
  info.unit_id = channelUnitId(proxy.channel);
  info.flags = V3_PARAM_IS_HIDDEN | (proxy.isProgram() ? V3_PARAM_PROGRAM_CHANGE | V3_PARAM_IS_LIST : 0);
}

// [main thread]
v3_result V3_API paramInfo(void* self, int32_t position, v3_param_info* info) {
  if (!info || position < 0 || position >= paramCount(self)) return V3_INVALID_ARG;
  const std::vector<Param>& params = Catalog::get().params;
  const auto index = static_cast<uint32_t>(position);
  if (index < params.size()) *info = engineParamInfos()[index];
  else describe(MidiProxy::atPosition(index - static_cast<uint32_t>(params.size())), *info);
  return V3_OK;
}

// [main thread]
v3_result V3_API valueToText(void* self, v3_param_id id, double normalized, v3_str_128 output) {
  const auto [param, index, proxy] = find(id);
  if (!output || std::isnan(normalized) || (!param && !proxy)) return V3_INVALID_ARG;
  Core& core = Instance::of(self).core;
  std::string text;
  if (param) text = core.mirror().formatParam(index, toPlain(*param, normalized));
  else if (!proxy->isProgram()) text = std::to_string(proxy->toValue(normalized));
  else text = core.mirror().formatParam(core.programParam(proxy->channel), proxy->toValue(normalized));
  copyAsUtf16(text, {output, kStringLength});
  return V3_OK;
}

// [any thread]
double V3_API normalizedToPlain(void*, v3_param_id id, double normalized) {
  const auto [param, index, proxy] = find(id);
  if (param) return toPlain(*param, normalized);
  // Not rounded, so that a reading is still one after a round trip.
  return proxy ? normalized * proxy->maxValue() : normalized;
}

// [any thread]
double V3_API plainToNormalized(void*, v3_param_id id, double plain) {
  const auto [param, index, proxy] = find(id);
  if (param) return toNormalized(*param, plain);
  return proxy ? std::clamp(plain / proxy->maxValue(), 0.0, 1.0) : plain;
}

// [main thread]
v3_result V3_API textToValue(void* self, v3_param_id id, int16_t* input, double* normalized) {
  const auto [param, index, proxy] = find(id);
  if (!input || !normalized || (!param && !proxy)) return V3_INVALID_ARG;
  const std::string text = fromUtf16(input);
  std::optional<double> plain;
  if (Core& core = Instance::of(self).core; param || proxy->isProgram()) {
    plain = core.mirror().parseParam(param ? index : core.programParam(proxy->channel), text);
  } else if (int value = 0; std::from_chars(text.data(), text.data() + text.size(), value).ec == std::errc{}) {
    plain = value;
  }
  if (!plain) return V3_FALSE;
  *normalized = plainToNormalized(self, id, *plain);
  return V3_OK;
}

// [any thread]
double V3_API getNormalized(void* self, v3_param_id id) {
  Instance& instance = Instance::of(self);
  const auto [param, index, proxy] = find(id);
  if (param) return toNormalized(*param, instance.core.paramValue(index));
  if (!proxy) return 0;
  return proxy->reading(proxy->isProgram() ? instance.core.program(proxy->channel) : proxy->restValue());
}

// [main thread; any thread while running]
v3_result V3_API setNormalized(void* self, v3_param_id id, double normalized) {
  Instance& instance = Instance::of(self);
  const auto [param, index, proxy] = find(id);
  if (std::isnan(normalized) || (!param && !proxy)) return V3_INVALID_ARG;
  if (!param || param->is(kTrigger)) return V3_OK;
  const double present = instance.core.paramValue(index);
  const double value = toPlainNear(*param, normalized, present);
  // While blocks run, this is a late copy of what they carry, and acting on it would disturb automation. Otherwise it
  // may be all that we hear before the project is saved.
  if (instance.running) instance.core.expectParam(index, value);
  else if (value != present) instance.core.setParamFromHost(index, value);
  return V3_OK;
}

// [main thread]
v3_result V3_API setHandler(void* self, v3_component_handler** handler) {
  Instance::of(self).handler = Reference(handler);
  return V3_OK;
}

// [main thread]
v3_plugin_view** V3_API createView(void* self, const char* name) {
  return name && std::string_view(name) == "editor" ? createEditorView(Instance::of(self)) : nullptr;
}

// [any thread]
v3_result V3_API controllerAssignment(void*, int32_t bus, int16_t channel, int16_t controller, v3_param_id* id) {
  const std::optional<MidiProxy> proxy = MidiProxy::forController(channel, controller);
  if (!id || bus != 0 || !proxy) return V3_FALSE;
  *id = proxy->id();
  return V3_TRUE;
}

}  // namespace

const PluginVtable<v3_edit_controller> kController{
    Instance::Facet::kUnknown,
    {Instance::initialize, Instance::terminate},
    {setComponentState, setState, getState, paramCount, paramInfo, valueToText, textToValue, normalizedToPlain,
     plainToNormalized, getNormalized, setNormalized, setHandler, createView},
};

const Vtable<v3_midi_mapping> kMidiMapping{Instance::Facet::kUnknown, {controllerAssignment}};

}  // namespace foldline::vst3
