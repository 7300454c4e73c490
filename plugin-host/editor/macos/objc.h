// Calls Objective-C from C++, with none of Apple's headers or libraries at build time. [main thread]
#pragma once

#include <dlfcn.h>

#include <cstdint>
#include <functional>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>

namespace foldline::cocoa {

using Id = struct Object*;
using Selector = struct SelectorName*;
using Integer = int64_t;
using Unsigned = uint64_t;

struct Rect {
  double x, y, width, height;
};

inline constexpr const char* kRuntime = "/usr/lib/libobjc.A.dylib";
inline constexpr const char* kSystem = "/usr/lib/libSystem.B.dylib";
inline constexpr const char* kCoreFoundation = "/System/Library/Frameworks/CoreFoundation.framework/CoreFoundation";
inline constexpr const char* kAppKit = "/System/Library/Frameworks/AppKit.framework/AppKit";
inline constexpr const char* kWebKit = "/System/Library/Frameworks/WebKit.framework/WebKit";

/// It stays loaded.
inline void* loadLibrary(const char* path) {
  void* library = dlopen(path, RTLD_LAZY);
  if (!library) throw std::runtime_error(std::string(path) + " could not be loaded.");
  return library;
}

inline void* symbolIn(const char* library, const char* name) {
  void* symbol = dlsym(loadLibrary(library), name);
  if (!symbol) throw std::runtime_error(std::string(library) + " has no " + name + '.');
  return symbol;
}

template <class Signature>
struct Function;

template <class Result, class... Args>
struct Function<Result(Args...)> {
  Result operator()(Args... args) const {
    if (!address) address = symbolIn(library, name);
    return reinterpret_cast<Result (*)(Args...)>(address)(args...);
  }

  const char* library;
  const char* name;
  mutable void* address = nullptr;
};

struct Superclass {
  Id receiver;
  Id superclass;
};

inline const Function<Id(const char*)> kGetClass{kRuntime, "objc_getClass"};
inline const Function<Selector(const char*)> kRegisterName{kRuntime, "sel_registerName"};
inline const Function<Id(Id, const char*, Unsigned)> kAllocateClass{kRuntime, "objc_allocateClassPair"};
inline const Function<void(Id)> kRegisterClass{kRuntime, "objc_registerClassPair"};
inline const Function<bool(Id, Selector, void*, const char*)> kAddMethod{kRuntime, "class_addMethod"};
inline const Function<Id(Id)> kAlloc{kRuntime, "objc_alloc"};
inline const Function<Id(Id)> kRetain{kRuntime, "objc_retain"};
inline const Function<void(Id)> kRelease{kRuntime, "objc_release"};
inline const Function<void*()> kPushPool{kRuntime, "objc_autoreleasePoolPush"};
inline const Function<void(void*)> kPopPool{kRuntime, "objc_autoreleasePoolPop"};

/// The runtime's letter for a type.
template <class Type>
constexpr const char* encoding() {
  if constexpr (std::is_void_v<Type>) return "v";
  else if constexpr (std::is_same_v<Type, Id>) return "@";
  else if constexpr (std::is_same_v<Type, Integer>) return "q";
#ifdef __x86_64__
  else if constexpr (std::is_same_v<Type, bool>) return "c";
#else
  else if constexpr (std::is_same_v<Type, bool>) return "B";
#endif
  else return sizeof(std::remove_pointer_t<Type>::invoke) ? "@?" : "";
}

template <class Signature>
struct Method;

/// The call must have the method's exact type: on arm64 a variadic one would put the arguments elsewhere.
template <class Result, class... Args>
struct Method<Result(Args...)> {
  static_assert(!std::is_class_v<Result>, "x86 returns structures through another function");

  Result operator()(Id receiver, Args... args) const {
    static const Function<Result(Id, Selector, Args...)> send{kRuntime, "objc_msgSend"};
    return send(receiver, selector(), args...);
  }

  /// Calls a class method of `owner`.
  Result ofClass(Args... args) const { return (*this)(kGetClass(owner), args...); }

  Result inherited(Superclass from, Args... args) const {
    static const Function<Result(Superclass*, Selector, Args...)> send{kRuntime, "objc_msgSendSuper"};
    return send(&from, selector(), args...);
  }

  void implement(Id newClass, Result (*body)(Id, Selector, Args...)) const {
    const std::string types = ((std::string(encoding<Result>()) + "@:") + ... + encoding<Args>());
    kAddMethod(newClass, selector(), reinterpret_cast<void*>(body), types.c_str());
  }

  Selector selector() const { return kRegisterName(name); }

  /// The class or protocol that declares it.
  const char* owner;
  const char* name;
};

/// Takes over one reference to an object.
class Owned {
 public:
  explicit Owned(Id object = nullptr) : object_(object) {}
  Owned(Owned&& other) noexcept : object_(std::exchange(other.object_, nullptr)) {}
  Owned& operator=(Owned other) noexcept {
    std::swap(object_, other.object_);
    return *this;
  }
  ~Owned() {
    if (object_) kRelease(object_);
  }

  operator Id() const { return object_; }

 private:
  Id object_;
};

/// Releases the temporary objects that are made while it lives. A host need not have a pool of its own.
class Pool {
 public:
  Pool() = default;
  Pool(const Pool&) = delete;
  Pool& operator=(const Pool&) = delete;
  ~Pool() { kPopPool(pool_); }

 private:
  void* pool_ = kPushPool();
};

/// The start of every block, by clang's Block Implementation Specification.
template <class... Args>
struct Block {
  void* isa;
  int32_t flags;
  int32_t reserved;
  void (*invoke)(Block*, Args...);
  const void* descriptor;
};

/// A block for a method that copies it, and calls it exactly once.
template <class... Args>
struct Completion : Block<Args...> {
  explicit Completion(std::function<void(Args...)> body)
      : Block<Args...>{stackBlockClass(), kHasSignature, 0, run, describe()}, action(new auto(std::move(body))) {}

  static constexpr int32_t kHasSignature = 1 << 30;

  static void* stackBlockClass() {
    static void* const kClass = symbolIn(kSystem, "_NSConcreteStackBlock");
    return kClass;
  }

  static const void* describe() {
    static const std::string kSignature = (std::string("v@?") + ... + encoding<Args>());
    static const struct {
      Unsigned reserved, size;
      const char* signature;
    } kDescriptor{0, sizeof(Completion), kSignature.c_str()};
    return &kDescriptor;
  }

  static void run(Block<Args...>* block, Args... args) {
    const std::unique_ptr<std::function<void(Args...)>> once(static_cast<Completion*>(block)->action);
    (*once)(args...);
  }

  std::function<void(Args...)>* action;
};

}  // namespace foldline::cocoa
