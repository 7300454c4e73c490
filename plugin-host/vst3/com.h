// VST3's object model, over the plain C declarations of its interfaces.
#pragma once

#include <travesty/base.h>

#include <atomic>
#include <utility>

namespace foldline::vst3 {

/// The layout of an interface's table of functions.
template <class Methods>
struct Vtable {
  v3_funknown unknown;
  Methods methods;
};

/// The same for the interfaces that extend IPluginBase.
template <class Methods>
struct PluginVtable {
  v3_funknown unknown;
  v3_plugin_base base;
  Methods methods;
};

/// What a host's interface pointer points at. An object has one for each of its interfaces.
template <class Owner>
struct Facet {
  const void* vtable;
  Owner* owner;

  static Owner& ownerOf(void* self) { return *static_cast<Facet*>(self)->owner; }

  static v3_result V3_API queryInterface(void* self, const v3_tuid iid, void** found) {
    if (!found) return V3_INVALID_ARG;
    *found = iid ? ownerOf(self).findInterface(iid) : nullptr;
    if (!*found) return V3_NO_INTERFACE;
    ownerOf(self).addRef();
    return V3_OK;
  }
  static uint32_t V3_API addRef(void* self) { return ownerOf(self).addRef(); }
  static uint32_t V3_API release(void* self) { return ownerOf(self).release(); }

  static constexpr v3_funknown kUnknown{queryInterface, addRef, release};
};

/// An object of ours that goes with its last reference. Whoever makes it holds the first.
template <class Object>
class Counted {
 public:
  uint32_t addRef() { return ++references_; }
  uint32_t release() {
    const uint32_t left = --references_;
    if (left == 0) delete static_cast<Object*>(this);
    return left;
  }

 private:
  std::atomic<uint32_t> references_{1};
};

/// Calls a method of somebody else's object.
template <class Methods, class Method, class... Args>
auto invoke(Methods** object, Method Methods::*method, Args... args) {
  return (reinterpret_cast<const Vtable<Methods>*>(*object)->methods.*method)(object, args...);
}

/// A counted reference to somebody else's object.
template <class Methods>
class Reference {
 public:
  Reference() = default;
  explicit Reference(Methods** object) : object_(object) {
    if (object_) v3_cpp_obj_ref(object_);
  }
  Reference(Reference&& other) noexcept : object_(std::exchange(other.object_, nullptr)) {}
  Reference& operator=(Reference&& other) noexcept {
    std::swap(object_, other.object_);
    return *this;
  }
  ~Reference() {
    if (object_) v3_cpp_obj_unref(object_);
  }

  /// Takes over a reference that was made for us.
  static Reference adopt(Methods** object) {
    Reference reference;
    reference.object_ = object;
    return reference;
  }

  /// Empty if `other` is null or lacks the interface.
  template <class Other>
  static Reference query(Other** other, const v3_tuid iid) {
    Reference reference;
    if (other && v3_cpp_obj_query_interface(other, iid, &reference.object_) != V3_OK) reference.object_ = nullptr;
    return reference;
  }

  explicit operator bool() const { return object_ != nullptr; }
  Methods** get() const { return object_; }

 private:
  Methods** object_ = nullptr;
};

}  // namespace foldline::vst3
