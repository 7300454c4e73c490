// Linux's syscall user dispatch sees every system call, whether or not it goes through the C library.
#include <sys/prctl.h>
#include <ucontext.h>

#include <array>
#include <csignal>
#include <cstdio>

#include "watcher.h"

namespace watcher {

namespace {

constexpr int kSyscallInstructionBytes = 2;

/// Logs the call and has it made again. To let it through, the watch ends until the host starts it anew.
void onSystemCall(int, siginfo_t* call, void* context) {
  watching = SYSCALL_DISPATCH_FILTER_ALLOW;
  std::array<char, 32> offence{};
  std::snprintf(offence.data(), offence.size(), "system call %d", call->si_syscall);
  log(offence.data());
  static_cast<ucontext_t*>(context)->uc_mcontext.gregs[REG_RIP] -= kSyscallInstructionBytes;
}

}  // namespace

void divertSystemCalls() {
  struct sigaction action {};
  action.sa_sigaction = onSystemCall;
  action.sa_flags = SA_SIGINFO;
  if (sigaction(SIGSYS, &action, nullptr) != 0 ||
      prctl(PR_SET_SYSCALL_USER_DISPATCH, PR_SYS_DISPATCH_ON, 0, 0, &watching) != 0) {
    log("system calls cannot be watched here: that needs Linux 5.11 or later");
  }
}

}  // namespace watcher
