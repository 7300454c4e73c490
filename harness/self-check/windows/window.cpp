#include "../window.h"

#include <windows.h>

#include <cstdlib>

#include "../../driver/rules.h"
#include "../../driver/system.h"

namespace {

class DesktopWindow final : public HostWindow {
 public:
  explicit DesktopWindow(WindowSize size) {
    constexpr DWORD kStyle = WS_CAPTION | WS_CLIPCHILDREN | WS_VISIBLE;
    RECT frame{0, 0, static_cast<LONG>(size.width), static_cast<LONG>(size.height)};
    AdjustWindowRect(&frame, kStyle, FALSE);
    window_ = CreateWindowExW(0, L"STATIC", L"Foldline self-check", kStyle, 0, 0, frame.right - frame.left,
                              frame.bottom - frame.top, nullptr, nullptr, nullptr, nullptr);
    require(window_ != nullptr, "Windows gave no window");
  }
  ~DesktopWindow() override { DestroyWindow(window_); }

  uintptr_t handle() const override { return reinterpret_cast<uintptr_t>(window_); }

 private:
  HWND window_;
};

}  // namespace

std::unique_ptr<HostWindow> openHostWindow(WindowSize size) { return std::make_unique<DesktopWindow>(size); }

std::string describeSystem() {
  // GetVersionEx tells a program without a manifest that it is on Windows 8.
  OSVERSIONINFOW version{};
  version.dwOSVersionInfoSize = sizeof version;
  reinterpret_cast<LONG(WINAPI*)(OSVERSIONINFOW*)>(findSymbol("ntdll.dll", "RtlGetVersion"))(&version);
  return "Windows " + std::to_string(version.dwMajorVersion) + ", build " + std::to_string(version.dwBuildNumber);
}

std::filesystem::path ownPath() {
  std::wstring path(UNICODE_STRING_MAX_CHARS, L'\0');
  path.resize(GetModuleFileNameW(nullptr, path.data(), static_cast<DWORD>(path.size())));
  return path;
}

void setVariable(const char* name, const char* value) { _putenv_s(name, value); }
