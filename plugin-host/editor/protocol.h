// iPlug2's web messages, as far as the page and the plugin use them. ui/bridge/plugin/protocol.ts is the other side.
#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/host-menu.h"

namespace foldline {

struct PageMessage {
  enum class Kind { BeginEdit, SetParam, EndEdit, Midi, Sysex, Connect, Command, Mark, OpenMenu, ChooseFromMenu };

  Kind kind;
  /// A parameter's index, a mark, or a position in the host's menu.
  uint32_t number = 0;
  /// 0 to 1.
  double value = 0;
  std::vector<uint8_t> bytes{};
  /// The pointer's place in the window, 0 to 1.
  double across = 0;
  double down = 0;
};

/// Nothing if it is not a message, or if any field is missing or out of range.
std::optional<PageMessage> readPageMessage(std::string_view json, size_t paramCount);

/// The `msgTag` of a SAMFD.
enum class PluginTag { Image = 1, Monitor, Complaint, HostMenu };

// These give statements for the page to run.
std::string paramCall(uint32_t index, double normalized);
std::string menuCall(const HostMenu& menu);
std::string dataCall(PluginTag tag, std::span<const uint8_t> bytes);

}  // namespace foldline
