#include "vst3/instance.h"

#include "vst3/normalized.h"
#include "vst3/view.h"

namespace foldline::vst3 {

Instance::Instance(v3_run_loop** factoryLoop)
    : component{&kComponent, this},
      processor{&kProcessor, this},
      contextRequirements{&kContextRequirements, this},
      controller{&kController, this},
      midiMapping{&kMidiMapping, this},
      units{&kUnits, this},
      noteExpressions{&kNoteExpressions, this},
      physicalUi{&kPhysicalUi, this},
      factoryLoop_(factoryLoop) {
  std::ranges::fill(savedPrograms, kUnknown);
}

void* Instance::findInterface(const v3_tuid iid) {
  const std::pair<const uint8_t*, Facet*> interfaces[] = {
      {v3_funknown_iid, &component},
      {v3_plugin_base_iid, &component},
      {v3_component_iid, &component},
      {v3_audio_processor_iid, &processor},
      {v3_process_context_requirements_iid, &contextRequirements},
      {v3_edit_controller_iid, &controller},
      {v3_midi_mapping_iid, &midiMapping},
      {v3_unit_information_iid, &units},
      {kNoteExpressionControllerIid, &noteExpressions},
      {kPhysicalUiMappingIid, &physicalUi},
  };
  for (const auto& [id, facet] : interfaces) {
    if (v3_tuid_match(iid, id)) return facet;
  }
  return nullptr;
}

v3_result Instance::initialize(void* self, v3_funknown** context) {
  of(self).noticeTimer.start(context, of(self).factoryLoop_.get());
  return V3_OK;
}

v3_result Instance::terminate(void* self) {
  detachEditorView(of(self));
  of(self).noticeTimer.stop();
  of(self).handler = {};
  of(self).activeSampleRate = 0;
  of(self).running = false;
  return V3_OK;
}

void Instance::deliverNotices() {
  core.deliverNotices();
  // VST3 has no flag for the tail, and the one for latency would cut the sound. Hosts that keep asking need none.
  const int64_t knownTail = knownTailFrames;
  if (notePrograms() || (knownTail != kUnknown && knownTail != core.tailFrames())) notify(kValuesChanged);
}

bool Instance::notePrograms() {
  bool changed = false;
  for (uint8_t channel = 0; channel < kChannelCount; channel++) {
    const int32_t program = core.program(channel);
    changed |= knownPrograms[channel].exchange(program) != program;
  }
  return changed;
}

void Instance::resumeHostCalls() {
  holdingHostCalls_ = false;
  if (const uint32_t notices = heldNotices_.exchange(0); notices != 0) notify(notices);
}

bool Instance::mayCallHost(uint32_t noticesIfNot) {
  if (!holdingHostCalls_) return static_cast<bool>(handler);
  heldNotices_ |= noticesIfNot;
  return false;
}

void Instance::beginEdit(const Param& param) {
  if (mayCallHost(0)) invoke(handler.get(), &v3_component_handler::begin_edit, param.id);
}

void Instance::performEdit(const Param& param, double value) {
  if (!mayCallHost(kValuesChanged | kStateChanged)) return;
  invoke(handler.get(), &v3_component_handler::perform_edit, param.id, toNormalized(param, value));
}

void Instance::endEdit(const Param& param) {
  if (mayCallHost(0)) invoke(handler.get(), &v3_component_handler::end_edit, param.id);
}

void Instance::notify(uint32_t notices) {
  if (!mayCallHost(notices)) return;
  // VST3 has no flag for texts alone.
  if (notices & (kValuesChanged | kTextsChanged)) {
    notePrograms();
    knownTailFrames = kUnknown;
    invoke(handler.get(), &v3_component_handler::restart_component, V3_RESTART_PARAM_VALUES_CHANGED);
  }
  if (notices & (kProgramNamesChanged | kTextsChanged)) {
    constexpr int32_t kAllPrograms = -1;
    const auto lists = Reference<UnitHandler>::query(handler.get(), kUnitHandlerIid);
    for (int32_t channel = 0; lists && channel < kChannelCount; channel++)
      invoke(lists.get(), &UnitHandler::programListChanged, programListId(channel), kAllPrograms);
  }
  if (notices & kStateChanged) {
    const auto handler2 = Reference<v3_component_handler2>::query(handler.get(), v3_component_handler2_iid);
    if (handler2) invoke(handler2.get(), &v3_component_handler2::set_dirty, v3_bool{1});
  }
}

}  // namespace foldline::vst3
