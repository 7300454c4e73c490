#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <unordered_map>
#include <vector>

#include "core/engine.h"

namespace foldline {

inline constexpr uint8_t kChannelCount = 16;
inline constexpr uint32_t kMostExtraOutputs = 16;

struct Param {
  uint32_t id;
  uint32_t flags;
  Modulation modulation;
  uint32_t group;  // an index of `Catalog::groups`
  double min;
  double max;
  double defaultValue;
  std::string name;

  bool is(ParamFlag flag) const { return (flags & flag) != 0; }
};

struct Group {
  std::string path;  // such as "Part 1/M1"
  std::string name;  // such as "M1"
  uint32_t parent;
};

/// Parameters for the knobs of a controller.
struct Page {
  uint32_t id;
  std::string section;
  std::string name;
  /// Indices of `Catalog::params`, or -1 for an empty slot.
  std::array<int32_t, 8> params;
};

/// What is the same for every instance, read from the engine once per process. Any thread may read it.
class Catalog {
 public:
  /// The first call builds it, so it must not come from the audio thread.
  static const Catalog& get();

  /// The index of the parameter with this ID, or -1.
  int32_t indexOf(uint32_t id) const;

  std::vector<Param> params;
  /// The indices of the `kSelector` parameters, in list order.
  std::vector<uint32_t> selectors;
  /// Parents come before their children. The first is the nameless root.
  std::vector<Group> groups;
  std::vector<Page> pages;
  /// The names of the stereo outputs. The first is the main one.
  std::vector<std::string> outputs{"Output"};
  uint32_t latencyFrames = 0;
  uint32_t voiceCapacity = 0;

 private:
  Catalog();
  void readPages(Engine& engine);
  uint32_t groupFor(const std::string& path);

  std::unordered_map<uint32_t, int32_t> indexById_;
};

}  // namespace foldline
