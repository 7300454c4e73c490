#pragma once

#include <cstdio>
#include <stdexcept>
#include <string>

/// The report, on the terminal and in a file. Each line is written at once, so that a crash leaves those before it.
namespace report {

inline constexpr const char* kFile = "self-check-report.txt";

/// Empties the file, and returns whether it can be written.
inline bool begin() {
  std::FILE* file = std::fopen(kFile, "w");
  return file && std::fclose(file) == 0;
}

inline void say(const std::string& line) {
  std::puts(line.c_str());
  std::fflush(nullptr);
  // The editor adds its own lines to the file meanwhile.
  if (std::FILE* file = std::fopen(kFile, "a")) {
    std::fputs((line + '\n').c_str(), file);
    std::fclose(file);
  }
}

inline std::string text() {
  std::FILE* file = std::fopen(kFile, "r");
  if (!file) throw std::runtime_error("the report cannot be read");
  std::string whole;
  for (char piece[256]; std::fgets(piece, sizeof piece, file);) whole += piece;
  std::fclose(file);
  return whole;
}

}  // namespace report
