// The little that we need of COM.
#pragma once

#include <objbase.h>

#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <utility>

namespace foldline::windows {

/// From the usual form, without braces.
consteval GUID guid(std::string_view text) {
  const auto hex = [&](size_t at, size_t digits) {
    unsigned long value = 0;
    for (const char digit : text.substr(at, digits))
      value = value * 16 + std::string_view("0123456789abcdef").find(digit) % 16;
    return value;
  };
  GUID id{hex(0, 8), static_cast<WORD>(hex(9, 4)), static_cast<WORD>(hex(14, 4)), {}};
  for (size_t i = 0; i < 8; i++) id.Data4[i] = static_cast<BYTE>(hex(2 * i + (i < 2 ? 19 : 20), 2));
  return id;
}

/// Calls a method by its place in the object's table, so that the methods before it need no declaration.
template <size_t kSlot, class... Args>
HRESULT call(IUnknown* object, Args... args) {
  using Method = HRESULT (*)(IUnknown*, Args...);
  return (*reinterpret_cast<Method* const*>(object))[kSlot](object, args...);
}

/// Owns one reference.
template <class Interface>
class Com {
 public:
  Com() = default;
  /// Adds a reference of its own.
  explicit Com(Interface* object) : object_(object) {
    if (object_) object_->AddRef();
  }
  Com(Com&& other) noexcept : object_(std::exchange(other.object_, nullptr)) {}
  Com& operator=(Com&& other) noexcept {
    std::swap(object_, other.object_);
    return *this;
  }
  ~Com() {
    if (object_) object_->Release();
  }

  explicit operator bool() const { return object_ != nullptr; }
  Interface* get() const { return object_; }
  Interface* operator->() const { return object_; }
  /// For a call that fills an empty one.
  Interface** out() { return &object_; }

  /// Empty if the object is too old to have that interface.
  template <class Other>
  Com<Other> as() const {
    Com<Other> other;
    if (object_) object_->QueryInterface(Other::kId, reinterpret_cast<void**>(other.out()));
    return other;
  }

 private:
  Interface* object_ = nullptr;
};

/// An interface with one method, by which we are called back. It is used on one thread only.
template <class... Args>
struct Callback : IUnknown {
  virtual HRESULT Invoke(Args... args) = 0;

  template <class Interface>
  struct Running final : Interface {
    HRESULT QueryInterface(REFIID id, void** out) override {
      *out = id == IID_IUnknown || id == Interface::kId ? this : nullptr;
      if (*out) AddRef();
      return *out ? S_OK : E_NOINTERFACE;
    }
    ULONG AddRef() override { return ++references; }
    ULONG Release() override {
      const ULONG left = --references;
      if (left == 0) delete this;
      return left;
    }
    HRESULT Invoke(Args... args) override try {
      action(args...);
      return S_OK;
    } catch (const std::exception&) {
      return E_FAIL;
    }

    std::function<void(Args...)> action;
    ULONG references = 0;
  };
};

template <class Interface, class Action>
Com<Interface> callback(Action action) {
  auto* running = new typename Interface::template Running<Interface>;
  Com<Interface> owner(running);
  running->action = std::move(action);
  return owner;
}

/// Takes over a string that COM has allocated.
inline std::wstring takeString(wchar_t* text) {
  const std::unique_ptr<wchar_t, decltype(&CoTaskMemFree)> owned(text, CoTaskMemFree);
  return text ? text : L"";
}

}  // namespace foldline::windows
