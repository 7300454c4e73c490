// A CLAP library, and the extensions of one instance.
#pragma once

#include <clap/entry.h>
#include <clap/ext/audio-ports.h>
#include <clap/ext/note-ports.h>
#include <clap/plugin-factory.h>

#include <map>
#include <string_view>

#include "hosted-plugin.h"

inline constexpr const char* kClapPluginId = "org.foldline.foldline";

inline const clap_plugin_entry_t* clapEntry(const std::string& path) {
  static std::map<std::string, const clap_plugin_entry_t*> entries;
  if (!entries[path]) {
    entries[path] = static_cast<const clap_plugin_entry_t*>(findSymbol(path, "clap_entry"));
    require(entries[path]->init(path.c_str()), "the library did not start");
  }
  return entries[path];
}

inline const clap_plugin_factory_t* clapFactory(const std::string& path) {
  return static_cast<const clap_plugin_factory_t*>(clapEntry(path)->get_factory(CLAP_PLUGIN_FACTORY_ID));
}

template <class Extension>
const Extension* extensionOf(const clap_plugin_t* plugin, const char* id) {
  const void* found = plugin->get_extension(plugin, id);
  require(found != nullptr, "an extension is missing");
  return static_cast<const Extension*>(found);
}

/// The host relies on what it checks here.
inline void checkPorts(const clap_plugin_t* plugin) {
  const auto* audio = extensionOf<clap_plugin_audio_ports_t>(plugin, CLAP_EXT_AUDIO_PORTS);
  clap_audio_port_info_t output{};
  require(audio->count(plugin, true) == 0 && audio->count(plugin, false) >= 1 &&
              audio->get(plugin, 0, false, &output) && output.flags == CLAP_AUDIO_PORT_IS_MAIN &&
              output.channel_count == 2 && std::string_view(output.port_type) == CLAP_PORT_STEREO &&
              output.in_place_pair == CLAP_INVALID_ID,
          "the first audio port is not a stereo output of 32 bits");
  const auto* notes = extensionOf<clap_plugin_note_ports_t>(plugin, CLAP_EXT_NOTE_PORTS);
  for (const bool isInput : {true, false}) {
    clap_note_port_info_t port{};
    require(notes->count(plugin, isInput) == 1 && notes->get(plugin, 0, isInput, &port) &&
                (port.supported_dialects & CLAP_NOTE_DIALECT_MIDI) &&
                (port.supported_dialects & port.preferred_dialect),
            "the note ports are not one each way that takes MIDI");
  }
}
