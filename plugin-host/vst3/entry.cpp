// What a VST3 host finds first: the module's entry points and its factory. [any thread]
#include <travesty/factory.h>

#include <new>

#include "core/identity.h"
#include "core/text.h"
#include "vst3/instance.h"
#include "vst3/utf16.h"

namespace foldline::vst3 {

namespace {

/// Projects find the plugin by this, so it never changes.
constexpr v3_tuid kClassId = V3_ID(0x466F6C64, 0x6C696E65, 0x9D3B4A71, 0xB25E08C6);
constexpr int32_t kFactoryIsUnicode = 0x10;
constexpr int32_t kManyInstances = INT32_MAX;

/// Each call of `GetPluginFactory` makes one, so that the host's run loop is given back when the host lets go of it.
struct Factory : Counted<Factory> {
  Factory();

  Facet<Factory> facet;
  Reference<v3_run_loop> runLoop;

  void* findInterface(const v3_tuid iid) {
    for (const uint8_t* known :
         {v3_funknown_iid, v3_plugin_factory_iid, v3_plugin_factory_2_iid, v3_plugin_factory_3_iid}) {
      if (v3_tuid_match(iid, known)) return &facet;
    }
    return nullptr;
  }
};

v3_result V3_API factoryInfo(void*, v3_factory_info* info) {
  if (!info) return V3_INVALID_ARG;
  *info = {};
  copyText(kVendor, info->vendor);
  info->flags = kFactoryIsUnicode;
  return V3_OK;
}

int32_t V3_API classCount(void*) { return 1; }

void put(std::string_view text, std::span<char> field) { copyText(text, field); }
void put(std::string_view text, std::span<int16_t> field) { copyAsUtf16(text, field); }

/// Fills any of the three generations of class info.
template <class Info>
v3_result V3_API classInfo(void*, int32_t index, Info* info) {
  if (!info || index != 0) return V3_INVALID_ARG;
  *info = {};
  std::ranges::copy(kClassId, info->class_id);
  info->cardinality = kManyInstances;
  put("Audio Module Class", info->category);
  put(kProductName, info->name);
  if constexpr (requires { info->vendor; }) {
    put("Instrument|Synth", info->sub_categories);
    put(kVendor, info->vendor);
    put(kVersion, info->version);
    put("VST 3.7.2", info->sdk_version);
  }
  return V3_OK;
}

v3_result V3_API createInstance(void* self, const v3_tuid classId, const v3_tuid iid, void** created) try {
  if (!classId || !iid || !created) return V3_INVALID_ARG;
  *created = nullptr;
  if (!v3_tuid_match(classId, kClassId)) return V3_NO_INTERFACE;
  auto* instance = new Instance(Facet<Factory>::ownerOf(self).runLoop.get());
  *created = instance->findInterface(iid);
  if (*created) return V3_OK;
  instance->release();
  return V3_NO_INTERFACE;
} catch (const std::bad_alloc&) {
  return V3_NOMEM;
}

v3_result V3_API setHostContext(void* self, v3_funknown** context) {
  Facet<Factory>::ownerOf(self).runLoop = Reference<v3_run_loop>::query(context, v3_run_loop_iid);
  return V3_OK;
}

struct FactoryMethods {
  v3_plugin_factory first;
  v3_plugin_factory_2 second;
  v3_plugin_factory_3 third;
};

constexpr Vtable<FactoryMethods> kFactory{
    Facet<Factory>::kUnknown,
    {{factoryInfo, classCount, classInfo<v3_class_info>, createInstance},
     {classInfo<v3_class_info_2>},
     {classInfo<v3_class_info_3>, setHostContext}},
};

Factory::Factory() : facet{&kFactory, this} {}

}  // namespace

}  // namespace foldline::vst3

#ifdef _WIN32
#define FOLDLINE_EXPORT extern "C" __declspec(dllexport)
FOLDLINE_EXPORT bool InitDll() { return true; }
FOLDLINE_EXPORT bool ExitDll() { return true; }
#else
#define FOLDLINE_EXPORT extern "C" __attribute__((visibility("default")))
#ifdef __APPLE__
FOLDLINE_EXPORT bool bundleEntry(void*) { return true; }
FOLDLINE_EXPORT bool bundleExit() { return true; }
#else
FOLDLINE_EXPORT bool ModuleEntry(void*) { return true; }
FOLDLINE_EXPORT bool ModuleExit() { return true; }
#endif
#endif

FOLDLINE_EXPORT void* V3_API GetPluginFactory() {
  auto* factory = new (std::nothrow) foldline::vst3::Factory;
  return factory ? &factory->facet : nullptr;
}
