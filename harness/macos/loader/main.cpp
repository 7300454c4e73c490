// What dyld does: starts a program, and loads what that asks for. FOLDLINE_UNWINDER names the unwinder's Mach-O file.
#include <dlfcn.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <list>
#include <stdexcept>
#include <utility>

#include "loader/image.h"
#include "loader/symbols.h"

namespace {

struct Library {
  std::string path;
  const Image* image;
  const Symbols* standIn;
};

std::list<Image> images;
std::list<Library> libraries;
std::string lastError;
std::string programPath;

// Most of what libc++ imports is never called. Each such name gets a function that ends the process with that name.
std::vector<std::string> missingNames;

template <size_t... kIndex>
constexpr auto makeStubs(std::index_sequence<kIndex...>) {
  return std::array<void (*)(), sizeof...(kIndex)>{[] { die("there is no stand-in for " + missingNames[kIndex]); }...};
}
constexpr auto kStubs = makeStubs(std::make_index_sequence<256>());

void* resolve(const std::string& name) {
  if (void* found = findInLibSystem(name)) return found;
  if (void* found = name.starts_with("_Unwind_") && !images.empty() ? images.front().find(name) : nullptr) return found;
  const auto index = static_cast<size_t>(std::ranges::find(missingNames, name) - missingNames.begin());
  if (index == missingNames.size()) missingNames.push_back(name);
  return reinterpret_cast<void*>(kStubs.at(index));
}

const Image& load(const std::string& path) {
  const Image& image = images.emplace_back(path, resolve);
  image.runInitializers();
  return image;
}

const Image* imageAt(const void* address) {
  for (const Image& image : images) {
    if (image.contains(address)) return &image;
  }
  return nullptr;
}

Library* openLibrary(const char* path) try {
  for (Library& library : libraries) {
    if (library.path == path) return &library;
  }
  const Symbols* standIn = openAppleLibrary(path);
  return &libraries.emplace_back(Library{path, standIn ? nullptr : &load(path), standIn});
} catch (const std::runtime_error& error) {
  lastError = error.what();
  return nullptr;
}

void* findSymbol(const Library* library, const char* name) {
  if (library->image) return library->image->find(name);
  const auto found = library->standIn->find(name);
  return found == library->standIn->end() ? nullptr : found->second.value;
}

int describeAddress(const void* address, Dl_info* info) {
  const Image* image = imageAt(address);
  if (image) *info = {image->path.c_str(), image->header, nullptr, nullptr};
  return image != nullptr;
}

struct UnwindSections {
  const void* header;
  const void* dwarf;
  size_t dwarfBytes;
  const void* compact;
  size_t compactBytes;
};

bool findUnwindSections(const void* address, UnwindSections* found) {
  const Image* image = imageAt(address);
  if (!image) return false;
  const auto dwarf = image->section("__eh_frame");
  const auto compact = image->section("__unwind_info");
  *found = {image->header, dwarf.data(), dwarf.size(), compact.data(), compact.size()};
  return true;
}

}  // namespace

const Symbols& dynamicLinkerCalls() {
  static const Symbols kCalls = {
      {"dlopen", openLibrary},
      {"dlsym", findSymbol},
      {"dladdr", describeAddress},
      {"dlerror", [] { return lastError.c_str(); }},
      {"_dyld_find_unwind_sections", findUnwindSections},
      {"_dyld_register_func_for_remove_image", [] {}},
      {"_NSGetExecutablePath",
       [](char* path, const uint32_t* size) {
         return std::snprintf(path, *size, "%s", programPath.c_str()) < 0 ? -1 : 0;
       }},
  };
  return kCalls;
}

int main(int argumentCount, char** arguments) try {
  const char* unwinder = std::getenv("FOLDLINE_UNWINDER");
  if (argumentCount < 2 || !unwinder) die("it needs a program, and FOLDLINE_UNWINDER");
  load(unwinder);
  programPath = arguments[1];
  const int status = load(programPath).entry(argumentCount - 1, arguments + 1);
  std::fflush(nullptr);
  std::_Exit(status);
} catch (const std::exception& error) {
  die(error.what());
}
