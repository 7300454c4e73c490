#pragma once

namespace foldline {

inline constexpr const char* kProductName = "Foldline";
inline constexpr const char* kClapId = "org.foldline.foldline";
inline constexpr const char* kVendor = "Foldline";
inline constexpr const char* kVersion = FOLDLINE_VERSION;
inline constexpr const char* kDescription = "Synthesizer that plays Casio VZ-1 and VZ-10M dumps";

}  // namespace foldline
