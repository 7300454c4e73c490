#include <fcntl.h>
#include <sys/stat.h>

#include <cstdio>

#include "editor/posix/descriptor.h"
#include "editor/system.h"

namespace foldline::disk {

namespace {

[[noreturn]] void fail() { throw std::system_error(errno, std::generic_category()); }

/// Unlike a check before a rename, this leaves no moment in which another instance could take the name.
bool moveToFreeName(const char* from, const char* to) {
#ifdef __APPLE__
  if (renamex_np(from, to, RENAME_EXCL) == 0) return true;
#else
  if (renameat2(AT_FDCWD, from, AT_FDCWD, to, RENAME_NOREPLACE) == 0) return true;
#endif
  // Network file systems do not have that flag.
  return (errno == EINVAL || errno == ENOTSUP) && link(from, to) == 0 && unlink(from) == 0;
}

}  // namespace

Facts factsOf(const Path& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) fail();
#ifdef __APPLE__
  const timespec modified = status.st_mtimespec;
#else
  const timespec modified = status.st_mtim;
#endif
  return {S_ISREG(status.st_mode), static_cast<uint64_t>(status.st_size),
          modified.tv_sec * 1000 + modified.tv_nsec / 1000000};
}

bool writeNew(const Path& path, std::string_view bytes) {
  const Descriptor file(open(path.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666));
  if (!file && errno == EEXIST) return false;
  if (!file || !file.writeAll(bytes) || fsync(file.get()) != 0) fail();
  return true;
}

bool move(const Path& from, const Path& to, bool replace) {
  if (struct stat former{}; replace && stat(to.c_str(), &former) == 0) chmod(from.c_str(), former.st_mode & 0777);
  if (replace ? rename(from.c_str(), to.c_str()) == 0 : moveToFreeName(from.c_str(), to.c_str())) return true;
  if (replace || errno != EEXIST) fail();
  return false;
}

const char* objectionTo(std::string_view) { return nullptr; }

}  // namespace foldline::disk
