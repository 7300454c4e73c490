// Strings, arrays, URLs, and the run loop with its timers.
#include <chrono>
#include <list>
#include <utility>

#include "stand-ins/runtime.h"
#include "stand-ins/test-line.h"

namespace {

struct Timer {
  Id object;
  double dueSeconds;
  double periodSeconds;
  void (*callback)(Id, void*);
  void* info;
};

std::list<Timer> timers;
Object mainLoop;
Object mode;
Id modeConstant = &mode;

double now() { return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count(); }

Id createTimer(Id, double due, double period, uint64_t, int64_t, void (*callback)(Id, void*), void** context) {
  return timers.emplace_back(Timer{create("CFRunLoopTimer"), due, period, callback, context[1]}).object;
}

void addTimer(Id loop, Id timer) { hold(loop, std::to_string(reinterpret_cast<uintptr_t>(timer)), timer); }

Id& scheduled(Id timer) { return mainLoop.held[std::to_string(reinterpret_cast<uintptr_t>(timer))]; }

/// Does at once what would happen within `seconds`.
int run(Id, double seconds) {
  obeyTest();
  for (Timer& timer : timers) {
    if (!scheduled(timer.object) || timer.dueSeconds > now() + seconds) continue;
    timer.dueSeconds = now() + timer.periodSeconds;
    timer.callback(timer.object, timer.info);
  }
  return 0;
}

const char* textOf(Id self) { return self->text.c_str(); }

}  // namespace

const Symbols& runLoopCalls() {
  static const Symbols kCalls = {
      {"CFAbsoluteTimeGetCurrent", now},
      {"CFRunLoopGetMain", [] { return &mainLoop; }},
      {"CFRunLoopTimerCreate", createTimer},
      {"CFRunLoopAddTimer", addTimer},
      {"CFRunLoopTimerInvalidate", [](Id timer) { release(std::exchange(scheduled(timer), nullptr)); }},
      {"CFRunLoopRunInMode", run},
      {"kCFRunLoopCommonModes", &modeConstant},
      {"kCFRunLoopDefaultMode", &modeConstant},
  };
  return kCalls;
}

void defineFoundation() {
  defineClass("CFRunLoopTimer", "", {});
  defineClass("NSString", "",
              {{"+stringWithUTF8String:", [](Id, Selector, const char* text) { return nsString(text); }},
               {"UTF8String", textOf}});
  defineClass("NSURL", "",
              {{"+URLWithString:", [](Id, Selector, Id text) { return autorelease(create("NSURL", text->text)); }},
               {"fileSystemRepresentation", textOf}});
  defineClass(
      "NSArray", "",
      {{"count", [](Id self) { return self->held.size(); }},
       {"objectAtIndex:", [](Id self, Selector, size_t index) { return self->held.at(std::to_string(index)); }}});
}
