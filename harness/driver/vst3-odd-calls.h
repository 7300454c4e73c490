// The calls of a careless VST3 host, on an active instance.
#pragma once

#include <cmath>

#include "vst3-plugin.h"

inline void tryFactory(const Vst3Plugin& plugin, OddCalls& calls) {
  const auto& factory = plugin.factory;
  v3_class_info info{};
  void* created = &info;
  const auto isNotCreated = [&](const uint8_t* classId, const uint8_t* iid) {
    return factory(&v3_plugin_factory::create_instance, classId, iid, &created) != V3_OK && !created;
  };
  calls.add("a second class", factory(&v3_plugin_factory::get_class_info, 1, &info) != V3_OK);
  calls.add("a class into null", factory(&v3_plugin_factory::get_class_info, 0, nullptr) != V3_OK);
  calls.add("an unknown class", isNotCreated(v3_bstream_iid, v3_component_iid));
  calls.add("an instance as a stream", isNotCreated(plugin.classInfo.class_id, v3_bstream_iid));
  v3_funknown** found = nullptr;
  calls.add("an interface with no ID", v3_cpp_obj_query_interface(plugin.component.object, nullptr, &found) != V3_OK);
}

inline void tryBuses(const Vst3Plugin& plugin, OddCalls& calls) {
  const auto& component = plugin.component;
  const auto& processor = plugin.processor;
  v3_bus_info bus{};
  v3_speaker_arrangement speakers[] = {V3_SPEAKER_M, V3_SPEAKER_L | V3_SPEAKER_R};
  const auto arrange = &v3_audio_processor::set_bus_arrangements;
  calls.add("an output that is not there",
            component(&v3_component::get_bus_info, V3_AUDIO, V3_OUTPUT, 99, &bus) != V3_OK);
  calls.add("bus -1", component(&v3_component::get_bus_info, V3_EVENT, V3_INPUT, -1, &bus) != V3_OK);
  calls.add("a bus into null", component(&v3_component::get_bus_info, V3_EVENT, V3_INPUT, 0, nullptr) != V3_OK);
  calls.add("buses of no medium", component(&v3_component::get_bus_count, 7, V3_OUTPUT) == 0);
  calls.add("activating an audio input", component(&v3_component::activate_bus, V3_AUDIO, V3_INPUT, 0, true) != V3_OK);
  calls.add("a stereo input", processor(arrange, speakers + 1, 1, speakers + 1, 1) == V3_FALSE);
  calls.add("no arrangement", processor(arrange, nullptr, 0, nullptr, 1) == V3_FALSE);
  calls.add("mono, which leaves stereo",
            processor(arrange, nullptr, 0, speakers, 1) == V3_FALSE &&
                processor(&v3_audio_processor::get_bus_arrangement, V3_OUTPUT, 0, speakers) == V3_OK &&
                speakers[0] == speakers[1]);
}

inline void trySetUp(const Vst3Plugin& plugin, OddCalls& calls) {
  const auto& processor = plugin.processor;
  v3_process_setup wide{V3_REALTIME, V3_SAMPLE_64, 64, 96000};
  calls.add("asking for 64 bits", processor(&v3_audio_processor::can_process_sample_size, V3_SAMPLE_64) == V3_FALSE);
  calls.add("setting up 64 bits", processor(&v3_audio_processor::setup_processing, &wide) == V3_FALSE);
  calls.add("no set-up", processor(&v3_audio_processor::setup_processing, nullptr) != V3_OK);
  calls.add("a second activation", plugin.component(&v3_component::set_active, true) == V3_OK);
}

inline void tryParams(const Vst3Plugin& plugin, OddCalls& calls) {
  using Controller = v3_edit_controller;
  constexpr v3_param_id kUnknown = 999'999;
  const auto& controller = plugin.controller;
  const int32_t count = controller(&Controller::get_parameter_count);
  v3_param_info info{};
  v3_str_128 text = {'1'};
  v3_param_id id = 0;
  calls.add("a parameter past the last", controller(&Controller::get_parameter_info, count, &info) != V3_OK);
  calls.add("parameter -1", controller(&Controller::get_parameter_info, -1, &info) != V3_OK);
  calls.add("a parameter into null", controller(&Controller::get_parameter_info, 0, nullptr) != V3_OK);
  calls.add("an unknown text", controller(&Controller::get_parameter_string_for_value, kUnknown, 0.0, text) != V3_OK);
  calls.add("a text into null", controller(&Controller::get_parameter_string_for_value, 0U, 0.0, nullptr) != V3_OK);
  calls.add("parsing into null", controller(&Controller::get_parameter_value_for_string, 0U, text, nullptr) != V3_OK);
  calls.add("setting an unknown ID", controller(&Controller::set_parameter_normalised, kUnknown, 0.0) != V3_OK);
  calls.add("setting NaN", controller(&Controller::set_parameter_normalised, 0U, double{NAN}) != V3_OK);
  const auto isUnmapped = [&](int32_t bus, int16_t channel, int16_t number) {
    return plugin.mapping(&v3_midi_mapping::get_midi_controller_assignment, bus, channel, number, &id) != V3_OK;
  };
  calls.add("controllers that MIDI lacks", isUnmapped(1, 0, 1) && isUnmapped(0, 16, 1) && isUnmapped(0, 0, 131));
  calls.add("a unit into null", plugin.units(&v3_unit_information::get_unit_info, 0, nullptr) != V3_OK);
  calls.add("a program of no list", plugin.units(&v3_unit_information::get_program_name, -1, 0, text) != V3_OK);
}

inline void tryStreams(const Vst3Plugin& plugin, OddCalls& calls) {
  StateStream stuck{{}, 0};
  Stream stream(stuck);
  for (v3_bstream** given : {static_cast<v3_bstream**>(nullptr), stream.as<v3_bstream>()}) {
    const std::string what = given ? " a stuck stream" : " null";
    calls.add("saving to" + what, plugin.component(&v3_component::get_state, given) != V3_OK);
    calls.add("loading" + what, plugin.component(&v3_component::set_state, given) != V3_OK);
    calls.add("the controller saving to" + what, plugin.controller(&v3_edit_controller::get_state, given) != V3_OK);
    calls.add("the controller loading" + what, plugin.controller(&v3_edit_controller::set_state, given) != V3_OK);
  }
}

inline void tryEditor(const Vst3Plugin& plugin, OddCalls& calls) {
  calls.add("a view with no name", !plugin.controller(&v3_edit_controller::create_view, nullptr));
  const Interface<v3_plugin_view> view{plugin.controller(&v3_edit_controller::create_view, "editor")};
  if (!view.object) return;
  calls.add("no parent", view(&v3_plugin_view::attached, nullptr, V3_VIEW_PLATFORM_TYPE_X11) != V3_OK);
  calls.add("a parent of another kind", view(&v3_plugin_view::attached, &calls, V3_VIEW_PLATFORM_TYPE_NSVIEW) != V3_OK);
  calls.add("a size into null", view(&v3_plugin_view::get_size, nullptr) != V3_OK);
  calls.add("resizing to null", view(&v3_plugin_view::on_size, nullptr) != V3_OK);
  calls.add("removing a view that has no window", view(&v3_plugin_view::removed) == V3_OK);
  calls.add("releasing it", v3_cpp_obj_unref(view.object) == 0);
}

/// Whether these were ignored shows in the sound and the state.
inline void tryEvents(const Vst3Plugin& plugin, OddCalls& calls) {
  EventList list;
  const auto add = [&](uint16_t type, int32_t offset) -> v3_event& {
    return list.events.emplace_back(v3_event{0, offset, 0, 0, type, {}});
  };
  add(V3_EVENT_NOTE_ON, -5).note_on = {16, 60, 0, 1, 0, -1};
  add(V3_EVENT_NOTE_ON, INT32_MAX).note_on = {0, 128, 0, 1, 0, -1};
  add(V3_EVENT_NOTE_ON, 0).note_on = {0, 61, NAN, NAN, 0, -1};
  add(V3_EVENT_DATA, 0).data = {9, 0, nullptr};
  add(V3_EVENT_LEGACY_MIDI_CC_OUT, 0).midi_cc_out = {200, -1, 0, 0};
  add(V3_EVENT_NOTE_EXP_VALUE, 0).note_exp_value = {2, -1, 1};
  add(V3_EVENT_NOTE_EXP_VALUE, 0).note_exp_value = {77, 1, NAN};
  add(V3_EVENT_CHORD, 0);
  v3_process_data data{};
  data.input_events = list.as<v3_event_list>();
  const auto process = [&](v3_process_data* block) {
    return onAudioThread([&] { return plugin.processor(&v3_audio_processor::process, block); });
  };
  calls.add("events that mean nothing", process(&data) == V3_OK);
  calls.add("no block", process(nullptr) != V3_OK);
  data.nframes = -1;
  calls.add("a block of -1 frames", process(&data) != V3_OK);
}

inline OddCalls makeOddCalls(const Vst3Plugin& plugin) {
  OddCalls calls;
  for (const auto attempt : {tryFactory, tryBuses, trySetUp, tryParams, tryStreams, tryEditor, tryEvents})
    attempt(plugin, calls);
  return calls;
}
