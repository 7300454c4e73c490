#include "watcher.h"

#include <execinfo.h>
#include <fcntl.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <span>
#include <utility>

namespace watcher {

constinit thread_local volatile char watching = 0;

namespace {

constexpr size_t kAllowedStackBytes = size_t{32} * 1024;
constexpr size_t kPaintedWords = size_t{8} * 1024;
constexpr uint64_t kPaint = 0xC0FFEE00C0FFEE00;

int logFile = -1;
[[gnu::tls_model("initial-exec")]] constinit thread_local bool isDiverted = false;
[[gnu::tls_model("initial-exec")]] constinit thread_local uint64_t* paintedStack = nullptr;

[[gnu::constructor]] void openLog() {
  if (const char* path = std::getenv("FOLDLINE_OFFENCES")) logFile = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
  if (logFile < 0) std::abort();
  // The first backtrace loads a library, which it could not do from inside malloc.
  void* frame = nullptr;
  backtrace(&frame, 1);
}

void paintStack() {
  paintedStack =
      static_cast<uint64_t*>(__builtin_frame_address(0)) - kAllowedStackBytes / sizeof kPaint - kPaintedWords;
  std::fill_n(paintedStack, kPaintedWords, kPaint);
}

void checkStack() {
  if (paintedStack && std::ranges::count(std::span(paintedStack, kPaintedWords), kPaint) != kPaintedWords)
    log("deep stack");
  paintedStack = nullptr;
}

}  // namespace

void log(const char* offence) {
  const char before = watching;
  watching = 0;
  dprintf(logFile, "! %s\n", offence);
  std::array<void*, 16> frames{};
  backtrace_symbols_fd(frames.data(), backtrace(frames.data(), frames.size()), logFile);
  watching = before;
}

}  // namespace watcher

extern "C" [[gnu::visibility("default")]] bool foldlineWatchThread(bool watch) {
  using namespace watcher;
  const bool before = watching != 0;
  watching = 0;
  if (!std::exchange(isDiverted, true)) divertSystemCalls();
  checkStack();
  if (watch) paintStack();
  watching = watch ? 1 : 0;
  return before;
}
