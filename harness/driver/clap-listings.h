// What a CLAP plugin says of itself through extensions that the headers lack. They are declared here apart from the
// plugin's own declarations, so that each checks the other.
#pragma once

#include <clap/ext/params.h>

#include "clap-plugin.h"

struct RemotePage {
  char sectionName[256];
  uint32_t pageId;
  char pageName[256];
  uint32_t paramIds[8];
  bool isForPreset;
};

struct PluginRemoteControls {
  uint32_t(CLAP_ABI* count)(const clap_plugin_t*);
  bool(CLAP_ABI* get)(const clap_plugin_t*, uint32_t, RemotePage*);
};

struct VoiceCounts {
  uint32_t count;
  uint32_t capacity;
  uint64_t flags;
};

struct PluginVoiceInfo {
  bool(CLAP_ABI* get)(const clap_plugin_t*, VoiceCounts*);
};

struct PluginPortActivation {
  bool(CLAP_ABI* canActivateWhileProcessing)(const clap_plugin_t*);
  bool(CLAP_ABI* setActive)(const clap_plugin_t*, bool isInput, uint32_t port, bool active, uint32_t sampleSize);
};

inline Listing listPages(const clap_plugin_t* plugin) {
  const auto* pages = extensionOf<PluginRemoteControls>(plugin, "clap.remote-controls/2");
  Listing rows;
  RemotePage page{};
  for (uint32_t index = 0; pages->get(plugin, index, &page); index++) {
    require(!page.isForPreset, "a page belongs to a preset");
    rows.push_back({std::string(page.sectionName) + "/" + page.pageName, {static_cast<double>(page.pageId)}});
    for (const uint32_t id : page.paramIds) {
      if (id != CLAP_INVALID_ID) rows.back().numbers.push_back(id);
    }
  }
  require(rows.size() == pages->count(plugin), "the pages are not as many as their count");
  return rows;
}

inline Listing listVoices(const clap_plugin_t* plugin) {
  VoiceCounts voices{};
  require(extensionOf<PluginVoiceInfo>(plugin, "clap.voice-info")->get(plugin, &voices), "there is no voice info");
  return {rowOf("", voices.count, voices.capacity, voices.flags)};
}

inline Listing listModulatable(const clap_plugin_t* plugin) {
  const auto* params = extensionOf<clap_plugin_params_t>(plugin, CLAP_EXT_PARAMS);
  Listing rows;
  clap_param_info_t info{};
  for (uint32_t index = 0; params->get_info(plugin, index, &info); index++) {
    if (info.flags & CLAP_PARAM_IS_MODULATABLE)
      rows.push_back(rowOf(info.name, info.id, (info.flags & CLAP_PARAM_IS_MODULATABLE_PER_NOTE_ID) != 0));
  }
  return rows;
}

inline Listing listOutputs(const clap_plugin_t* plugin) {
  const auto* ports = extensionOf<clap_plugin_audio_ports_t>(plugin, CLAP_EXT_AUDIO_PORTS);
  Listing rows;
  clap_audio_port_info_t port{};
  for (uint32_t index = 0; ports->get(plugin, index, false, &port); index++) {
    require(port.id == index, "a port's ID is not its position");
    rows.push_back(rowOf(port.name, port.channel_count, (port.flags & CLAP_AUDIO_PORT_IS_MAIN) != 0));
  }
  return rows;
}
