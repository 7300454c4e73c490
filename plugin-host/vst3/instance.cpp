#include "vst3/instance.h"

#include "vst3/normalized.h"

namespace foldline::vst3 {

namespace {

constexpr uint64_t kTimerPeriodMs = 100;

// [main thread]
void V3_API onTimer(void* self) { Instance::of(self).core.deliverNotices(); }

// The run loop must not keep the instance alive, so the timer's references are not counted. It stops with the instance.
uint32_t V3_API uncounted(void*) { return 1; }

v3_result V3_API queryTimer(void* self, const v3_tuid iid, void** found) {
  *found = v3_tuid_match(iid, v3_funknown_iid) || v3_tuid_match(iid, v3_timer_handler_iid) ? self : nullptr;
  return *found ? V3_OK : V3_NO_INTERFACE;
}

constexpr Vtable<v3_timer_handler> kTimer{{queryTimer, uncounted, uncounted}, {onTimer}};

v3_timer_handler** timerOf(Instance& instance) { return reinterpret_cast<v3_timer_handler**>(&instance.timer); }

}  // namespace

Instance::Instance()
    : component{&kComponent, this},
      processor{&kProcessor, this},
      contextRequirements{&kContextRequirements, this},
      controller{&kController, this},
      midiMapping{&kMidiMapping, this},
      units{&kUnits, this},
      timer{&kTimer, this} {}

Instance::~Instance() { stopTimer(); }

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
  };
  for (const auto& [id, facet] : interfaces) {
    if (v3_tuid_match(iid, id)) return facet;
  }
  return nullptr;
}

uint32_t Instance::release() {
  const uint32_t left = --references;
  if (left == 0) delete this;
  return left;
}

v3_result Instance::initialize(void* self, v3_funknown** context) {
  // VST3 has no call by which the audio thread can reach the main thread. A Linux host may lend its run loop instead.
  Instance& instance = of(self);
  if (instance.runLoop) return V3_OK;
  auto loop = Reference<v3_run_loop>::query(context, v3_run_loop_iid);
  if (loop && invoke(loop.get(), &v3_run_loop::register_timer, timerOf(instance), kTimerPeriodMs) == V3_OK) {
    instance.runLoop = std::move(loop);
  }
  return V3_OK;
}

v3_result Instance::terminate(void* self) {
  of(self).stopTimer();
  of(self).handler = {};
  return V3_OK;
}

void Instance::stopTimer() {
  if (runLoop) invoke(runLoop.get(), &v3_run_loop::unregister_timer, timerOf(*this));
  runLoop = {};
}

void Instance::beginEdit(const Param& param) {
  if (handler) invoke(handler.get(), &v3_component_handler::begin_edit, param.id);
}

void Instance::performEdit(const Param& param, double value) {
  if (handler) invoke(handler.get(), &v3_component_handler::perform_edit, param.id, toNormalized(param, value));
}

void Instance::endEdit(const Param& param) {
  if (handler) invoke(handler.get(), &v3_component_handler::end_edit, param.id);
}

void Instance::notify(uint32_t notices) {
  if (!handler) return;
  // VST3 has no flag for texts alone.
  if (notices & (kValuesChanged | kTextsChanged)) {
    invoke(handler.get(), &v3_component_handler::restart_component, V3_RESTART_PARAM_VALUES_CHANGED);
  }
  if (notices & kStateChanged) {
    const auto handler2 = Reference<v3_component_handler2>::query(handler.get(), v3_component_handler2_iid);
    if (handler2) invoke(handler2.get(), &v3_component_handler2::set_dirty, v3_bool{1});
  }
}

}  // namespace foldline::vst3
