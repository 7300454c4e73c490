#pragma once

#include <cstdint>
#include <functional>
#include <span>
#include <string>
#include <vector>

/// This processor's slice of a Mach-O file, mapped and linked as dyld would. It stays until the process ends.
class Image {
 public:
  using Resolve = std::function<void*(const std::string& name)>;

  Image(std::string filePath, const Resolve& resolve);

  void runInitializers() const;
  /// By its name in C. Null unless it is exported.
  void* find(const std::string& name) const;
  std::span<uint8_t> section(std::string_view name) const;
  bool contains(const void* address) const;

  const std::string path;
  uint8_t* header = nullptr;
  /// Null in a plugin.
  int (*entry)(int, char**) = nullptr;

 private:
  struct Segment;
  struct Section;

  void map(const uint8_t* slice);
  void rebase(std::span<const uint8_t> program) const;
  void bind(std::span<const uint8_t> program, const Resolve& resolve) const;
  void setUpThreadVariables() const;
  uint8_t* at(uint64_t address) const { return header + (address - firstAddress_); }

  std::vector<uint8_t> file_;
  std::vector<const Segment*> segments_;
  std::vector<const Section*> sections_;
  const uint8_t* exports_ = nullptr;
  uint64_t firstAddress_ = 0;
  uint64_t sizeBytes_ = 0;
};
