#pragma once

#include <cstdint>

struct WindowSize {
  uint32_t width;
  uint32_t height;
};

/// Where the plugin can get a timer for its editor. harness/plugin/plugin-session.ts has the same list.
enum class TimerSource { Usual, Vst3Context, None };

/// A plugin's editor, from its creation until this goes.
class HostedEditor {
 public:
  virtual ~HostedEditor() = default;

  virtual void attach(uintptr_t parentWindow) = 0;
  virtual void setScale(double scale) = 0;
  /// As when the user drags the window's corner.
  virtual void resize(WindowSize wanted) = 0;
  virtual WindowSize size() = 0;

  /// The last size that the plugin has asked the host for.
  WindowSize requestedSize{};
};
