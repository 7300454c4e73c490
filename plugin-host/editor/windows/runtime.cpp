#include "editor/windows/runtime.h"

#include <array>
#include <cstdio>

#include "editor/system.h"

namespace foldline::windows {

namespace {

constexpr const wchar_t* kRuntimeKey =
    L"Software\\Microsoft\\EdgeUpdate\\ClientState\\{F3017226-FE2A-4295-8BDF-00C3A9A7E4C5}";
constexpr HRESULT kNoRuntime = __HRESULT_FROM_WIN32(ERROR_FILE_NOT_FOUND);
using PathBuffer = std::array<wchar_t, 4096>;

/// What Microsoft's loader calls. It is undocumented, but with it a plugin stays one file.
using Entry = HRESULT (*)(bool, int runtimeKind, LPCWSTR dataFolder, IUnknown* options,
                          ICoreWebView2CreateCoreWebView2EnvironmentCompletedHandler* done);

/// The library stays loaded for good.
Entry findEntry(HKEY root) {
  HKEY key = nullptr;
  if (RegOpenKeyExW(root, kRuntimeKey, 0, KEY_READ | KEY_WOW64_32KEY, &key) != ERROR_SUCCESS) return nullptr;
  PathBuffer folder{};
  DWORD size = sizeof folder;
  const LSTATUS status = RegGetValueW(key, nullptr, L"EBWebView", RRF_RT_REG_SZ, nullptr, folder.data(), &size);
  RegCloseKey(key);
  if (status != ERROR_SUCCESS) return nullptr;
  HMODULE library = LoadLibraryW((Path(folder.data()) / "EBWebView" / "x64" / "EmbeddedBrowserWebView.dll").c_str());
  if (!library) return nullptr;
  return reinterpret_cast<Entry>(
      reinterpret_cast<void*>(GetProcAddress(library, "CreateWebViewEnvironmentWithOptionsInternal")));
}

/// The runtime's own choice, beside the host's program, is not writable. And it lets no two programs share a folder if
/// they differ in their awareness of DPI.
Path dataFolder() {
  PathBuffer program{};
  GetModuleFileNameW(nullptr, program.data(), program.size() - 1);
  const int awareness = GetAwarenessFromDpiAwarenessContext(GetThreadDpiAwarenessContext());
  return userDataFolder() / "foldline" / "webview2" / Path(program.data()).stem() += '-' + std::to_string(awareness);
}

}  // namespace

HRESULT createEnvironment(ICoreWebView2CreateCoreWebView2EnvironmentCompletedHandler* done) {
  // It is never undone, because the runtime still calls back after a window has closed.
  if (const HRESULT result = CoInitializeEx(nullptr, COINIT_APARTMENTTHREADED); FAILED(result)) return result;
  for (HKEY root : {HKEY_LOCAL_MACHINE, HKEY_CURRENT_USER}) {
    if (const Entry create = findEntry(root)) return create(true, 0, dataFolder().c_str(), nullptr, done);
  }
  return kNoRuntime;
}

std::string explainStartFailure(HRESULT error) {
  const std::string comfort = " The sound and the host's own controls work without it.";
  if (error == kNoRuntime) {
    return "Foldline's editor needs the Microsoft Edge WebView2 Runtime, which is free.\n"
           "Install the Evergreen Bootstrapper from developer.microsoft.com/microsoft-edge/webview2\n"
           "or type this in a terminal: winget install Microsoft.EdgeWebView2Runtime\n"
           "Then click here." +
           comfort;
  }
  if (error == RPC_E_CHANGED_MODE) {
    return "Foldline's editor cannot run in this host's process, which uses multithreaded COM.\n"
           "If the host can run plugins in a separate process, switch that on." +
           comfort;
  }
  std::array<char, 9> code{};
  std::snprintf(code.data(), code.size(), "%08lX", static_cast<unsigned long>(error));
  return "Foldline's editor could not start WebView2 (error " + std::string(code.data()) +
         ").\nRepair the Microsoft Edge WebView2 Runtime in Windows' Settings, under Apps.\nThen click here." + comfort;
}

}  // namespace foldline::windows
