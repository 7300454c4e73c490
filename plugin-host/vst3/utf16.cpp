#include "vst3/utf16.h"

#include <bit>

namespace foldline::vst3 {

namespace {

constexpr uint32_t kHighSurrogate = 0xD800;
constexpr uint32_t kLowSurrogate = 0xDC00;
constexpr uint32_t kFirstPaired = 0x10000;

/// Takes one character off the front of `utf8`.
uint32_t takeCharacter(std::string_view& utf8) {
  const auto lead = static_cast<uint8_t>(utf8.front());
  const int leadingOnes = std::countl_one(lead);
  uint32_t character = lead & (0x7FU >> leadingOnes);
  utf8.remove_prefix(1);
  for (int done = 1; done < leadingOnes && !utf8.empty(); done++, utf8.remove_prefix(1)) {
    character = character << 6 | (static_cast<uint8_t>(utf8.front()) & 0x3FU);
  }
  return character;
}

void appendUtf8(std::string& utf8, uint32_t character) {
  constexpr uint32_t kLeadBits[] = {0x00, 0xC0, 0xE0, 0xF0};
  int following = (character >= 0x80) + (character >= 0x800) + (character >= kFirstPaired);
  utf8 += static_cast<char>(kLeadBits[following] | character >> 6 * following);
  while (following-- > 0) utf8 += static_cast<char>(0x80 | (character >> 6 * following & 0x3F));
}

}  // namespace

void copyAsUtf16(std::string_view utf8, std::span<int16_t> buffer) {
  size_t length = 0;
  while (!utf8.empty()) {
    const uint32_t character = takeCharacter(utf8);
    const bool paired = character >= kFirstPaired;
    if (length + (paired ? 2 : 1) >= buffer.size()) break;
    if (paired) buffer[length++] = static_cast<int16_t>(kHighSurrogate + ((character - kFirstPaired) >> 10));
    buffer[length++] = static_cast<int16_t>(paired ? kLowSurrogate + (character & 0x3FF) : character);
  }
  buffer[length] = 0;
}

std::string fromUtf16(const int16_t* text) {
  std::string utf8;
  for (; *text != 0; text++) {
    uint32_t character = static_cast<uint16_t>(text[0]);
    const uint32_t next = static_cast<uint16_t>(text[1]);
    if ((character & 0xFC00) == kHighSurrogate && (next & 0xFC00) == kLowSurrogate) {
      character = kFirstPaired + ((character - kHighSurrogate) << 10) + (next - kLowSurrogate);
      text++;
    }
    appendUtf8(utf8, character);
  }
  return utf8;
}

}  // namespace foldline::vst3
