// Reading and writing the user's files. Failures throw `std::runtime_error` with a sentence for the user.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "editor/system.h"

namespace foldline {

/// Our texts are UTF-8, which a path on Windows would take for the ANSI code page.
Path pathOf(std::string_view text);
std::string textOf(const Path& path);

std::string readFile(const Path& path);
/// All or nothing. Without `replace` it returns false if the name is taken.
bool writeFile(const Path& path, std::string_view bytes, bool replace);

struct LibraryEntry {
  std::string name;
  disk::Facts facts;
};

/// The user's library, which is made if it is missing.
Path libraryFolder();
/// Refuses any name that is not that of a visible file in the folder itself.
Path libraryPath(const std::string& name);
std::vector<LibraryEntry> listLibrary();
void removeFromLibrary(const std::string& name);

}  // namespace foldline
