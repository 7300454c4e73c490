#pragma once

#include <cstddef>
#include <string_view>

/// Defines `name()`, which gives the bytes that the file at `path` had when this was compiled.
#define FOLDLINE_EMBED(name, path)                                                               \
  asm(".pushsection .rodata\n" #name "Start: .incbin \"" path "\"\n" #name "End:\n.popsection"); \
  extern "C" __attribute__((visibility("hidden"))) const char name##Start[], name##End[];        \
  static std::string_view name() { return {name##Start, static_cast<size_t>(name##End - name##Start)}; }
