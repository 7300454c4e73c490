// The watcher is preloaded into the test host. While the host has it watch a thread (harness/driver/watched.h), it logs
// all that a real-time thread must not do.
#pragma once

namespace watcher {

/// Not 0 while this thread is watched. The kernel reads it too, before each system call.
[[gnu::tls_model("initial-exec")]] extern constinit thread_local volatile char watching;

/// Writes "! `offence`" and a backtrace to the file that FOLDLINE_OFFENCES names.
void log(const char* offence);

/// Makes the kernel turn this thread's system calls into signals while it is watched.
void divertSystemCalls();

}  // namespace watcher
