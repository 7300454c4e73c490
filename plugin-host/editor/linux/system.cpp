#include "editor/system.h"

#include <pwd.h>
#include <unistd.h>

#include <cstdlib>

namespace foldline {

std::unique_ptr<MainThreadTimer> startMainThreadTimer(uint32_t, const std::function<void()>&) { return nullptr; }

Path userDataFolder() {
  if (const char* data = std::getenv("XDG_DATA_HOME"); data && *data) return data;
  const char* home = std::getenv("HOME");
  if (const passwd* user = home ? nullptr : getpwuid(getuid())) home = user->pw_dir;
  return home ? Path(home) / ".local" / "share" : Path();
}

}  // namespace foldline
