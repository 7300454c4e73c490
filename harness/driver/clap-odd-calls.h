// The calls of a careless CLAP host, on an active instance.
#pragma once

#include <clap/ext/gui.h>
#include <clap/ext/params.h>
#include <clap/ext/state.h>

#include "clap-events.h"
#include "clap-plugin.h"

inline void tryFactory(const std::string& path, const clap_host_t& host, OddCalls& calls) {
  const clap_plugin_factory_t* factory = clapFactory(path);
  clap_host_t earlyHost = host;
  earlyHost.clap_version = {0, 9, 0};
  calls.add("an unknown factory", !clapEntry(path)->get_factory("clap.plugin-factory.x"));
  calls.add("a second descriptor", !factory->get_plugin_descriptor(factory, 1));
  calls.add("a longer plugin ID", !factory->create_plugin(factory, &host, "org.foldline.foldline.x"));
  calls.add("no plugin ID", !factory->create_plugin(factory, &host, nullptr));
  calls.add("a host from before CLAP 1", !factory->create_plugin(factory, &earlyHost, kClapPluginId));
}

inline void tryPorts(const clap_plugin_t* plugin, OddCalls& calls) {
  const auto* audio = extensionOf<clap_plugin_audio_ports_t>(plugin, CLAP_EXT_AUDIO_PORTS);
  const auto* notes = extensionOf<clap_plugin_note_ports_t>(plugin, CLAP_EXT_NOTE_PORTS);
  clap_audio_port_info_t audioPort{};
  clap_note_port_info_t notePort{};
  calls.add("an audio input", !audio->get(plugin, 0, true, &audioPort));
  calls.add("an output past the last", !audio->get(plugin, audio->count(plugin, false), false, &audioPort));
  calls.add("an audio port into null", !audio->get(plugin, 0, false, nullptr));
  calls.add("a second note port", !notes->get(plugin, 1, true, &notePort));
  calls.add("a note port into null", !notes->get(plugin, 0, true, nullptr));
}

inline void tryParams(const clap_plugin_t* plugin, OddCalls& calls) {
  const auto* params = extensionOf<clap_plugin_params_t>(plugin, CLAP_EXT_PARAMS);
  clap_param_info_t info{};
  double value = 0;
  char text[] = "########";
  calls.add("a parameter past the last", !params->get_info(plugin, params->count(plugin), &info));
  calls.add("a parameter into null", !params->get_info(plugin, 0, nullptr));
  calls.add("the value of an unknown ID", !params->get_value(plugin, CLAP_INVALID_ID, &value));
  calls.add("a value into null", !params->get_value(plugin, 0, nullptr));
  calls.add("a text into null", !params->value_to_text(plugin, 0, 0, nullptr, 8));
  calls.add("a text into no room", !params->value_to_text(plugin, 0, 0, text, 0));
  calls.add("the text of NaN", !params->value_to_text(plugin, 0, NAN, text, 8));
  calls.add("a text into 3 bytes", params->value_to_text(plugin, 0, -12, text, 3) && !text[2] && text[3] == '#');
  calls.add("parsing null", !params->text_to_value(plugin, 0, nullptr, &value));
  calls.add("parsing into null", !params->text_to_value(plugin, 0, "-6", nullptr));
}

inline void tryStreams(const clap_plugin_t* plugin, OddCalls& calls) {
  const auto* state = extensionOf<clap_plugin_state_t>(plugin, CLAP_EXT_STATE);
  const clap_ostream_t failingOut{nullptr, [](const clap_ostream_t*, const void*, uint64_t) { return int64_t{-1}; }};
  const clap_ostream_t fullOut{nullptr, [](const clap_ostream_t*, const void*, uint64_t) { return int64_t{0}; }};
  const clap_istream_t failingIn{nullptr, [](const clap_istream_t*, void*, uint64_t) { return int64_t{-1}; }};
  calls.add("saving to null", !state->save(plugin, nullptr));
  calls.add("saving to a failing stream", !state->save(plugin, &failingOut));
  calls.add("saving to a full stream", !state->save(plugin, &fullOut));
  calls.add("loading null", !state->load(plugin, nullptr));
  calls.add("loading a failing stream", !state->load(plugin, &failingIn));
}

inline void tryEditor(const clap_plugin_t* plugin, OddCalls& calls) {
  const auto* gui = static_cast<const clap_plugin_gui_t*>(plugin->get_extension(plugin, CLAP_EXT_GUI));
  if (!gui) return;
  const clap_window_t foreign{CLAP_WINDOW_API_COCOA, {}};
  uint32_t extent = 0;
  gui->destroy(plugin);
  calls.add("the size of no editor", !gui->get_size(plugin, &extent, &extent));
  calls.add("showing no editor", !gui->show(plugin));
  calls.add("a floating editor", !gui->create(plugin, CLAP_WINDOW_API_X11, true));
  calls.add("an editor of no kind", !gui->create(plugin, nullptr, false));
  calls.add("the preferred kind into null", !gui->get_preferred_api(plugin, nullptr, nullptr));
  require(gui->create(plugin, CLAP_WINDOW_API_X11, false), "the editor was not created");
  calls.add("a size into null", !gui->get_size(plugin, nullptr, nullptr));
  calls.add("adjusting null", !gui->adjust_size(plugin, nullptr, nullptr));
  calls.add("hints into null", !gui->get_resize_hints(plugin, nullptr));
  calls.add("a scale of NaN", !gui->set_scale(plugin, NAN));
  calls.add("no parent", !gui->set_parent(plugin, nullptr));
  calls.add("a parent of another kind", !gui->set_parent(plugin, &foreign));
  gui->destroy(plugin);
}

/// Whether these were ignored shows in the sound and the state.
inline void tryEvents(const clap_plugin_t* plugin, OddCalls& calls) {
  const std::vector<Event> events{
      {0, EventKind::Param, -1, -1, -1, 0, -40, {}},     {0, EventKind::Sysex, -1, -1, -1, 0, 0, {}},
      {0, EventKind::NoteOn, 16, 60, -1, 0, 1, {}},      {0, EventKind::NoteOn, 0, 128, -1, 0, 1, {}},
      {0, EventKind::NoteOn, -1, -1, -1, 0, 1, {}},      {0, EventKind::NoteOn, 0, 61, -1, 0, NAN, {}},
      {0, EventKind::NoteOff, -2, 999, -1, 0, 0, {}},    {0, EventKind::Expression, -1, -1, -1, 99, 1, {}},
      {0, EventKind::Midi, -1, -1, -1, 0, 0, {0, 60, 9}}};
  ClapInput input(events, 0, 0);
  input.header(0).space_id = 0xB33F;
  const clap_process_t block{-1, 0, nullptr, nullptr, nullptr, 0, 0, &input.list, nullptr};
  calls.add("events that mean nothing", onAudioThread([&] { return plugin->process(plugin, &block); }) != 0);
  calls.add("no block", onAudioThread([&] { return plugin->process(plugin, nullptr); }) == CLAP_PROCESS_ERROR);
}

inline OddCalls makeOddCalls(const std::string& path, const clap_host_t& host, const clap_plugin_t* plugin) {
  OddCalls calls;
  calls.add("a second activation", !plugin->activate(plugin, 96000, 1, 64));
  calls.add("an extension with no name", !plugin->get_extension(plugin, nullptr));
  tryFactory(path, host, calls);
  tryPorts(plugin, calls);
  tryParams(plugin, calls);
  tryStreams(plugin, calls);
  tryEditor(plugin, calls);
  tryEvents(plugin, calls);
  return calls;
}
