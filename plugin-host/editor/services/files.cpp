#include "editor/services/files.h"

#include <algorithm>
#include <cerrno>
#include <chrono>
#include <fstream>
#include <stdexcept>

namespace foldline {

namespace {

/// lib/files/limits.ts has the same limit.
constexpr uint64_t kLargestFileMegabytes = 16;
constexpr size_t kLongestNameBytes = 255;

[[noreturn]] void fail(const Path& path, const char* verb, const std::string& cause) {
  throw std::runtime_error(textOf(path) + " could not be " + verb + ": " + cause + '.');
}

/// The portable wording, because Windows' own is not in UTF-8.
[[noreturn]] void fail(const Path& path, const char* verb, std::error_code error) {
  fail(path, verb, error.default_error_condition().message());
}

bool isLibraryName(const std::string& name) {
  return !name.empty() && name.size() <= kLongestNameBytes && name.front() != '.' &&
         std::ranges::none_of(name, [](unsigned char character) { return character == '/' || character < ' '; });
}

/// A hidden file beside the one to be written. Unless it has been moved, it is removed.
struct Draft {
  Draft() = default;
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft() {
    std::error_code ignored;
    if (!path.empty()) std::filesystem::remove(path, ignored);
  }

  void write(const Path& folder, std::string_view bytes) {
    auto number = std::chrono::system_clock::now().time_since_epoch().count();
    do path = folder / (".foldline-" + std::to_string(number++));
    while (!disk::writeNew(path, bytes));
  }

  Path path;
};

}  // namespace

Path pathOf(std::string_view text) { return std::u8string(text.begin(), text.end()); }

std::string textOf(const Path& path) {
  const std::u8string text = path.u8string();
  return {text.begin(), text.end()};
}

std::string readFile(const Path& path) try {
  const disk::Facts facts = disk::factsOf(path);
  // Opening a pipe would wait for a writer.
  if (!facts.isFile) fail(path, "read", "It is not a file");
  if (facts.sizeBytes > kLargestFileMegabytes << 20) {
    fail(path, "read", "It is larger than " + std::to_string(kLargestFileMegabytes) + " MB");
  }
  std::ifstream file(path, std::ios::binary);
  if (!file) throw std::system_error(errno, std::generic_category());
  std::string bytes(facts.sizeBytes, '\0');
  file.read(bytes.data(), static_cast<std::streamsize>(bytes.size()));
  if (!file || file.peek() != std::ifstream::traits_type::eof()) fail(path, "read", "It changed meanwhile");
  return bytes;
} catch (const std::system_error& error) {
  fail(path, "read", error.code());
}

bool writeFile(const Path& path, std::string_view bytes, bool replace) try {
  Draft draft;
  draft.write(path.parent_path(), bytes);
  if (!disk::move(draft.path, path, replace)) return false;
  draft.path.clear();
  return true;
} catch (const std::system_error& error) {
  fail(path, "written", error.code());
}

Path libraryFolder() {
  const Path data = userDataFolder();
  if (data.empty()) throw std::runtime_error("The system names no folder for the user's data.");
  Path folder = data / "foldline" / "library";
  std::error_code error;
  std::filesystem::create_directories(folder, error);
  if (error) fail(folder, "made", error);
  return folder;
}

Path libraryPath(const std::string& name) {
  if (!isLibraryName(name)) {
    throw std::runtime_error(
        "A name in the library must have 1 to 255 bytes, no dot at its start, and no slash or control character.");
  }
  if (const char* objection = disk::objectionTo(name)) throw std::runtime_error(objection);
  return libraryFolder() / pathOf(name);
}

std::vector<LibraryEntry> listLibrary() {
  const Path folder = libraryFolder();
  std::error_code error;
  const std::filesystem::directory_iterator files(folder, error);
  if (error) fail(folder, "read", error);
  std::vector<LibraryEntry> entries;
  for (const std::filesystem::directory_entry& file : files) {
    try {
      LibraryEntry entry{textOf(file.path().filename()), disk::factsOf(file.path())};
      if (entry.facts.isFile && isLibraryName(entry.name)) entries.push_back(std::move(entry));
    } catch (const std::system_error&) {
      // It has gone meanwhile, or is a link to nowhere.
      continue;
    }
  }
  return entries;
}

void removeFromLibrary(const std::string& name) {
  const Path path = libraryPath(name);
  std::error_code error;
  if (std::filesystem::is_directory(path, error)) fail(path, "removed", "It is not a file");
  std::filesystem::remove(path, error);
  if (error) fail(path, "removed", error);
}

}  // namespace foldline
