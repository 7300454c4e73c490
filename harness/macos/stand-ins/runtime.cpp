#include "stand-ins/runtime.h"

#include <list>
#include <set>

extern "C" void machOSend(), machOSendSuper();

// Each keeps the argument registers, asks `machOLookUp` for the method, and jumps to that.
#ifdef __x86_64__
asm(R"(
  .pushsection .text
machOSend:
  xor %eax, %eax
  jmp 1f
machOSendSuper:
  mov $1, %eax
1:
  .irp saved, rax, r9, r8, rcx, rdx, rsi, rdi
    push %\saved
  .endr
  mov %rsp, %rdi
  mov %eax, %esi
  call machOLookUp
  .irp saved, rdi, rsi, rdx, rcx, r8, r9, r11
    pop %\saved
  .endr
  jmp *%rax
  .popsection
)");
#else
asm(R"(
  .pushsection .text
  .globl machOSend, machOSendSuper
  .macro eachArgument move
    .set at, 0
    .irp saved, x0, x1, x2, x3, x4, x5, x6, x30, d0, d1, d2, d3
      \move \saved, [sp, at]
      .set at, at + 8
    .endr
  .endm
machOSend:
  mov w9, 0
  b 1f
machOSendSuper:
  mov w9, 1
1:
  sub sp, sp, 96
  eachArgument str
  mov x0, sp
  mov w1, w9
  bl machOLookUp
  mov x16, x0
  eachArgument ldr
  add sp, sp, 96
  br x16
  .popsection
)");
#endif

namespace {

std::list<Object> objects;
std::map<std::string, Object> classes;
std::vector<std::vector<Id>> pools;

Id classNamed(const char* name) { return classes.contains(name) ? &classes[name] : nullptr; }

Id alive(Id object) {
  if (object->references <= 0) die("a freed " + object->isa->text + " was used");
  return object;
}

void* findIn(Id firstClass, const std::string& name) {
  for (Id at = firstClass; at; at = at->links["superclass"]) {
    if (at->methods.contains(name)) return at->methods.at(name).value;
  }
  die(firstClass->text + " has no method " + name);
}

void* pushPool() { return &pools.emplace_back(); }

void popPool() {
  const std::vector<Id> temporary = std::move(pools.back());
  pools.pop_back();
  for (Id object : temporary) release(object);
}

}  // namespace

extern "C" void* machOLookUp(void** registers, bool isSuper) {
  const auto* selector = static_cast<Selector>(registers[1]);
  if (isSuper) {
    const Id* pair = static_cast<Id*>(registers[0]);
    registers[0] = pair[0];
    return findIn(pair[1], selector);
  }
  if (!registers[0]) return Address([]() -> Id { return nullptr; }).value;
  if (reinterpret_cast<uintptr_t>(registers[0]) == 1) registers[0] = hostView();
  return findMethod(static_cast<Id>(registers[0]), selector);
}

void* findMethod(Id receiver, Selector selector) {
  return receiver->isa ? findIn(alive(receiver)->isa, selector) : findIn(receiver, '+' + std::string(selector));
}

Selector selectorNamed(const char* name) {
  static std::set<std::string> names;
  return names.insert(name).first->c_str();
}

Id defineClass(const std::string& name, const std::string& superclass, Symbols methods) {
  Object& made = classes[name];
  made.text = name;
  made.links["superclass"] = classNamed(superclass.c_str());
  made.methods = std::move(methods);
  return &made;
}

Id create(const std::string& className, std::string text) {
  Object& made = objects.emplace_back();
  made.isa = &classes.at(className);
  made.text = std::move(text);
  return &made;
}

Id retain(Id object) {
  if (object) alive(object)->references++;
  return object;
}

void release(Id object) {
  if (!object || --alive(object)->references > 0) return;
  if (object->onFree) object->onFree();
  std::string().swap(object->text);
  for (const auto& [name, held] : object->held) release(held);
}

Id autorelease(Id object) {
  if (pools.empty()) die("a " + object->isa->text + " was autoreleased without a pool");
  return pools.back().emplace_back(object);
}

void hold(Id owner, const std::string& name, Id object) {
  Id former = owner->held[name];
  owner->held[name] = retain(object);
  release(former);
}

Id nsString(const std::string& text) { return autorelease(create("NSString", text)); }

std::string census() {
  std::map<std::string, int> counts;
  for (const Object& object : objects) {
    if (object.references > 0) counts[object.isa->text]++;
  }
  std::string text;
  for (const auto& [name, count] : counts) text += name + ' ' + std::to_string(count) + '\n';
  return text;
}

void withPool(const std::function<void()>& work) {
  pushPool();
  work();
  popPool();
}

const Symbols& runtimeCalls() {
  static const Symbols kCalls = {
      {"objc_getClass", classNamed},
      {"sel_registerName", selectorNamed},
      {"objc_allocateClassPair",
       [](Id superclass, const char* name) {
         return classNamed(name) ? nullptr : defineClass(name, superclass->text, {});
       }},
      {"objc_registerClassPair", [] {}},
      {"class_addMethod", [](Id to, Selector name, void (*body)()) { return to->methods.emplace(name, body).second; }},
      {"objc_alloc", [](Id ofClass) { return create(ofClass->text); }},
      {"objc_retain", retain},
      {"objc_release", release},
      {"objc_autoreleasePoolPush", pushPool},
      {"objc_autoreleasePoolPop", popPool},
      {"objc_msgSend", machOSend},
      {"objc_msgSendSuper", machOSendSuper},
  };
  return kCalls;
}

const Symbols* openAppleLibrary(const std::string& path) {
  static const Symbols kNone;
  static const Symbols kBlocks = {{"_NSConcreteStackBlock", &pools}};
  const auto isFramework = [&](const std::string& name) {
    return path == "/System/Library/Frameworks/" + name + ".framework/" + name;
  };
  // As on a Mac, a framework's classes are there only once it has been loaded.
  if (!classNamed("NSString")) defineFoundation();
  if ((isFramework("AppKit") || isFramework("WebKit")) && !classNamed("NSView")) defineAppKit();
  if (isFramework("WebKit") && !classNamed("WKWebView")) defineWebKit();
  if (path == "/usr/lib/libobjc.A.dylib") return &runtimeCalls();
  if (path == "/usr/lib/libSystem.B.dylib") return &kBlocks;
  if (isFramework("CoreFoundation")) return &runLoopCalls();
  return isFramework("AppKit") || isFramework("WebKit") ? &kNone : nullptr;
}
