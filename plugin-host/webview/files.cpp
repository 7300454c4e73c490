#include "webview/files.h"

#include <fcntl.h>
#include <glib.h>
#include <sys/stat.h>

#include <algorithm>
#include <climits>
#include <cstdio>
#include <cstring>
#include <stdexcept>

#include "editor/linux/descriptor.h"

namespace foldline::webview {

namespace {

/// lib/files/limits.ts has the same limit.
constexpr off_t kLargestFileMegabytes = 16;

[[noreturn]] void fail(const Path& path, const char* verb, const std::string& cause) {
  throw std::runtime_error(path.string() + " could not be " + verb + ": " + cause + '.');
}

bool isLibraryName(const std::string& name) {
  return !name.empty() && name.size() <= NAME_MAX && name.front() != '.' &&
         g_utf8_validate_len(name.data(), name.size(), nullptr) &&
         std::ranges::none_of(name, [](unsigned char character) { return character == '/' || character < ' '; });
}

/// Unlike a check before a rename, this leaves no moment in which another instance could take the name.
bool moveToFreeName(const char* from, const char* to) {
  if (renameat2(AT_FDCWD, from, AT_FDCWD, to, RENAME_NOREPLACE) == 0) return true;
  // Network file systems do not have that flag.
  return errno == EINVAL && link(from, to) == 0 && unlink(from) == 0;
}

}  // namespace

std::string readFile(const Path& path) {
  // Opening a pipe would otherwise wait for a writer.
  const Descriptor file(open(path.c_str(), O_RDONLY | O_CLOEXEC | O_NONBLOCK));
  struct stat status {};
  if (!file || fstat(file.get(), &status) != 0) fail(path, "read", std::strerror(errno));
  if (!S_ISREG(status.st_mode)) fail(path, "read", "It is not a file");
  if (status.st_size > kLargestFileMegabytes << 20) {
    fail(path, "read", "It is larger than " + std::to_string(kLargestFileMegabytes) + " MB");
  }
  std::string bytes(static_cast<size_t>(status.st_size), '\0');
  for (size_t done = 0; done < bytes.size();) {
    const ssize_t count = read(file.get(), bytes.data() + done, bytes.size() - done);
    if (count <= 0) fail(path, "read", count == 0 ? "It changed meanwhile" : std::strerror(errno));
    done += static_cast<size_t>(count);
  }
  return bytes;
}

bool writeFile(const Path& path, std::string_view bytes, bool replace) {
  std::string draft = path.parent_path() / ".foldline-XXXXXX";
  const Descriptor file(g_mkstemp_full(draft.data(), O_WRONLY | O_CLOEXEC, 0666));
  if (!file) fail(path, "written", std::strerror(errno));
  if (struct stat former{}; replace && stat(path.c_str(), &former) == 0) fchmod(file.get(), former.st_mode & 0777);
  if (file.writeAll(bytes) && fsync(file.get()) == 0 &&
      (replace ? rename(draft.c_str(), path.c_str()) == 0 : moveToFreeName(draft.c_str(), path.c_str()))) {
    return true;
  }
  const int error = errno;
  unlink(draft.c_str());
  if (error != EEXIST || replace) fail(path, "written", std::strerror(error));
  return false;
}

Path libraryFolder() {
  Path folder = Path(g_get_user_data_dir()) / "foldline" / "library";
  if (g_mkdir_with_parents(folder.c_str(), 0777) != 0) fail(folder, "made", std::strerror(errno));
  return folder;
}

Path libraryPath(const std::string& name) {
  if (isLibraryName(name)) return libraryFolder() / name;
  throw std::runtime_error(
      "A name in the library must have 1 to 255 bytes, no dot at its start, and no slash or control character.");
}

std::vector<LibraryEntry> listLibrary() {
  const Path folder = libraryFolder();
  std::error_code error;
  const std::filesystem::directory_iterator files(folder, error);
  if (error) fail(folder, "read", error.message());
  std::vector<LibraryEntry> entries;
  for (const std::filesystem::directory_entry& file : files) {
    const Path& path = file.path();
    struct stat status {};
    if (!isLibraryName(path.filename()) || stat(path.c_str(), &status) != 0 || !S_ISREG(status.st_mode)) continue;
    const auto modifiedMs = status.st_mtim.tv_sec * 1000 + status.st_mtim.tv_nsec / 1000000;
    entries.push_back({path.filename(), static_cast<double>(status.st_size), static_cast<double>(modifiedMs)});
  }
  return entries;
}

void removeFromLibrary(const std::string& name) {
  const Path path = libraryPath(name);
  if (unlink(path.c_str()) != 0 && errno != ENOENT) fail(path, "removed", std::strerror(errno));
}

}  // namespace foldline::webview
