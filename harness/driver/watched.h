// Tells the watcher in test/realtime, if that has been preloaded, when the plugin's real-time code is running.
#pragma once

#ifdef __linux__
/// Starts or stops watching the calling thread, and returns whether it was being watched.
extern "C" [[gnu::weak, gnu::visibility("default")]] bool foldlineWatchThread(bool watch);
#else
inline bool (*foldlineWatchThread)(bool watch) = nullptr;
#endif

template <bool kWatch>
class WatchScope {
 public:
  WatchScope() : before_(foldlineWatchThread && foldlineWatchThread(kWatch)) {}
  WatchScope(const WatchScope&) = delete;
  WatchScope& operator=(const WatchScope&) = delete;
  ~WatchScope() {
    if (foldlineWatchThread) foldlineWatchThread(before_);
  }

 private:
  bool before_;
};

/// For a callback of the host's that allocates or locks, which is not the plugin's fault.
using Unwatched = WatchScope<false>;

/// Makes one of the calls that hosts make on the audio thread.
template <class Call>
auto watched(Call call) {
  const WatchScope<true> scope;
  return call();
}
