#pragma once

#include <deque>

#include "editor/macos/apple.h"
#include "editor/services/page-services.h"

namespace foldline::cocoa {

/// Gives the host the very events that the page has no use for. The page runs in another process and says so later,
/// so the last few events are kept.
class HostKeys {
 public:
  void keep(Id event, bool isRelease);
  /// WebKit sends an event round again if the page has left it alone, and the host must not get it twice.
  bool wasPassed(Id event) const;
  /// The host may close the editor from inside this call.
  void pass(const PageKey& key, Id hostView);

 private:
  struct Kept {
    Owned event;
    bool isRelease;
    bool isPassed = false;
  };

  /// The newest first.
  std::deque<Kept> kept_;
};

}  // namespace foldline::cocoa
