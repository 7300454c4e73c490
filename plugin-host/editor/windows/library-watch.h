#pragma once

#include <windows.h>

#include <stdexcept>

#include "editor/services/files.h"

namespace foldline::windows {

class LibraryWatch {
 public:
  LibraryWatch() = default;
  ~LibraryWatch() {
    if (changes_ != INVALID_HANDLE_VALUE) FindCloseChangeNotification(changes_);
  }
  LibraryWatch(const LibraryWatch&) = delete;
  LibraryWatch& operator=(const LibraryWatch&) = delete;

  /// Whether the library has changed since the last true answer.
  bool takeChange() {
    // One write makes several changes.
    if (changes_ == INVALID_HANDLE_VALUE || GetTickCount64() - lookedAtMs_ < kSettlingMs) return false;
    lookedAtMs_ = GetTickCount64();
    return WaitForSingleObject(changes_, 0) == WAIT_OBJECT_0 && FindNextChangeNotification(changes_);
  }

 private:
  static constexpr ULONGLONG kSettlingMs = 200;

  /// Without the folder there is nothing to watch, and the page hears why when it asks for the list.
  static HANDLE watch() try {
    constexpr DWORD kKinds = FILE_NOTIFY_CHANGE_FILE_NAME | FILE_NOTIFY_CHANGE_SIZE | FILE_NOTIFY_CHANGE_LAST_WRITE;
    return FindFirstChangeNotificationW(libraryFolder().c_str(), FALSE, kKinds);
  } catch (const std::runtime_error&) {
    return INVALID_HANDLE_VALUE;
  }

  HANDLE changes_ = watch();
  ULONGLONG lookedAtMs_ = 0;
};

}  // namespace foldline::windows
