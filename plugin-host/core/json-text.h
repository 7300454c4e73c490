// JSON as text editors save it. It takes the encodings that `decodeText` of lib/text.ts does.
#pragma once

#include <algorithm>
#include <nlohmann/json.hpp>
#include <string>
#include <string_view>

#include "core/preset-reader.h"

namespace foldline {

namespace json_text {

/// A zero ends the text, and so does the mark that DOS put there. Byte-order marks are dropped.
template <class Text>
Text unitsOf(Bytes bytes, bool isBigEndian) {
  constexpr size_t kWidth = sizeof(typename Text::value_type);
  Text text;
  for (; bytes.size() >= kWidth; bytes = bytes.subspan(kWidth)) {
    uint32_t unit = 0;
    for (size_t i = 0; i < kWidth; i++) unit = unit << 8 | bytes[isBigEndian ? i : kWidth - 1 - i];
    if (unit == 0 || unit == 0x1A) break;
    if (unit != 0xFEFF || !text.empty()) text.push_back(static_cast<typename Text::value_type>(unit));
  }
  return text;
}

inline std::u16string fromWindows1252(std::string_view bytes) {
  constexpr std::u16string_view kFrom0x80 = u"€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";
  std::u16string text;
  for (const char character : bytes) {
    const auto byte = static_cast<uint8_t>(character);
    text.push_back(byte >= 0x80 && byte < 0xA0 ? kFrom0x80[byte - 0x80U] : byte);
  }
  return text;
}

/// JSON begins with ASCII, so with or without a byte-order mark the zeros of the first bytes give the encoding.
inline nlohmann::json parse(Bytes bytes) {
  const auto has = [&](size_t at, uint8_t first, uint8_t second) {
    return bytes.size() >= at + 2 && bytes[at] == first && bytes[at + 1] == second;
  };
  if (has(0, 0, 0) || has(2, 0, 0)) return nlohmann::json::parse(unitsOf<std::u32string>(bytes, has(0, 0, 0)));
  const bool isBigEndian = bytes[0] == 0 || has(0, 0xFE, 0xFF);
  if (isBigEndian || has(0, bytes[0], 0) || has(0, 0xFF, 0xFE))
    return nlohmann::json::parse(unitsOf<std::u16string>(bytes, isBigEndian));
  while (has(0, 0xEF, 0xBB) && has(1, 0xBB, 0xBF)) bytes = bytes.subspan(3);
  const auto text = unitsOf<std::string>(bytes, false);
  nlohmann::json asUtf8 = nlohmann::json::parse(text, nullptr, false);
  return asUtf8.is_discarded() ? nlohmann::json::parse(fromWindows1252(text)) : std::move(asUtf8);
}

}  // namespace json_text

/// Throws `PresetError`.
inline nlohmann::json parseJsonObject(Bytes bytes) try {
  if (bytes.empty()) throw PresetError("The file is empty.");
  nlohmann::json document = json_text::parse(bytes);
  if (!document.is_object()) throw PresetError("It is not a Foldline preset.");
  return document;
} catch (const nlohmann::json::exception& error) {
  std::string_view cause = error.what();
  // What follows quotes the file, whose bytes may be no text.
  cause = cause.substr(0, cause.find("; last read"));
  if (std::ranges::count(bytes, '{') > std::ranges::count(bytes, '}')) throw PresetError("The file is cut short.");
  throw PresetError("The JSON is broken: " + std::string(cause.substr(cause.find("] ") + 2)) + '.');
}

}  // namespace foldline
