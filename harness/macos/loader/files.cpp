// The file calls whose structures or flags differ between Darwin and Linux. Error numbers up to 34 are the same.
#include <dirent.h>
#include <fcntl.h>
#include <sys/stat.h>

#include <cstdint>

#include "loader/symbols.h"

namespace {

struct DarwinStat {
  int32_t device;
  uint16_t mode, links;
  uint64_t inode;
  uint32_t user, group, specialDevice;
  timespec accessed, modified, changed, born;
  int64_t sizeBytes;
  uint8_t rest[40];
};

struct DarwinEntry {
  uint64_t inode, offset;
  uint16_t entryBytes, nameBytes;
  uint8_t type;
  char name[1024];
};

template <int kFlags>
int describe(const char* path, DarwinStat* described) {
  struct stat own {};
  if (fstatat(AT_FDCWD, path, &own, kFlags) != 0) return -1;
  *described = {};
  described->mode = static_cast<uint16_t>(own.st_mode);
  described->inode = own.st_ino;
  described->modified = own.st_mtim;
  described->sizeBytes = own.st_size;
  return 0;
}

DarwinEntry* nextEntry(DIR* folder) {
  static DarwinEntry entry;
  const dirent* own = readdir(folder);
  if (!own) return nullptr;
  entry.inode = own->d_ino;
  entry.type = own->d_type;
  entry.nameBytes = static_cast<uint16_t>(std::snprintf(entry.name, sizeof entry.name, "%s", own->d_name));
  return &entry;
}

/// The mode is a variadic argument, and ours is always this one.
int openFile(const char* path, int flags) {
  constexpr std::pair<int, int> kFlags[] = {
      {0x200, O_CREAT}, {0x400, O_TRUNC}, {0x800, O_EXCL}, {0x1000000, O_CLOEXEC}};
  int own = flags & O_ACCMODE;
  for (const auto& [darwin, same] : kFlags) own |= flags & darwin ? same : 0;
  return open(path, own, 0666);
}

int renameWithFlags(const char* from, const char* to, unsigned flags) {
  constexpr unsigned kExclusive = 4;
  return renameat2(AT_FDCWD, from, AT_FDCWD, to, flags == kExclusive ? RENAME_NOREPLACE : 0);
}

}  // namespace

const Symbols& fileCalls() {
  static const Symbols kCalls = {
      {"stat", describe<0>},           {"lstat", describe<AT_SYMLINK_NOFOLLOW>},
      {"readdir", nextEntry},          {"open", openFile},
      {"renamex_np", renameWithFlags}, {"__stdinp", &stdin},
      {"__stdoutp", &stdout},          {"__stderrp", &stderr},
  };
  return kCalls;
}
