// The lines that the plugin and its helper programs exchange. docs/development/plugin-window.md explains them.
#pragma once

#include <cstddef>
#include <string_view>

namespace foldline::lines {

// To a helper.
inline constexpr std::string_view kViewport = "viewport ";
inline constexpr std::string_view kRun = "run ";

// From a helper.
inline constexpr std::string_view kStarted = "started";
inline constexpr std::string_view kDone = "done";
inline constexpr std::string_view kMessage = "message ";
inline constexpr std::string_view kRetry = "retry";

inline constexpr size_t kLongestBytes = size_t{4} << 20;

}  // namespace foldline::lines
