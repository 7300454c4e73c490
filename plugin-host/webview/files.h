// Reading and writing the user's files. Failures throw `std::runtime_error` with a sentence for the user.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>
#include <vector>

namespace foldline::webview {

using Path = std::filesystem::path;

std::string readFile(const Path& path);
/// All or nothing. Without `replace` it returns false if the name is taken.
bool writeFile(const Path& path, std::string_view bytes, bool replace);

struct LibraryEntry {
  std::string name;
  double size;
  double modifiedMs;
};

/// The user's library, which is made if it is missing.
Path libraryFolder();
/// Refuses any name that is not that of a visible file in the folder itself.
Path libraryPath(const std::string& name);
std::vector<LibraryEntry> listLibrary();
void removeFromLibrary(const std::string& name);

}  // namespace foldline::webview
