// CLAP's preset loading and preset discovery, which the headers from DPF leave out, declared from the specification.
#pragma once

#include <clap/plugin.h>

#include <array>
#include <string_view>

namespace foldline::clap {

// Each ID is followed by that of its last draft, which is the same interface.
inline constexpr std::array<const char*, 2> kPresetLoadIds{"clap.preset-load/2", "clap.preset-load.draft/2"};
inline constexpr std::array<const char*, 2> kPresetFactoryIds{"clap.preset-discovery-factory/2",
                                                              "clap.preset-discovery-factory/draft-2"};

enum LocationKind : uint32_t { kInFile, kInPlugin };
enum PresetFlag : uint32_t { kFactoryContent = 1, kUserContent = 2 };

struct PluginPresetLoad {
  bool(CLAP_ABI* fromLocation)(const clap_plugin_t* plugin, uint32_t kind, const char* location, const char* key);
};

struct HostPresetLoad {
  void(CLAP_ABI* onError)(const clap_host_t* host, uint32_t kind, const char* location, const char* key,
                          int32_t osError, const char* message);
  void(CLAP_ABI* loaded)(const clap_host_t* host, uint32_t kind, const char* location, const char* key);
};

struct UniversalPluginId {
  const char* abi;
  const char* id;
};

struct MetadataReceiver {
  void* data;
  void(CLAP_ABI* onError)(const MetadataReceiver*, int32_t osError, const char* message);
  bool(CLAP_ABI* beginPreset)(const MetadataReceiver*, const char* name, const char* key);
  void(CLAP_ABI* addPluginId)(const MetadataReceiver*, const UniversalPluginId* id);
  void(CLAP_ABI* setSoundpackId)(const MetadataReceiver*, const char* id);
  void(CLAP_ABI* setFlags)(const MetadataReceiver*, uint32_t flags);
  void(CLAP_ABI* addCreator)(const MetadataReceiver*, const char* creator);
  void(CLAP_ABI* setDescription)(const MetadataReceiver*, const char* description);
  void(CLAP_ABI* setTimestamps)(const MetadataReceiver*, uint64_t created, uint64_t modified);
  void(CLAP_ABI* addFeature)(const MetadataReceiver*, const char* feature);
  void(CLAP_ABI* addExtraInfo)(const MetadataReceiver*, const char* key, const char* value);
};

struct PresetFileType {
  const char* name;
  const char* description;
  const char* extension;
};

struct PresetLocation {
  uint32_t flags;
  const char* name;
  uint32_t kind;
  const char* location;
};

struct PresetIndexer {
  clap_version_t version;
  const char* name;
  const char* vendor;
  const char* url;
  const char* ownVersion;
  void* data;
  bool(CLAP_ABI* declareFileType)(const PresetIndexer*, const PresetFileType* type);
  bool(CLAP_ABI* declareLocation)(const PresetIndexer*, const PresetLocation* location);
  bool(CLAP_ABI* declareSoundpack)(const PresetIndexer*, const void* soundpack);
  const void*(CLAP_ABI* getExtension)(const PresetIndexer*, const char* id);
};

struct ProviderDescriptor {
  clap_version_t version;
  const char* id;
  const char* name;
  const char* vendor;
};

struct PresetProvider {
  const ProviderDescriptor* descriptor;
  void* data;
  bool(CLAP_ABI* init)(const PresetProvider*);
  void(CLAP_ABI* destroy)(const PresetProvider*);
  bool(CLAP_ABI* getMetadata)(const PresetProvider*, uint32_t kind, const char* location,
                              const MetadataReceiver* receiver);
  const void*(CLAP_ABI* getExtension)(const PresetProvider*, const char* id);
};

struct PresetFactory {
  uint32_t(CLAP_ABI* count)(const PresetFactory*);
  const ProviderDescriptor*(CLAP_ABI* descriptor)(const PresetFactory*, uint32_t index);
  const PresetProvider*(CLAP_ABI* create)(const PresetFactory*, const PresetIndexer* indexer, const char* id);
};

inline bool isOneOf(std::string_view id, const std::array<const char*, 2>& ids) { return id == ids[0] || id == ids[1]; }

extern const PluginPresetLoad kPresetLoad;
extern const PresetFactory kPresetFactory;

}  // namespace foldline::clap
