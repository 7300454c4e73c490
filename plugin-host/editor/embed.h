#pragma once

#include <cstddef>
#include <string_view>

#if defined(_WIN32)
#define FOLDLINE_IN_CONSTANTS(lines) ".section .rdata,\"dr\"\n" lines ".text"
#elif defined(__APPLE__)
#define FOLDLINE_IN_CONSTANTS(lines) ".pushsection __TEXT,__const\n" lines ".popsection"
#else
#define FOLDLINE_IN_CONSTANTS(lines) ".pushsection .rodata\n" lines ".popsection"
#endif

#ifdef _WIN32
#define FOLDLINE_LABEL(name) extern "C" const char name[]
#else
// NOLINTNEXTLINE(bugprone-macro-parentheses): it is a name that is being declared.
#define FOLDLINE_LABEL(name) extern "C" __attribute__((visibility("hidden"))) const char name[] asm(#name)
#endif

/// Defines `name()`, which gives the bytes that the file at `path` had when this was compiled.
#define FOLDLINE_EMBED(name, path)                                                  \
  asm(FOLDLINE_IN_CONSTANTS(#name "Start: .incbin \"" path "\"\n" #name "End:\n")); \
  FOLDLINE_LABEL(name##Start);                                                      \
  FOLDLINE_LABEL(name##End);                                                        \
  static std::string_view name() { return {name##Start, static_cast<size_t>(name##End - name##Start)}; }
