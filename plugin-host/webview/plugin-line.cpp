#include "webview/plugin-line.h"

#include <fcntl.h>
#include <glib-unix.h>

#include <array>
#include <cstdlib>
#include <string>

#include "editor/posix/descriptor.h"

namespace foldline::webview {

namespace {

Descriptor pluginSocket;
std::string unread;
std::function<void(std::string_view)> receiver;

gboolean onReadable(int, GIOCondition, void*) {
  std::array<char, 65536> buffer;
  const ssize_t count = read(pluginSocket.get(), buffer.data(), buffer.size());
  if (count < 0 && errno == EINTR) return G_SOURCE_CONTINUE;
  if (count <= 0) std::_Exit(EXIT_SUCCESS);
  unread.append(buffer.data(), static_cast<size_t>(count));
  for (size_t end = 0; (end = unread.find('\n')) != std::string::npos; unread.erase(0, end + 1)) {
    receiver(std::string_view(unread).substr(0, end));
  }
  return G_SOURCE_CONTINUE;
}

}  // namespace

void takePluginSocket() {
  pluginSocket = Descriptor(fcntl(STDIN_FILENO, F_DUPFD_CLOEXEC, STDERR_FILENO + 1));
  dup2(Descriptor(open("/dev/null", O_RDONLY)).get(), STDIN_FILENO);
}

void listenToPlugin(std::function<void(std::string_view)> receive) {
  receiver = std::move(receive);
  g_unix_fd_add(pluginSocket.get(), static_cast<GIOCondition>(G_IO_IN | G_IO_HUP), onReadable, nullptr);
}

void tellPlugin(std::string_view line) {
  if (!pluginSocket.writeAll(std::string(line) + '\n')) std::_Exit(EXIT_SUCCESS);
}

}  // namespace foldline::webview
