#pragma once

#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

#include "core/engine.h"

namespace foldline {

/// Its text names the cause, in words for the user.
struct PresetError : std::runtime_error {
  explicit PresetError(const std::string& cause, int32_t systemError = 0)
      : std::runtime_error(cause), osError(systemError) {}

  int32_t osError;
};

struct Preset {
  std::string name;
  std::string author;
  /// Its category and its tags.
  std::vector<std::string> keywords;
  /// For `Core::command`.
  std::vector<uint8_t> command;
};

/// Turns a preset's JSON into an outline (dsp/preset/format.ts) for an engine of its own, which judges it.
/// Its calls throw `PresetError` and `std::bad_alloc`. [not the audio thread]
class PresetReader {
 public:
  /// Takes a .foldline file, or a .vstpreset that holds one.
  Preset read(Bytes file);
  /// The path is UTF-8.
  Preset readFile(std::string_view path);
  Preset readBuiltIn(std::string_view name);

 private:
  std::unique_ptr<Engine> engine_;
};

std::vector<std::string_view> builtInPresetNames();

}  // namespace foldline
