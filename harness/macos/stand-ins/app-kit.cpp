// Views, the host's window and menu, buttons and file panels.
#include <sstream>
#include <utility>

#include "stand-ins/runtime.h"
#include "stand-ins/test-line.h"

namespace {

Id lastButton = nullptr;
Id openPanel = nullptr;
std::function<void(int64_t)> endPanel;

void ignore() {}

std::string keyOf(Id view) { return std::to_string(reinterpret_cast<uintptr_t>(view)); }

void addSubview(Id self, Selector, Id child) {
  hold(self, keyOf(child), child);
  child->links["superview"] = self;
}

void removeFromSuperview(Id self) {
  if (Id parent = std::exchange(self->links["superview"], nullptr)) hold(parent, keyOf(self), nullptr);
}

Id shared(const char* className) {
  static std::map<std::string, Id> all;
  return all[className] = all[className] ? all[className] : create(className);
}

Id makeButton(Id, Selector, Id title, Id target, Selector action) {
  lastButton = autorelease(create("NSButton", action));
  lastButton->links["target"] = target;
  tellTest("notice", 0, title->text);
  return lastButton;
}

void beginSheet(Id self, Selector, Id, const BlockHeader* completion) {
  openPanel = retain(self);
  endPanel = copyBlock<int64_t>(completion);
  tellTest("panel", 0, self->isa->text + ' ' + self->text);
}

/// One path a line, or none to cancel.
void choose(int, const std::string& paths) {
  Id panel = std::exchange(openPanel, nullptr);
  Id urls = autorelease(create("NSArray"));
  std::istringstream lines(paths);
  for (std::string path; std::getline(lines, path);)
    hold(urls, std::to_string(urls->held.size()), autorelease(create("NSURL", path)));
  hold(panel, "urls", urls);
  endPanel(!paths.empty());
  release(panel);
}

/// The host's only shortcut is Command-Q.
bool performMenuKey(Id, Selector, Id event) {
  const bool isShortcut = event->text == "q" && event->held.contains("command");
  if (isShortcut) tellTest("host", 0, "menu " + event->text);
  return isShortcut;
}

void defineViews() {
  defineClass("NSView", "",
              {{"addSubview:", addSubview},
               {"removeFromSuperview", removeFromSuperview},
               {"setFrame:", ignore},
               {"superview", [](Id self) { return self->links["superview"]; }},
               {"window", [] { return shared("NSWindow"); }},
               {"keyDown:", [](Id, Selector, Id event) { tellTest("host", 0, "down " + event->text); }},
               {"keyUp:", [](Id, Selector, Id event) { tellTest("host", 0, "up " + event->text); }}});
  defineClass("NSButton", "NSView", {{"+buttonWithTitle:target:action:", makeButton}, {"setBordered:", ignore}});
  defineClass("NSWindow", "",
              {{"initWithContentRect:styleMask:backing:defer:", [](Id self) { return self; }},
               {"contentView", hostView},
               {"orderFrontRegardless", ignore},
               {"orderOut:", ignore}});
  orders()["click"] = [](int, const std::string&) {
    send(lastButton->links["target"], lastButton->text.c_str(), lastButton);
  };
}

void definePanels() {
  defineClass("NSSavePanel", "",
              {{"+savePanel", [] { return autorelease(create("NSSavePanel")); }},
               {"setMessage:", ignore},
               {"setNameFieldStringValue:", [](Id self, Selector, Id name) { self->text = name->text; }},
               {"beginSheetModalForWindow:completionHandler:", beginSheet},
               {"cancel:", [] { choose(0, ""); }},
               {"URL", [](Id self) { return self->held.at("urls")->held.at("0"); }}});
  defineClass("NSOpenPanel", "NSSavePanel",
              {{"+openPanel", [] { return autorelease(create("NSOpenPanel")); }},
               {"setAllowsMultipleSelection:", ignore},
               {"URLs", [](Id self) { return self->held.at("urls"); }}});
  orders()["choose"] = choose;
}

}  // namespace

Id hostView() { return shared("NSView"); }

void defineAppKit() {
  defineViews();
  definePanels();
  defineClass("NSEvent", "", {{"characters", [](Id self) { return nsString(self->text); }}});
  defineClass("NSMenu", "", {{"performKeyEquivalent:", performMenuKey}});
  defineClass("NSApplication", "",
              {{"+sharedApplication", [] { return shared("NSApplication"); }},
               {"mainMenu", [] { return shared("NSMenu"); }},
               {"setActivationPolicy:", [] { return true; }},
               {"finishLaunching", ignore},
               {"nextEventMatchingMask:untilDate:inMode:dequeue:", []() -> Id { return nullptr; }}});
}
