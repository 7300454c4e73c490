#include "core/preset-reader.h"

#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>

#include "core/json-text.h"

/// Pairs of a name and a file, ended by null. scripts/build/native-engine.ts writes them.
extern "C" const char* const foldline_presets[][2];

namespace foldline {

namespace {

// These repeat dsp/preset/format.ts and lib/files/limits.ts.
enum class EntryKind : uint8_t { Null, Number, Text, Group };
constexpr uint8_t kMaxDepth = 12;
constexpr size_t kLargestFileBytes = size_t{16} << 20;

template <class Value>
std::string_view bytesOf(const Value& value) {
  return {reinterpret_cast<const char*>(&value), sizeof value};
}

Bytes asBytes(std::string_view text) { return {reinterpret_cast<const uint8_t*>(text.data()), text.size()}; }

void addEntry(std::string& outline, uint8_t depth, EntryKind kind, std::string_view name, std::string_view content) {
  outline.append(bytesOf(depth)).append(bytesOf(kind));
  outline.append(bytesOf(static_cast<uint32_t>(name.size()))).append(bytesOf(static_cast<uint32_t>(content.size())));
  outline.append(name).append(content);
}

// NOLINTNEXTLINE(misc-no-recursion): kMaxDepth bounds it.
void addMembers(std::string& outline, const nlohmann::json& group, uint8_t depth) {
  for (const auto& [name, value] : group.items()) {
    if (value.is_string()) {
      addEntry(outline, depth, EntryKind::Text, name, value.get_ref<const std::string&>());
    } else if (value.is_number() || value.is_boolean()) {
      const double number = value.is_number() ? value.get<double>() : static_cast<double>(value.get<bool>());
      addEntry(outline, depth, EntryKind::Number, name, bytesOf(number));
    } else {
      addEntry(outline, depth, value.is_null() ? EntryKind::Null : EntryKind::Group, name, {});
      if (value.is_structured() && depth < kMaxDepth) addMembers(outline, value, depth + 1);
    }
  }
}

template <class Number>
Number numberAt(Bytes file, uint64_t at) {
  if (at > file.size() || file.size() - at < sizeof(Number)) throw PresetError("The .vstpreset file is cut short.");
  Number number{};
  std::memcpy(&number, &file[at], sizeof number);
  return number;
}

/// The component's chunk if it is a .vstpreset (lib/preset/vstpreset.ts has the layout), or else all of it.
Bytes unwrapped(Bytes file) {
  if (file.size() < 4 || std::memcmp(file.data(), "VST3", 4) != 0) return file;
  const auto listAt = numberAt<uint64_t>(file, 40);
  uint64_t at = listAt + 8;
  for (auto count = numberAt<uint32_t>(file, listAt + 4); count > 0; count--, at += 20) {
    if (bytesOf(numberAt<uint32_t>(file, at)) != "Comp") continue;
    const auto offset = numberAt<uint64_t>(file, at + 4);
    const auto size = numberAt<uint64_t>(file, at + 12);
    if (offset <= file.size() && size <= file.size() - offset) return file.subspan(offset, size);
  }
  throw PresetError("The .vstpreset file holds no sound.");
}

void addTexts(std::vector<std::string>& texts, const nlohmann::json& document, const char* name) {
  const auto found = document.find(name);
  if (found == document.end()) return;
  // A single value counts as a list of one.
  for (const nlohmann::json& item : *found) {
    if (item.is_string() && !item.get_ref<const std::string&>().empty()) texts.push_back(item);
  }
}

}  // namespace

Preset PresetReader::read(Bytes file) {
  const nlohmann::json document = parseJsonObject(unwrapped(file));
  std::string outline;
  addMembers(outline, document, 0);
  if (!engine_ || engine_->trapped()) engine_ = std::make_unique<Engine>();
  if (!engine_->setInput(asBytes(outline))) throw PresetError("It holds more than any preset can.");
  const auto length = static_cast<int32_t>(engine_->call(w2c_engine_readPreset, outline.size()));
  if (engine_->trapped()) throw PresetError("The engine could not read it.");
  const Bytes result = engine_->output(static_cast<size_t>(std::abs(length)));
  if (length < 0) throw PresetError({result.begin(), result.end()});

  // The engine has seen to it that these are texts.
  Preset preset{document.value("name", ""), document.value("author", ""), {}, {result.begin(), result.end()}};
  addTexts(preset.keywords, document, "category");
  addTexts(preset.keywords, document, "tags");
  return preset;
}

Preset PresetReader::readFile(std::string_view utf8Path) {
  std::filesystem::path path;
  size_t size = 0;
  try {
    path = std::u8string(utf8Path.begin(), utf8Path.end());
    // This also refuses a pipe, whose opening would wait for a writer.
    size = std::filesystem::file_size(path);
  } catch (const std::filesystem::filesystem_error& error) {
    throw PresetError("The file could not be read: " + error.code().message() + '.', error.code().value());
  }
  if (size > kLargestFileBytes) throw PresetError("The file is larger than 16 MB, so it was not read.");
  std::string bytes(size, '\0');
  if (!std::ifstream(path, std::ios::binary).read(bytes.data(), static_cast<std::streamsize>(size))) {
    const int error = errno;
    throw PresetError("The file could not be read: " + std::generic_category().message(error) + '.', error);
  }
  return read(asBytes(bytes));
}

Preset PresetReader::readBuiltIn(std::string_view name) {
  for (const auto* preset = foldline_presets; (*preset)[0]; preset++) {
    if (name == (*preset)[0]) return read(asBytes((*preset)[1]));
  }
  throw PresetError("There is no built-in preset of that name.");
}

std::vector<std::string_view> builtInPresetNames() {
  std::vector<std::string_view> names;
  for (const auto* preset = foldline_presets; (*preset)[0]; preset++) names.emplace_back((*preset)[0]);
  return names;
}

}  // namespace foldline
