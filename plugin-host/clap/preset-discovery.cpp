// Tells a host's browser of the built-in presets and of those in the user's library. [any one thread for a provider]
#include <clap/plugin-features.h>

#include <new>

#include "clap/preset-api.h"
#include "core/identity.h"
#include "core/preset-reader.h"
#include "editor/services/files.h"

namespace foldline::clap {

namespace {

constexpr ProviderDescriptor kDescriptor{CLAP_VERSION_INIT, "org.foldline.presets", "Foldline presets", kVendor};
constexpr PresetFileType kFileType{"Foldline preset", "A whole sound", "foldline"};
constexpr UniversalPluginId kPluginId{"clap", kClapId};

struct Provider {
  static Provider& of(const PresetProvider* provider) { return *static_cast<Provider*>(provider->data); }

  PresetProvider api;
  const PresetIndexer* indexer;
  PresetReader reader{};
  std::string userFolder{};
};

/// Empty if it cannot be made.
std::string userFolder() try { return textOf(libraryFolder()); } catch (const std::runtime_error&) {
  return {};
}

bool CLAP_ABI init(const PresetProvider* self) try {
  Provider& provider = Provider::of(self);
  const PresetIndexer* indexer = provider.indexer;
  const PresetLocation builtIn{kFactoryContent, "Foldline's built-in presets", kInPlugin, nullptr};
  indexer->declareFileType(indexer, &kFileType);
  indexer->declareLocation(indexer, &builtIn);
  // Hosts remember the locations and watch them, so the folder must be there before the first preset is saved.
  provider.userFolder = userFolder();
  if (provider.userFolder.empty()) return true;
  const PresetLocation user{kUserContent, "Foldline library", kInFile, provider.userFolder.c_str()};
  indexer->declareLocation(indexer, &user);
  return true;
} catch (const std::exception&) {
  return false;
}

void CLAP_ABI destroy(const PresetProvider* self) { delete &Provider::of(self); }

/// False if the host wants no more.
bool describe(const Preset& preset, bool isBuiltIn, const MetadataReceiver* receiver) {
  if (!receiver->beginPreset(receiver, preset.name.c_str(), isBuiltIn ? preset.name.c_str() : nullptr)) return false;
  receiver->addPluginId(receiver, &kPluginId);
  receiver->setFlags(receiver, isBuiltIn ? kFactoryContent : kUserContent);
  if (!preset.author.empty()) receiver->addCreator(receiver, preset.author.c_str());
  receiver->addFeature(receiver, CLAP_PLUGIN_FEATURE_INSTRUMENT);
  for (const std::string& keyword : preset.keywords) receiver->addFeature(receiver, keyword.c_str());
  return true;
}

bool CLAP_ABI getMetadata(const PresetProvider* self, uint32_t kind, const char* location,
                          const MetadataReceiver* receiver) try {
  if (!receiver || (kind != kInPlugin && (kind != kInFile || !location))) return false;
  PresetReader& reader = Provider::of(self).reader;
  if (kind == kInFile) {
    describe(reader.readFile(location), false, receiver);
    return true;
  }
  for (const std::string_view name : builtInPresetNames()) {
    if (!describe(reader.readBuiltIn(name), true, receiver)) break;
  }
  return true;
} catch (const PresetError& error) {
  receiver->onError(receiver, error.osError, error.what());
  return false;
} catch (const std::bad_alloc&) {
  return false;
}

const void* CLAP_ABI getExtension(const PresetProvider*, const char*) { return nullptr; }

uint32_t CLAP_ABI providerCount(const PresetFactory*) { return 1; }

const ProviderDescriptor* CLAP_ABI descriptor(const PresetFactory*, uint32_t index) {
  return index == 0 ? &kDescriptor : nullptr;
}

const PresetProvider* CLAP_ABI create(const PresetFactory*, const PresetIndexer* indexer, const char* id) {
  if (!indexer || !id || std::string_view(id) != kDescriptor.id) return nullptr;
  auto* provider =
      new (std::nothrow) Provider{{&kDescriptor, nullptr, init, destroy, getMetadata, getExtension}, indexer};
  if (!provider) return nullptr;
  provider->api.data = provider;
  return &provider->api;
}

}  // namespace

const PresetFactory kPresetFactory{providerCount, descriptor, create};

}  // namespace foldline::clap
