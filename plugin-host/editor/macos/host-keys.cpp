#include "editor/macos/host-keys.h"

#include <algorithm>

namespace foldline::cocoa {

void HostKeys::keep(Id event, bool isRelease) {
  constexpr size_t kMostKept = 16;
  if (std::ranges::any_of(kept_, [&](const Kept& kept) { return kept.event == event; })) return;
  kept_.push_front({Owned(kRetain(event)), isRelease});
  if (kept_.size() > kMostKept) kept_.pop_back();
}

bool HostKeys::wasPassed(Id event) const {
  return std::ranges::any_of(kept_, [&](const Kept& kept) { return kept.event == event && kept.isPassed; });
}

void HostKeys::pass(const PageKey& key, Id hostView) {
  // AppKit sends these as changes of the modifiers, which the host sees anyway.
  for (const char* modifier : {"Shift", "Control", "Alt", "Meta", "CapsLock"}) {
    if (key.key == modifier) return;
  }
  const auto mayBeIt = [&](const Kept& kept) { return !kept.isPassed && kept.isRelease == key.isRelease; };
  auto found = std::ranges::find_if(
      kept_, [&](const Kept& kept) { return mayBeIt(kept) && utf8Of(kCharacters(kept.event)) == key.key; });
  // The page has names, such as ArrowUp, for keys that type nothing.
  if (found == kept_.end()) found = std::ranges::find_if(kept_, mayBeIt);
  if (found == kept_.end()) return;
  found->isPassed = true;
  const Owned event(kRetain(found->event));
  if (key.isRelease) kKeyUp(hostView, event);
  else if (!kPerformKeyEquivalent(kMainMenu(kSharedApplication.ofClass()), event)) kKeyDown(hostView, event);
}

}  // namespace foldline::cocoa
