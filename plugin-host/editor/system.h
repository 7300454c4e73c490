// All that the plugins need of an operating system is here, in web-view.h and in the `Desktop` of
// services/page-services.h. Each system has a folder beside this file; posix/ has what Linux and macOS share.
#pragma once

#include <cstdint>
#include <filesystem>
#include <functional>
#include <memory>
#include <string_view>

namespace foldline {

/// It stops when it goes, which may be from inside its own action.
class MainThreadTimer {
 public:
  virtual ~MainThreadTimer() = default;
};

/// Null where the system has no main loop of its own, so that the host must lend one. [main thread]
std::unique_ptr<MainThreadTimer> startMainThreadTimer(uint32_t periodMs, const std::function<void()>& action);

using Path = std::filesystem::path;

/// Where programs keep the user's data. Empty if the system names no such folder.
Path userDataFolder();

/// The steps of which services/files.h is made. Failures throw `std::system_error`.
namespace disk {

struct Facts {
  /// Not a folder, pipe or device.
  bool isFile;
  uint64_t sizeBytes;
  int64_t modifiedMs;
};

/// Follows links.
Facts factsOf(const Path& path);
/// Returns once the bytes are on the disk, or with false if the name is taken.
bool writeNew(const Path& path, std::string_view bytes);
/// In one step. Without `replace` it returns false if the name is taken.
bool move(const Path& from, const Path& to, bool replace);
/// What the system has against this UTF-8 name, beyond slashes and control characters. Null if nothing.
const char* objectionTo(std::string_view name);

}  // namespace disk

}  // namespace foldline
