// A strict little Objective-C runtime. An unknown message, a message to a freed object, a release too many and an
// autorelease without a pool each end the process.
#pragma once

#include <cstdint>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "loader/symbols.h"

struct Rect {
  double x, y, width, height;
};

/// One structure for all objects and classes. None is ever deleted, so that a late use shows.
struct Object {
  Object* isa = nullptr;
  /// A class's name, or an object's content.
  std::string text;
  int references = 1;
  /// Counted references by name, which go with the object.
  std::map<std::string, Object*> held;
  /// A view's superview, a web view's delegate or a button's target. Not counted.
  std::map<std::string, Object*> links;
  /// Of a class, with + before its class methods.
  Symbols methods;
  std::function<void()> onFree;
};
using Id = Object*;
using Selector = const char*;

Id defineClass(const std::string& name, const std::string& superclass, Symbols methods);
Id create(const std::string& className, std::string text = {});
Id retain(Id object);
void release(Id object);
Id autorelease(Id object);
/// Takes a reference of its own, and drops the one that was held under that name.
void hold(Id owner, const std::string& name, Id object);
Id nsString(const std::string& text);
Selector selectorNamed(const char* name);
void* findMethod(Id receiver, Selector selector);
/// How many objects have not been freed, by class.
std::string census();
void withPool(const std::function<void()>& work);

template <class Result = void, class... Args>
Result send(Id receiver, const char* name, Args... args) {
  const Selector selector = selectorNamed(name);
  return reinterpret_cast<Result (*)(Id, Selector, Args...)>(findMethod(receiver, selector))(receiver, selector,
                                                                                             args...);
}

/// What the test gives a plugin as the host's view is the number 1, which stands for this.
Id hostView();

const Symbols& runtimeCalls();
const Symbols& runLoopCalls();
void defineFoundation();
void defineAppKit();
void defineWebKit();

struct BlockHeader {
  void* isa;
  int32_t flags, reserved;
  void* invoke;
  const uint64_t* descriptor;
};

/// A copy of a block, as `Block_copy` makes of one that has no helpers.
template <class... Args>
std::function<void(Args...)> copyBlock(const BlockHeader* block) {
  if (!block) return [](Args...) {};
  const auto* words = reinterpret_cast<const uint64_t*>(block);
  return [copy = std::vector(words, words + block->descriptor[1] / sizeof *words)](Args... args) mutable {
    reinterpret_cast<void (*)(void*, Args...)>(reinterpret_cast<BlockHeader*>(copy.data())->invoke)(copy.data(),
                                                                                                    args...);
  };
}
