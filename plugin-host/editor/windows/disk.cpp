#include <windows.h>

#include <algorithm>
#include <string>

#include "editor/system.h"

namespace foldline::disk {

namespace {

/// Virus scanners and other instances hold a file open for a moment, and Windows moves none that is open.
constexpr int kMoveAttempts = 10;
constexpr DWORD kMovePauseMs = 20;
constexpr int64_t kMsFrom1601To1970 = 11'644'473'600'000;

[[noreturn]] void fail(DWORD error = GetLastError()) {
  throw std::system_error(static_cast<int>(error), std::system_category());
}

using File = std::unique_ptr<void, decltype(&CloseHandle)>;

File open(const Path& path, DWORD access, DWORD disposition, DWORD flags) {
  constexpr DWORD kShared = FILE_SHARE_READ | FILE_SHARE_WRITE | FILE_SHARE_DELETE;
  HANDLE file = CreateFileW(path.c_str(), access, kShared, nullptr, disposition, flags, nullptr);
  return {file == INVALID_HANDLE_VALUE ? nullptr : file, CloseHandle};
}

uint64_t joined(DWORD high, DWORD low) { return uint64_t{high} << 32 | low; }

/// Whatever its ending, such a name stands for a device.
bool isDeviceName(std::string_view name) {
  std::string stem(name.substr(0, name.find('.')));
  stem.erase(stem.find_last_not_of(' ') + 1);
  for (char& letter : stem) letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
  const bool isPort = stem.size() == 4 && (stem.starts_with("COM") || stem.starts_with("LPT"));
  return isPort ? stem[3] >= '1' && stem[3] <= '9' : stem == "CON" || stem == "PRN" || stem == "AUX" || stem == "NUL";
}

}  // namespace

Facts factsOf(const Path& path) {
  // The flag lets a folder be opened too.
  const File file = open(path, FILE_READ_ATTRIBUTES, OPEN_EXISTING, FILE_FLAG_BACKUP_SEMANTICS);
  BY_HANDLE_FILE_INFORMATION facts;
  if (!file || !GetFileInformationByHandle(file.get(), &facts)) fail();
  const uint64_t modified = joined(facts.ftLastWriteTime.dwHighDateTime, facts.ftLastWriteTime.dwLowDateTime);
  return {(facts.dwFileAttributes & FILE_ATTRIBUTE_DIRECTORY) == 0, joined(facts.nFileSizeHigh, facts.nFileSizeLow),
          static_cast<int64_t>(modified / 10'000) - kMsFrom1601To1970};
}

bool writeNew(const Path& path, std::string_view bytes) {
  const File file = open(path, GENERIC_WRITE, CREATE_NEW, FILE_ATTRIBUTE_NORMAL);
  if (!file && GetLastError() == ERROR_FILE_EXISTS) return false;
  DWORD count = 0;
  if (!file || !WriteFile(file.get(), bytes.data(), static_cast<DWORD>(bytes.size()), &count, nullptr)) fail();
  if (count != bytes.size()) fail(ERROR_DISK_FULL);
  if (!FlushFileBuffers(file.get())) fail();
  return true;
}

bool move(const Path& from, const Path& to, bool replace) {
  for (int attempt = 1; !MoveFileExW(from.c_str(), to.c_str(), replace ? MOVEFILE_REPLACE_EXISTING : 0); attempt++) {
    const DWORD error = GetLastError();
    if (!replace && (error == ERROR_ALREADY_EXISTS || error == ERROR_FILE_EXISTS)) return false;
    if (attempt == kMoveAttempts || (error != ERROR_SHARING_VIOLATION && error != ERROR_ACCESS_DENIED)) fail(error);
    Sleep(kMovePauseMs);
  }
  return true;
}

const char* objectionTo(std::string_view name) {
  if (name.find_first_of("\\:*?\"<>|") != std::string_view::npos || name.ends_with('.') || name.ends_with(' ')) {
    return "On Windows a name cannot have any of \\ : * ? \" < > |, or end in a dot or a space.";
  }
  return isDeviceName(name) ? "Windows keeps that name for a device. Choose another." : nullptr;
}

}  // namespace foldline::disk
