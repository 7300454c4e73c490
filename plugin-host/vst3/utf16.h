#pragma once

#include <cstdint>
#include <span>
#include <string>
#include <string_view>

namespace foldline::vst3 {

/// The length of VST3's `String128`.
inline constexpr size_t kStringLength = 128;

/// Fills a host's buffer with zero-terminated UTF-16, cutting between characters if it must.
void copyAsUtf16(std::string_view utf8, std::span<int16_t> buffer);

std::string fromUtf16(const int16_t* text);

}  // namespace foldline::vst3
