#include "editor/windows/child-window.h"

#include <algorithm>

#include "editor/services/page.h"
#include "editor/windows/text.h"

namespace foldline::windows {

namespace {

constexpr const wchar_t* kClassName = L"FoldlineEditor";
// In logical pixels.
constexpr double kNoticeMargin = 48;
constexpr double kNoticeFontSize = 18;

/// A host may hand a key straight back to the window that has the focus, and it would go round for ever.
constexpr ULONGLONG kEchoMs = 100;

/// From now on the plugin is never unloaded: the runtime, a dialog and the window's class all outlive an editor.
HMODULE pinnedModule() {
  HMODULE module = nullptr;
  GetModuleHandleExW(GET_MODULE_HANDLE_EX_FLAG_FROM_ADDRESS | GET_MODULE_HANDLE_EX_FLAG_PIN, kClassName, &module);
  return module;
}

COLORREF colorOf(const uint8_t (&parts)[3]) { return RGB(parts[0], parts[1], parts[2]); }

/// By this bit hosts tell, for one, the keypad's Enter from the other.
bool isExtendedKey(std::string_view code) {
  constexpr std::string_view kCodes[] = {"NumpadEnter", "NumpadDivide", "NumLock", "ControlRight", "Insert",
                                         "Delete",      "Home",         "End",     "PageUp",       "PageDown"};
  return code.starts_with("Arrow") || std::ranges::find(kCodes, code) != std::end(kCodes);
}

}  // namespace

ChildWindow::ChildWindow(HWND parent) {
  // A class belongs to its module, so the CLAP's and the VST3's do not meet. Registering it again does nothing.
  WNDCLASSW windowClass{};
  windowClass.style = CS_HREDRAW | CS_VREDRAW;
  windowClass.lpfnWndProc = onMessage;
  windowClass.hInstance = pinnedModule();
  windowClass.hCursor = LoadCursor(nullptr, IDC_ARROW);
  windowClass.lpszClassName = kClassName;
  RegisterClassW(&windowClass);
  handle_ = CreateWindowExW(0, kClassName, L"", WS_CHILD | WS_VISIBLE | WS_CLIPCHILDREN, 0, 0, 0, 0, parent, nullptr,
                            windowClass.hInstance, nullptr);
  SetWindowLongPtrW(handle_, GWLP_USERDATA, reinterpret_cast<LONG_PTR>(this));
}

ChildWindow::~ChildWindow() {
  if (!handle_) return;
  SetWindowLongPtrW(handle_, GWLP_USERDATA, 0);
  // A careless host may call from another thread, which cannot destroy the window.
  if (!DestroyWindow(handle_)) PostMessageW(handle_, WM_CLOSE, 0, 0);
}

LRESULT CALLBACK ChildWindow::onMessage(HWND handle, UINT message, WPARAM first, LPARAM second) {
  // NOLINTNEXTLINE(performance-no-int-to-ptr): a window keeps its data as a number.
  if (auto* self = reinterpret_cast<ChildWindow*>(GetWindowLongPtrW(handle, GWLP_USERDATA))) {
    if (message == WM_PAINT) return self->paint(), 0;
    if (message == WM_LBUTTONUP) self->wasClicked_ = true;
    if (message == WM_NCDESTROY) self->handle_ = nullptr;
  }
  return DefWindowProcW(handle, message, first, second);
}

void ChildWindow::setViewport(Viewport viewport) {
  scale_ = viewport.scale;
  MoveWindow(handle_, 0, 0, static_cast<int>(viewport.widthPixels), static_cast<int>(viewport.heightPixels), TRUE);
}

void ChildWindow::showNotice(const std::string& text) {
  if (!handle_) return;
  notice_ = toUtf16(text);
  // For screen readers.
  SetWindowTextW(handle_, notice_.c_str());
  InvalidateRect(handle_, nullptr, FALSE);
}

void ChildWindow::paint() const {
  PAINTSTRUCT painting;
  HDC canvas = BeginPaint(handle_, &painting);
  RECT area{};
  GetClientRect(handle_, &area);
  SetDCBrushColor(canvas, colorOf(kPageGround));
  FillRect(canvas, &area, static_cast<HBRUSH>(GetStockObject(DC_BRUSH)));

  HFONT font = CreateFontW(-static_cast<int>(kNoticeFontSize * scale_), 0, 0, 0, FW_NORMAL, FALSE, FALSE, FALSE,
                           DEFAULT_CHARSET, 0, 0, CLEARTYPE_QUALITY, FF_SWISS, L"Segoe UI");
  HGDIOBJ formerFont = SelectObject(canvas, font);
  SetTextColor(canvas, colorOf(kPageInk));
  SetBkMode(canvas, TRANSPARENT);
  const int margin = static_cast<int>(kNoticeMargin * scale_);
  InflateRect(&area, -margin, -margin);
  DrawTextW(canvas, notice_.c_str(), -1, &area, DT_WORDBREAK | DT_NOPREFIX);
  SelectObject(canvas, formerFont);
  DeleteObject(font);
  EndPaint(handle_, &painting);
}

void ChildWindow::passKey(const PageKey& key) {
  // On Windows a page's key codes are virtual keys.
  if (!handle_ || key.keyCode == 0 || key.keyCode == VK_PROCESSKEY || key.keyCode >= passedKeys_.size()) return;
  // The host never sees the click in an Alt + click, and for Alt alone it would open its menu.
  if (key.keyCode == VK_MENU) return;
  PassedKey& passed = passedKeys_[key.keyCode];
  if (key.isRelease ? !passed.isDown : GetTickCount64() - passed.pressedAtMs < kEchoMs) return;
  if (!key.isRelease) passed.pressedAtMs = GetTickCount64();
  passed.isDown = !key.isRelease;

  const bool isSystemKey = key.alt && !key.control;
  UINT flags = MapVirtualKeyW(key.keyCode, MAPVK_VK_TO_VSC);
  if (isExtendedKey(key.code)) flags |= KF_EXTENDED;
  if (isSystemKey) flags |= KF_ALTDOWN;
  if (key.isRelease) flags |= KF_REPEAT | KF_UP;
  const UINT press = isSystemKey ? WM_SYSKEYDOWN : WM_KEYDOWN;
  const UINT release = isSystemKey ? WM_SYSKEYUP : WM_KEYUP;
  // Posted, it passes through the host's loop, where shortcuts are looked up, and the host never runs inside a call
  // from the runtime. The host reads Shift and Ctrl from the keyboard itself.
  PostMessageW(hostFrame(), key.isRelease ? release : press, key.keyCode, MAKELPARAM(1, flags));
}

}  // namespace foldline::windows
