#pragma once

#include <cstdint>
#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

namespace foldline {

inline constexpr std::string_view kBase64Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

inline std::string toBase64(std::span<const uint8_t> bytes) {
  std::string text;
  uint32_t bits = 0;
  int bitCount = 0;
  for (const uint8_t byte : bytes) {
    bits = bits << 8 | byte;
    for (bitCount += 8; bitCount >= 6; bitCount -= 6) text += kBase64Digits[bits >> (bitCount - 6) & 63];
  }
  if (bitCount > 0) text += kBase64Digits[bits << (6 - bitCount) & 63];
  return text.append((4 - text.size() % 4) % 4, '=');
}

/// Nothing unless the text is padded Base64.
inline std::optional<std::vector<uint8_t>> fromBase64(std::string_view text) {
  if (text.size() % 4 != 0) return std::nullopt;
  for (int padding = 0; padding < 2 && text.ends_with('='); padding++) text.remove_suffix(1);
  std::vector<uint8_t> bytes;
  uint32_t bits = 0;
  int bitCount = 0;
  for (const char character : text) {
    const size_t digit = kBase64Digits.find(character);
    if (digit == std::string_view::npos) return std::nullopt;
    bits = bits << 6 | static_cast<uint32_t>(digit);
    for (bitCount += 6; bitCount >= 8; bitCount -= 8) bytes.push_back(static_cast<uint8_t>(bits >> (bitCount - 8)));
  }
  return bytes;
}

}  // namespace foldline
