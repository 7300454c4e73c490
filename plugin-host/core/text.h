#pragma once

#include <algorithm>
#include <span>
#include <string_view>

namespace foldline {

/// Fills a host's buffer with zero-terminated UTF-8, cutting between characters if it must.
inline void copyText(std::string_view text, std::span<char> buffer) {
  if (buffer.empty()) return;
  size_t length = std::min(text.size(), buffer.size() - 1);
  while (length > 0 && length < text.size() && (text[length] & 0xC0) == 0x80) length--;
  buffer[text.copy(buffer.data(), length)] = '\0';
}

}  // namespace foldline
