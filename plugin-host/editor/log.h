#pragma once

#include <cstdio>
#include <cstdlib>
#include <string>

namespace foldline {

/// Adds a line to the file that FOLDLINE_EDITOR_LOG names, if it names one. The self-check waits for "the page
/// answered" or "failed". [main thread]
inline void logEditor(const std::string& line) {
  const char* path = std::getenv("FOLDLINE_EDITOR_LOG");
  std::FILE* file = path ? std::fopen(path, "a") : nullptr;
  if (!file) return;
  std::fputs(("  Editor: " + line + '\n').c_str(), file);
  std::fclose(file);
}

}  // namespace foldline
