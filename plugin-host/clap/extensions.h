// The parts of CLAP that the headers from DPF leave out, declared from the specification. Later headers have them too,
// so they stand under names of our own.
#pragma once

#include <clap/plugin.h>

namespace foldline::clap {

inline constexpr uint32_t kParamIsEnum = 1U << 16;

inline constexpr const char* kTailExtension = "clap.tail";

struct PluginTail {
  uint32_t(CLAP_ABI* get)(const clap_plugin_t* plugin);
};

struct HostTail {
  void(CLAP_ABI* changed)(const clap_host_t* host);
};

inline constexpr const char* kRenderExtension = "clap.render";
inline constexpr int32_t kRenderRealtime = 0;
inline constexpr int32_t kRenderOffline = 1;

struct PluginRender {
  bool(CLAP_ABI* hasHardRealtimeRequirement)(const clap_plugin_t* plugin);
  bool(CLAP_ABI* set)(const clap_plugin_t* plugin, int32_t mode);
};

}  // namespace foldline::clap
