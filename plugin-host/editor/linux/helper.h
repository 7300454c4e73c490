#pragma once

#include <sys/types.h>

#include <string>
#include <string_view>
#include <vector>

#include "editor/posix/descriptor.h"

namespace foldline {

/// A child process that runs a program from memory, and exchanges lines with it without ever waiting.
class Helper {
 public:
  /// If it cannot be started, it has ended at once.
  Helper(std::string_view program, std::vector<std::string> arguments);
  /// Kills it and all that it has started.
  ~Helper();
  Helper(const Helper&) = delete;
  Helper& operator=(const Helper&) = delete;

  void send(std::string_view line);
  /// Also goes on with lines that did not fit the socket before.
  std::vector<std::string> receive();
  bool isBacklogged() const { return !unsent_.empty(); }
  bool hasEnded() const { return !socket_; }

 private:
  void flush();

  pid_t pid_ = 0;
  Descriptor socket_;
  std::string unsent_;
  std::string unfinishedLine_;
};

}  // namespace foldline
