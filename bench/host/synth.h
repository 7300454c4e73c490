#pragma once

#include <dlfcn.h>

#include <array>
#include <cstdint>
#include <stdexcept>
#include <string>

inline constexpr uint32_t kSampleRate = 48000;
inline constexpr uint32_t kMostFrames = 256;

inline void require(bool condition, const std::string& failure) {
  if (!condition) throw std::runtime_error(failure);
}

inline void* findSymbol(const std::string& path, const char* name) {
  void* library = dlopen(path.c_str(), RTLD_NOW);
  require(library != nullptr, "Cannot load " + path);
  void* symbol = dlsym(library, name);
  require(symbol != nullptr, path + " has no " + name);
  return symbol;
}

/// What the benchmark needs of Foldline and of its peer. Events wait for the next `process`.
class Synth {
 public:
  virtual ~Synth() = default;

  /// Silences all notes, too.
  virtual void selectProgram(uint8_t program) = 0;
  virtual void noteOn(uint8_t key, uint8_t velocity) = 0;
  virtual void process(uint32_t frames) = 0;

  std::array<float, kMostFrames> left{};
};
