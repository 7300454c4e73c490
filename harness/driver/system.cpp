#include "system.h"

#include "rules.h"

#ifdef _WIN32
#include <windows.h>

#include <filesystem>
#else
#include <dlfcn.h>
#endif

void* findSymbol(const std::string& path, const char* name) {
#ifdef _WIN32
  HMODULE library =
      LoadLibraryW(std::filesystem::path(std::u8string(path.begin(), path.end())).make_preferred().c_str());
  if (!library) throw std::runtime_error("cannot load " + path + ": error " + std::to_string(GetLastError()));
  void* symbol = reinterpret_cast<void*>(GetProcAddress(library, name));
#else
  void* library = dlopen(path.c_str(), RTLD_NOW | RTLD_LOCAL);
  if (!library) throw std::runtime_error(dlerror());
  void* symbol = dlsym(library, name);
#endif
  if (!symbol) throw std::runtime_error(path + " does not export " + name);
  return symbol;
}

#if defined(_WIN32)

bool startVst3Library(const std::string& path) { return reinterpret_cast<bool (*)()>(findSymbol(path, "InitDll"))(); }

void runSystemLoop(bool untilTimer) {
  constexpr DWORD kPatienceMs = 30000;
  if (untilTimer) {
    require(MsgWaitForMultipleObjectsEx(0, nullptr, kPatienceMs, QS_TIMER, MWMO_INPUTAVAILABLE) == WAIT_OBJECT_0,
            "the plugin has no timer");
  }
  for (MSG message; PeekMessageW(&message, nullptr, 0, 0, PM_REMOVE);) {
    TranslateMessage(&message);
    DispatchMessageW(&message);
  }
}

#elif defined(__APPLE__)

bool startVst3Library(const std::string& path) {
  return reinterpret_cast<bool (*)(void*)>(findSymbol(path, "bundleEntry"))(nullptr);
}

void runSystemLoop(bool untilTimer) {
  constexpr double kLongerThanAnyTimerSeconds = 0.1;
  const std::string library = "/System/Library/Frameworks/CoreFoundation.framework/CoreFoundation";
  const auto run = reinterpret_cast<int (*)(void*, double, unsigned char)>(findSymbol(library, "CFRunLoopRunInMode"));
  run(*static_cast<void**>(findSymbol(library, "kCFRunLoopDefaultMode")), untilTimer ? kLongerThanAnyTimerSeconds : 0,
      0);
}

#else

bool startVst3Library(const std::string& path) {
  return reinterpret_cast<bool (*)(void*)>(findSymbol(path, "ModuleEntry"))(nullptr);
}

void runSystemLoop(bool) {}

#endif
