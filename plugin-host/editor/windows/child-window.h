#pragma once

#include <windows.h>

#include <array>
#include <string>
#include <utility>

#include "editor/services/page-services.h"
#include "editor/web-view.h"

namespace foldline::windows {

/// Our window inside the host's. The browser covers it, or else it shows a notice.
class ChildWindow {
 public:
  explicit ChildWindow(HWND parent);
  ~ChildWindow();
  ChildWindow(const ChildWindow&) = delete;
  ChildWindow& operator=(const ChildWindow&) = delete;

  /// Null once the host has destroyed its own.
  HWND handle() const { return handle_; }
  /// The host's top-level window. It is looked up each time, because hosts dock and undock their windows.
  HWND hostFrame() const { return GetAncestor(handle_, GA_ROOT); }

  void setViewport(Viewport viewport);
  void showNotice(const std::string& text);
  bool takeClick() { return std::exchange(wasClicked_, false); }
  /// Sends the host a key as if it had the focus itself.
  void passKey(const PageKey& key);

 private:
  static LRESULT CALLBACK onMessage(HWND handle, UINT message, WPARAM first, LPARAM second);
  void paint() const;

  HWND handle_ = nullptr;
  double scale_ = 1;
  std::wstring notice_;
  bool wasClicked_ = false;

  struct PassedKey {
    ULONGLONG pressedAtMs = 0;
    bool isDown = false;
  };
  /// By virtual key.
  std::array<PassedKey, 256> passedKeys_{};
};

}  // namespace foldline::windows
