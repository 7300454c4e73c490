// The parts of CLAP that the headers from DPF leave out, declared from the specification. Later headers have them too,
// so they stand under names of our own.
#pragma once

#include <clap/id.h>
#include <clap/plugin.h>
#include <clap/string-sizes.h>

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

// Older hosts know some extensions by the name of their last draft, which has the same layout.

inline constexpr const char* kRemoteControlsExtension = "clap.remote-controls/2";
inline constexpr const char* kRemoteControlsDraft = "clap.remote-controls.draft/2";

struct RemoteControlsPage {
  char section[CLAP_NAME_SIZE];
  clap_id id;
  char name[CLAP_NAME_SIZE];
  clap_id paramIds[8];
  bool isForPreset;
};

struct PluginRemoteControls {
  uint32_t(CLAP_ABI* count)(const clap_plugin_t* plugin);
  bool(CLAP_ABI* get)(const clap_plugin_t* plugin, uint32_t index, RemoteControlsPage* page);
};

inline constexpr const char* kVoiceInfoExtension = "clap.voice-info";
inline constexpr uint64_t kSupportsOverlappingNotes = 1;

struct VoiceInfo {
  uint32_t count;
  uint32_t capacity;
  uint64_t flags;
};

struct PluginVoiceInfo {
  bool(CLAP_ABI* get)(const clap_plugin_t* plugin, VoiceInfo* info);
};

struct HostVoiceInfo {
  void(CLAP_ABI* changed)(const clap_host_t* host);
};

inline constexpr const char* kPortActivationExtension = "clap.audio-ports-activation/2";
inline constexpr const char* kPortActivationDraft = "clap.audio-ports-activation/draft-2";

struct PluginPortActivation {
  bool(CLAP_ABI* canActivateWhileProcessing)(const clap_plugin_t* plugin);
  bool(CLAP_ABI* setActive)(const clap_plugin_t* plugin, bool isInput, uint32_t index, bool active,
                            uint32_t sampleBits);
};

inline constexpr const char* kContextMenuExtension = "clap.context-menu/1";
inline constexpr const char* kContextMenuDraft = "clap.context-menu.draft/0";
inline constexpr uint32_t kMenuTargetParam = 1;

struct MenuTarget {
  uint32_t kind;
  clap_id id;
};

enum class MenuItemKind : uint32_t { Entry, CheckEntry, Separator, BeginSubmenu, EndSubmenu, Title };

struct MenuEntry {
  const char* label;
  bool isEnabled;
  clap_id action;
};

struct MenuCheckEntry {
  const char* label;
  bool isEnabled;
  bool isChecked;
  clap_id action;
};

/// Of a submenu, or a title.
struct MenuHeading {
  const char* label;
  bool isEnabled;
};

struct MenuBuilder {
  void* context;
  bool(CLAP_ABI* addItem)(const MenuBuilder* builder, MenuItemKind kind, const void* data);
  bool(CLAP_ABI* supports)(const MenuBuilder* builder, MenuItemKind kind);
};

struct HostContextMenu {
  bool(CLAP_ABI* populate)(const clap_host_t* host, const MenuTarget* target, const MenuBuilder* builder);
  bool(CLAP_ABI* perform)(const clap_host_t* host, const MenuTarget* target, clap_id action);
  bool(CLAP_ABI* canPopup)(const clap_host_t* host);
  bool(CLAP_ABI* popup)(const clap_host_t* host, const MenuTarget* target, int32_t screen, int32_t x, int32_t y);
};

}  // namespace foldline::clap
