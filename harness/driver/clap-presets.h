// A host's side of CLAP's presets. What the plugin says is noted as lines of words with tabs between them.
#pragma once

#include "../../plugin-host/clap/preset-api.h"
#include "clap-plugin.h"

namespace clap_presets {

using namespace foldline::clap;

inline std::string& heard() {
  static std::string lines;
  return lines;
}

inline std::string word(const char* text) { return text ? text : "null"; }
inline std::string word(int64_t number) { return std::to_string(number); }

template <class... Values>
bool note(const char* what, Values... values) {
  heard() += (std::string(what) + ... + ('\t' + word(values))) + '\n';
  return true;
}

inline constexpr HostPresetLoad kHost{
    [](const clap_host_t*, uint32_t, const char*, const char*, int32_t osError, const char* message) {
      note("error", osError, message);
    },
    [](const clap_host_t*, uint32_t kind, const char* location, const char* key) {
      note("loaded", kind, location, key);
    },
};

inline constexpr MetadataReceiver kReceiver{
    .data = nullptr,
    .onError = [](const MetadataReceiver*, int32_t osError, const char* message) { note("error", osError, message); },
    .beginPreset = [](const MetadataReceiver*, const char* name, const char* key) { return note("preset", name, key); },
    .addPluginId = [](const MetadataReceiver*, const UniversalPluginId* id) { note("plugin", id->abi, id->id); },
    .setSoundpackId = nullptr,
    .setFlags = [](const MetadataReceiver*, uint32_t flags) { note("flags", flags); },
    .addCreator = [](const MetadataReceiver*, const char* creator) { note("creator", creator); },
    .setDescription = nullptr,
    .setTimestamps = nullptr,
    .addFeature = [](const MetadataReceiver*, const char* feature) { note("feature", feature); },
    .addExtraInfo = nullptr,
};

inline bool declareFileType(const PresetIndexer*, const PresetFileType* type) { return note("type", type->extension); }

inline bool declareLocation(const PresetIndexer*, const PresetLocation* place) {
  return note("location", place->flags, place->kind, place->location);
}

inline bool discover(const std::string& library, uint32_t kind, const char* location) {
  const auto* factory = static_cast<const PresetFactory*>(clapEntry(library)->get_factory(kPresetFactoryIds[0]));
  require(factory && factory->count(factory) == 1, "there is not one provider of presets");
  const PresetIndexer indexer{CLAP_VERSION_INIT, "driver",        "",      "",     "", nullptr,
                              declareFileType,   declareLocation, nullptr, nullptr};
  const PresetProvider* provider = factory->create(factory, &indexer, factory->descriptor(factory, 0)->id);
  require(provider && provider->init(provider), "the provider of presets was not created");
  const bool described = provider->getMetadata(provider, kind, location, &kReceiver);
  provider->destroy(provider);
  return described;
}

/// The request is "load" or "discover", and a file's path or else a built-in preset's key.
inline void answer(const std::string& library, const clap_plugin_t* plugin, Reader& in, Writer& out) {
  const bool loads = in.text() == "load";
  const std::string path = in.text();
  const std::string key = in.text();
  const uint32_t kind = path.empty() ? kInPlugin : kInFile;
  const char* location = path.empty() ? nullptr : path.c_str();
  const auto* loader = extensionOf<PluginPresetLoad>(plugin, kPresetLoadIds[0]);
  out.numbers(loads ? loader->fromLocation(plugin, kind, location, key.empty() ? nullptr : key.c_str())
                    : discover(library, kind, location));
  out.bytes(std::exchange(heard(), {}));
}

}  // namespace clap_presets
