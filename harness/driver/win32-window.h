// The host's windows on Windows, and the user's hands on them. On Linux the tests have a desktop for that.
#pragma once

#include <windows.h>

#include <bit>
#include <filesystem>

#include "rules.h"
#include "wire.h"

namespace win32 {

/// A line for each key message that a frame has got since the last look.
inline std::string keys;

inline LRESULT CALLBACK onFrameMessage(HWND window, UINT message, WPARAM first, LPARAM second) {
  if (message != WM_KEYDOWN && message != WM_KEYUP && message != WM_SYSKEYDOWN && message != WM_SYSKEYUP)
    return DefWindowProcW(window, message, first, second);
  keys += std::to_string(message) + ' ' + std::to_string(first) + ' ' + std::to_string(HIWORD(second)) + '\n';
  return 0;
}

/// Returns a panel inside a frame, as hosts give plugins.
inline HWND openPanel(bool isDpiAware) {
  SetThreadDpiAwarenessContext(isDpiAware ? DPI_AWARENESS_CONTEXT_SYSTEM_AWARE : DPI_AWARENESS_CONTEXT_UNAWARE);
  WNDCLASSW frameClass{};
  frameClass.lpfnWndProc = onFrameMessage;
  frameClass.lpszClassName = L"Frame";
  RegisterClassW(&frameClass);
  HWND frame = CreateWindowW(L"Frame", L"", WS_POPUP | WS_VISIBLE, 0, 0, 1280, 800, nullptr, nullptr, nullptr, nullptr);
  return CreateWindowW(L"STATIC", L"", WS_CHILD | WS_VISIBLE, 0, 0, 1280, 800, frame, nullptr, nullptr, nullptr);
}

inline std::wstring readUtf16(Reader& in) {
  const std::string text = in.text();
  return std::filesystem::path(std::u8string(text.begin(), text.end())).native();
}

/// Types the name and accepts, or with an empty one cancels.
inline void answerDialog(HWND dialog, const std::wstring& name) {
  const auto type = [](HWND child, LPARAM text) -> BOOL {
    wchar_t kind[8] = {};
    GetClassNameW(child, kind, 8);
    if (lstrcmpiW(kind, L"Edit") != 0 || !IsWindowVisible(child)) return TRUE;
    SendMessageW(child, WM_SETTEXT, 0, text);
    return FALSE;
  };
  EnumChildWindows(dialog, type, std::bit_cast<LPARAM>(name.c_str()));
  PostMessageW(dialog, WM_COMMAND, name.empty() ? IDCANCEL : IDOK, 0);
}

inline void useWindow(Reader& in, Writer& out) {
  const std::string action = in.text();
  if (action == "open") return out.numbers(std::bit_cast<uintptr_t>(openPanel(in.number() != 0)));
  if (action == "multithreaded")
    return require(SUCCEEDED(CoInitializeEx(nullptr, COINIT_MULTITHREADED)), "COM refused");
  if (action == "keys") return out.bytes(std::exchange(keys, {}));
  if (action == "dialog") {
    HWND dialog = FindWindowW(nullptr, readUtf16(in).c_str());
    return out.numbers(IsWindowVisible(dialog) ? std::bit_cast<uintptr_t>(dialog) : 0);
  }
  auto* window = std::bit_cast<HWND>(in.number<uintptr_t>());
  HWND child = GetWindow(window, GW_CHILD);
  if (action == "answer") answerDialog(window, readUtf16(in));
  if (action == "close") DestroyWindow(GetAncestor(window, GA_ROOT));
  if (action == "click") SendMessageW(child, WM_LBUTTONUP, 0, 0);
  if (action == "look") {
    RECT area{};
    char text[1000] = {};
    GetClientRect(child, &area);
    GetWindowTextA(child, text, sizeof text);
    out.numbers(area.right, area.bottom, IsWindowEnabled(GetAncestor(window, GA_ROOT)));
    out.bytes(std::string(text));
  }
}

}  // namespace win32
