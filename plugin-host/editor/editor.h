#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>

#include "core/core.h"
#include "editor/page-session.h"
#include "editor/web-view.h"

namespace foldline {

/// The editor's window, whatever the plugin's format. Sizes are in the host's pixels. [main thread]
class Editor {
 public:
  /// How often an open editor needs a `tick`.
  static constexpr uint32_t kTickMs = 16;

  explicit Editor(Core& core) : core_(core), session_(core) {}

  /// Returns false if this build has no editor.
  bool open(uintptr_t parentWindow) noexcept;
  /// The host may call this from inside a call that `tick` makes to it.
  void close() noexcept;
  void tick() noexcept;

  EditorSize size() const;
  /// The nearest size that the window can have.
  EditorSize constrain(EditorSize size) const;
  void resize(EditorSize size);
  /// Returns false, and changes nothing, for a scale that no screen has.
  bool setScale(double scale);
  /// Until the host gives a scale, this takes on the screen's, if `askHostToResize` succeeds. That gets the former
  /// size.
  void followScreen(const std::function<bool(EditorSize)>& askHostToResize);

 private:
  EditorSize logicalSize() const;
  EditorSize toPixels(EditorSize logical) const;
  Viewport viewport() const;
  void takeMessages();
  void saveSize();

  Core& core_;
  PageSession session_;
  std::unique_ptr<WebView> view_;
  bool takingMessages_ = false;
  /// The first update, which a page gets once it has connected.
  enum class Greeting { Unsent, Sent, Answered } greeting_ = Greeting::Unsent;

  double scale_ = 1;
  bool followsScreen_ = true;
  /// Until the window opens or is resized, the saved state has the size.
  std::optional<EditorSize> logicalSize_;
  /// What the host has set at the present scale. Logical pixels are coarser, so it cannot be worked out from them.
  std::optional<EditorSize> pixelSize_;
  bool sizeUnsaved_ = false;
};

}  // namespace foldline
