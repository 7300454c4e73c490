// Loads the preset that a host names.
#include <new>

#include "clap/instance.h"
#include "clap/preset-api.h"
#include "core/preset-reader.h"

namespace foldline::clap {

namespace {

Preset find(uint32_t kind, const char* location, const char* key) {
  if (kind == kInFile && location) return PresetReader().readFile(location);
  if (kind == kInPlugin && key) return PresetReader().readBuiltIn(key);
  throw PresetError("The host named neither a file nor a built-in preset.");
}

// [main thread]
bool CLAP_ABI fromLocation(const clap_plugin_t* plugin, uint32_t kind, const char* location, const char* key) try {
  Instance& instance = Instance::of(plugin);
  const clap_host_t* host = instance.host;
  const HostPresetLoad* listener = nullptr;
  for (const char* id : kPresetLoadIds) {
    if (!listener) listener = static_cast<const HostPresetLoad*>(host->get_extension(host, id));
  }
  try {
    if (const Refusal refusal = instance.core.command(find(kind, location, key).command); refusal != 0)
      throw PresetError(instance.core.mirror().refusalText(refusal));
    instance.core.mirror().publishTail();
  } catch (const PresetError& error) {
    if (listener) listener->onError(host, kind, location, key, error.osError, error.what());
    return false;
  }
  if (listener) listener->loaded(host, kind, location, kind == kInPlugin ? key : nullptr);
  return true;
} catch (const std::bad_alloc&) {
  return false;
}

}  // namespace

const PluginPresetLoad kPresetLoad{fromLocation};

}  // namespace foldline::clap
