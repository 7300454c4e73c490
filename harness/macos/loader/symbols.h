#pragma once

#include <cstdio>
#include <cstdlib>
#include <map>
#include <string>
#include <type_traits>

[[noreturn]] inline void die(const std::string& cause) {
  std::fprintf(stderr, "mach-o: %s\n", cause.c_str());
  std::_Exit(EXIT_FAILURE);
}

/// Of data, a function, or a lambda that captures nothing.
struct Address {
  template <class Target>
  Address(Target target) : value(reinterpret_cast<void*>(+target)) {}

  void* value;
};

/// By their names in C.
using Symbols = std::map<std::string, Address>;

/// Null if there is no stand-in for it.
void* findInLibSystem(const std::string& name);
const Symbols& fileCalls();
const Symbols& processorCalls();
const Symbols& dynamicLinkerCalls();

/// The symbols of the Objective-C runtime or of a framework. Null for any other path.
const Symbols* openAppleLibrary(const std::string& path);
