// What a CLAP host finds first. None of it starts an engine, so scanning is quick. [any thread]
#include <clap/entry.h>
#include <clap/plugin-factory.h>

#include <new>
#include <string_view>

#include "clap/instance.h"
#include "clap/preset-api.h"
#include "core/identity.h"

namespace foldline::clap {

namespace {

const char* features[] = {CLAP_PLUGIN_FEATURE_INSTRUMENT, CLAP_PLUGIN_FEATURE_SYNTHESIZER, CLAP_PLUGIN_FEATURE_STEREO,
                          nullptr};

constexpr clap_plugin_descriptor_t kDescriptor{
    .clap_version = CLAP_VERSION_INIT,
    .id = kClapId,
    .name = kProductName,
    .vendor = kVendor,
    .url = "",
    .manual_url = "",
    .support_url = "",
    .version = kVersion,
    .description = kDescription,
    .features = features,
};

uint32_t CLAP_ABI pluginCount(const clap_plugin_factory_t*) { return 1; }

const clap_plugin_descriptor_t* CLAP_ABI descriptor(const clap_plugin_factory_t*, uint32_t index) {
  return index == 0 ? &kDescriptor : nullptr;
}

const clap_plugin_t* CLAP_ABI create(const clap_plugin_factory_t*, const clap_host_t* host, const char* id) try {
  if (!host || !id || !clap_version_is_compatible(host->clap_version) || std::string_view(id) != kDescriptor.id)
    return nullptr;
  return &(new Instance(host, &kDescriptor))->plugin;
} catch (const std::bad_alloc&) {
  return nullptr;
}

constexpr clap_plugin_factory_t kFactory{pluginCount, descriptor, create};

bool CLAP_ABI initLibrary(const char*) { return true; }

void CLAP_ABI deinitLibrary() {}

const void* CLAP_ABI getFactory(const char* id) {
  if (id && isOneOf(id, kPresetFactoryIds)) return &kPresetFactory;
  return id && std::string_view(id) == CLAP_PLUGIN_FACTORY_ID ? &kFactory : nullptr;
}

}  // namespace

}  // namespace foldline::clap

const clap_plugin_entry_t clap_entry{CLAP_VERSION_INIT, foldline::clap::initLibrary, foldline::clap::deinitLibrary,
                                     foldline::clap::getFactory};
