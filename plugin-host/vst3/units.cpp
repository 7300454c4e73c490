// IUnitInfo: a unit for each group of parameters, then one for each MIDI channel. Cubase and hosts like it find the
// parameter for a channel's program changes through its unit, which must have a program list. [main thread]
#include "vst3/instance.h"
#include "vst3/utf16.h"

namespace foldline::vst3 {

namespace {

constexpr int32_t kRootUnit = 0;
constexpr int32_t kNone = -1;
constexpr int32_t kProgramCount = 128;
constexpr uint32_t kGroupIdBit = 0x4000'0000;

std::string channelName(int32_t channel) { return "MIDI Channel " + std::to_string(channel + 1); }

int32_t V3_API unitCount(void*) { return static_cast<int32_t>(Catalog::get().groups.size()) + kChannelCount; }

v3_result V3_API unitInfo(void* self, int32_t position, v3_unit_info* info) {
  if (!info || position < 0 || position >= unitCount(self)) return V3_INVALID_ARG;
  const std::vector<Group>& groups = Catalog::get().groups;
  if (const int32_t channel = position - static_cast<int32_t>(groups.size()); channel >= 0) {
    *info = {channelUnitId(static_cast<uint8_t>(channel)), kRootUnit, {}, programListId(channel)};
    copyAsUtf16(channelName(channel), info->name);
  } else {
    const auto group = static_cast<uint32_t>(position);
    *info = {groupUnitId(group), group == 0 ? kNone : groupUnitId(groups[group].parent), {}, kNone};
    copyAsUtf16(group == 0 ? "Root" : groups[group].name, info->name);
  }
  return V3_OK;
}

int32_t V3_API programListCount(void*) { return kChannelCount; }

v3_result V3_API programListInfo(void*, int32_t channel, v3_program_list_info* info) {
  if (!info || channel < 0 || channel >= kChannelCount) return V3_INVALID_ARG;
  *info = {programListId(channel), {}, kProgramCount};
  copyAsUtf16(channelName(channel), info->name);
  return V3_OK;
}

v3_result V3_API programName(void* self, int32_t listId, int32_t program, v3_str_128 name) {
  const std::optional<MidiProxy> proxy = MidiProxy::withId(static_cast<uint32_t>(listId));
  if (!name || !proxy || !proxy->isProgram() || program < 0 || program >= kProgramCount) return V3_INVALID_ARG;
  Core& core = Instance::of(self).core;
  copyAsUtf16(core.mirror().formatParam(core.programParam(proxy->channel), program), {name, kStringLength});
  return V3_OK;
}

v3_result V3_API programInfo(void*, int32_t, int32_t, const char*, v3_str_128) { return V3_FALSE; }

v3_result V3_API hasPitchNames(void*, int32_t, int32_t) { return V3_FALSE; }

v3_result V3_API pitchName(void*, int32_t, int32_t, int16_t, v3_str_128) { return V3_FALSE; }

int32_t V3_API selectedUnit(void*) { return kRootUnit; }

v3_result V3_API selectUnit(void*, int32_t) { return V3_FALSE; }

v3_result V3_API unitByBus(void*, int32_t mediaType, int32_t direction, int32_t bus, int32_t channel, int32_t* unitId) {
  if (!unitId || mediaType != V3_EVENT || direction != V3_INPUT || bus != 0) return V3_FALSE;
  if (channel < 0 || channel >= kChannelCount) return V3_FALSE;
  *unitId = channelUnitId(static_cast<uint8_t>(channel));
  return V3_TRUE;
}

v3_result V3_API setProgramData(void*, int32_t, int32_t, v3_bstream**) { return V3_NOT_IMPLEMENTED; }

}  // namespace

int32_t groupUnitId(uint32_t group) {
  if (group == 0) return kRootUnit;
  uint32_t hash = 2166136261;  // FNV-1a
  for (const char letter : Catalog::get().groups[group].path) hash = (hash ^ static_cast<uint8_t>(letter)) * 16777619;
  return static_cast<int32_t>(kGroupIdBit | hash % kGroupIdBit);
}

int32_t channelUnitId(uint8_t channel) { return channel + 1; }

/// A list has the ID of its parameter, as in Steinberg's own plugins.
int32_t programListId(int32_t channel) {
  return static_cast<int32_t>(MidiProxy{static_cast<uint8_t>(channel), MidiProxy::kProgram}.id());
}

const Vtable<v3_unit_information> kUnits{
    Instance::Facet::kUnknown,
    {unitCount, unitInfo, programListCount, programListInfo, programName, programInfo, hasPitchNames, pitchName,
     selectedUnit, selectUnit, unitByBus, setProgramData},
};

}  // namespace foldline::vst3
