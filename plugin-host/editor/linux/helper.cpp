#include "editor/linux/helper.h"

#include <fcntl.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/socket.h>
#include <sys/wait.h>

#include <algorithm>
#include <array>
#include <csignal>

#include "editor/linux/lines.h"

namespace foldline {

namespace {

constexpr int kProgramDescriptor = 3;
constexpr const char* kProgramPath = "/proc/self/fd/3";
/// MFD_EXEC. Linux 6.3 and later may insist on it, and earlier versions refuse it.
constexpr unsigned kExecutableFlag = 0x10;
/// Bounds the time that a flood of messages can take from the host in one call.
constexpr int kReadsPerCall = 16;

/// Hosts that bring their own libraries point these at them, which would break the system's GTK.
constexpr std::string_view kHostOnlyVariables[] = {
    "LD_LIBRARY_PATH=",    "LD_PRELOAD=", "GTK_PATH=", "GTK_MODULES=",    "GTK_EXE_PREFIX=", "GTK_DATA_PREFIX=",
    "GTK_IM_MODULE_FILE=", "GDK_PIXBUF_", "PANGO_",    "GIO_MODULE_DIR=", "FONTCONFIG_",
};
constexpr std::string_view kLibraryPathVariable = "FOLDLINE_WEBVIEW_LIBRARY_PATH=";

std::vector<std::string> helperEnvironment() {
  std::vector<std::string> variables;
  for (char** entry = environ; entry && *entry; entry++) {
    const std::string_view variable = *entry;
    if (variable.starts_with(kLibraryPathVariable)) {
      variables.push_back("LD_LIBRARY_PATH=" + std::string(variable.substr(kLibraryPathVariable.size())));
    } else if (std::ranges::none_of(kHostOnlyVariables, [&](auto start) { return variable.starts_with(start); })) {
      variables.emplace_back(variable);
    }
  }
  return variables;
}

std::vector<char*> pointersTo(std::vector<std::string>& texts) {
  std::vector<char*> pointers(texts.size() + 1);
  std::ranges::transform(texts, pointers.begin(), [](std::string& text) { return text.data(); });
  return pointers;
}

Descriptor fileInMemory(std::string_view bytes) {
  Descriptor file(memfd_create("foldline", MFD_CLOEXEC | kExecutableFlag));
  if (!file) file = Descriptor(memfd_create("foldline", MFD_CLOEXEC));
  if (!file || !file.writeAll(bytes)) return Descriptor();
  // A host that has closed its standard input would otherwise get it the number that the socket is to have.
  return Descriptor(fcntl(file.get(), F_DUPFD_CLOEXEC, kProgramDescriptor + 1));
}

/// The child leads a new process group, and inherits none of the host's files or signal settings. 0 on failure.
pid_t spawn(const Descriptor& program, const Descriptor& input, std::vector<std::string>& arguments) {
  std::vector<std::string> environment = helperEnvironment();
  const std::vector<char*> argumentList = pointersTo(arguments);
  const std::vector<char*> environmentList = pointersTo(environment);

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  posix_spawn_file_actions_adddup2(&actions, input.get(), STDIN_FILENO);
  posix_spawn_file_actions_adddup2(&actions, program.get(), kProgramDescriptor);
  posix_spawn_file_actions_addclosefrom_np(&actions, kProgramDescriptor + 1);

  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  sigset_t signals;
  sigemptyset(&signals);
  posix_spawnattr_setsigmask(&attributes, &signals);
  sigfillset(&signals);
  posix_spawnattr_setsigdefault(&attributes, &signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK | POSIX_SPAWN_SETSIGDEF);

  pid_t pid = 0;
  const int error = posix_spawn(&pid, kProgramPath, &actions, &attributes, argumentList.data(), environmentList.data());
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&actions);
  return error == 0 ? pid : 0;
}

}  // namespace

Helper::Helper(std::string_view program, std::vector<std::string> arguments) {
  const Descriptor file = fileInMemory(program);
  int ends[2];
  if (!file || socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends) != 0) return;
  Descriptor ours(ends[0]);
  pid_ = spawn(file, Descriptor(ends[1]), arguments);
  if (pid_ != 0) socket_ = std::move(ours);
}

Helper::~Helper() {
  // If the host has reaped the child itself, the number may be somebody else's by now.
  siginfo_t state{};
  if (pid_ == 0 || waitid(P_PID, static_cast<id_t>(pid_), &state, WEXITED | WNOHANG | WNOWAIT) != 0) return;
  kill(-pid_, SIGKILL);
  while (waitpid(pid_, nullptr, 0) < 0 && errno == EINTR) {
  }
}

void Helper::send(std::string_view line) {
  if (hasEnded()) return;
  unsent_.append(line).push_back('\n');
  flush();
}

void Helper::flush() {
  if (unsent_.empty() || hasEnded()) return;
  const ssize_t count = ::send(socket_.get(), unsent_.data(), unsent_.size(), MSG_DONTWAIT | MSG_NOSIGNAL);
  if (count > 0) unsent_.erase(0, static_cast<size_t>(count));
}

std::vector<std::string> Helper::receive() {
  flush();
  std::vector<std::string> received;
  std::array<char, 16384> buffer;
  for (int reads = 0; reads < kReadsPerCall && !hasEnded(); reads++) {
    const ssize_t count = recv(socket_.get(), buffer.data(), buffer.size(), MSG_DONTWAIT);
    if (count < 0 && (errno == EAGAIN || errno == EINTR)) break;
    for (const char character : std::string_view(buffer.data(), static_cast<size_t>(std::max<ssize_t>(count, 0)))) {
      if (character == '\n') received.push_back(std::exchange(unfinishedLine_, {}));
      else unfinishedLine_ += character;
    }
    if (count <= 0 || unfinishedLine_.size() > lines::kLongestBytes) socket_ = Descriptor();
  }
  return received;
}

}  // namespace foldline
