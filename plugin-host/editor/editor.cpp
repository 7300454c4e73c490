#include "editor/editor.h"

#include <algorithm>
#include <cmath>
#include <new>

#include "editor/log.h"

namespace foldline {

namespace {

// In logical pixels. The page scales itself to any size between these.
constexpr EditorSize kSmallest{960, 600};
constexpr EditorSize kUsual{1280, 800};
constexpr EditorSize kLargest{2560, 1600};

constexpr double kSmallestScale = 0.5;
constexpr double kLargestScale = 8;
/// `Command.SetEditorSize` of dsp/protocol.ts.
constexpr uint8_t kSetEditorSize = 7;

EditorSize scaled(EditorSize size, double factor) {
  return {static_cast<uint32_t>(std::lround(size.width * factor)),
          static_cast<uint32_t>(std::lround(size.height * factor))};
}

EditorSize clamped(EditorSize size, EditorSize smallest, EditorSize largest) {
  return {std::clamp(size.width, smallest.width, largest.width),
          std::clamp(size.height, smallest.height, largest.height)};
}

}  // namespace

bool Editor::open(uintptr_t parentWindow) noexcept try {
  close();
  logicalSize_ = logicalSize();
  greeting_ = Greeting::Unsent;
  view_ = openWebView(parentWindow, viewport());
  return view_ != nullptr;
} catch (const std::bad_alloc&) {
  return false;
}

void Editor::close() noexcept {
  try {
    // The user's last edit may still be on its way.
    takeMessages();
    saveSize();
    session_.end();
  } catch (const std::bad_alloc&) {
    takingMessages_ = false;
  }
  view_.reset();
}

void Editor::tick() noexcept try {
  if (takingMessages_) return;
  takeMessages();
  saveSize();
  // A slow page gets fewer updates, and never old ones.
  if (!view_ || view_->isBusy()) return;
  if (greeting_ == Greeting::Sent) {
    greeting_ = Greeting::Answered;
    logEditor("the page answered");
  }
  const std::string script = session_.takeUpdate();
  if (script.empty()) return;
  if (greeting_ == Greeting::Unsent) greeting_ = Greeting::Sent;
  view_->run(script);
} catch (const std::bad_alloc&) {
  takingMessages_ = false;
}

void Editor::takeMessages() {
  if (!view_ || std::exchange(takingMessages_, true)) return;
  session_.windowSize = size();
  const WebView::News news = view_->poll();
  for (const std::string& message : news.messages) {
    if (view_) session_.receive(message);
  }
  if (news.pageLost) {
    logEditor("failed: the page did not start, or has stopped");
    greeting_ = Greeting::Unsent;
    session_.end();
  }
  takingMessages_ = false;
}

EditorSize Editor::logicalSize() const {
  if (logicalSize_) return *logicalSize_;
  const EditorSize saved = core_.mirror().editorSize();
  return saved.width == 0 ? kUsual : clamped(saved, kSmallest, kLargest);
}

EditorSize Editor::toPixels(EditorSize logical) const { return scaled(logical, scale_); }

EditorSize Editor::size() const { return pixelSize_ ? *pixelSize_ : toPixels(logicalSize()); }

EditorSize Editor::constrain(EditorSize size) const { return clamped(size, toPixels(kSmallest), toPixels(kLargest)); }

Viewport Editor::viewport() const { return {size().width, size().height, scale_}; }

void Editor::resize(EditorSize size) {
  const EditorSize wanted = constrain(size);
  // Hosts repeat the size that they were given, and that is no change to the project.
  if (wanted.width == this->size().width && wanted.height == this->size().height) return;
  pixelSize_ = wanted;
  logicalSize_ = scaled(wanted, 1 / scale_);
  sizeUnsaved_ = true;
  if (view_) view_->setViewport(viewport());
}

bool Editor::setScale(double scale) {
  if (windowApi()->scalesByItself || !(scale >= kSmallestScale && scale <= kLargestScale)) return false;
  followsScreen_ = false;
  if (std::exchange(scale_, scale) == scale) return true;
  pixelSize_.reset();
  if (view_) view_->setViewport(viewport());
  return true;
}

void Editor::followScreen(const std::function<bool(EditorSize)>& askHostToResize) {
  if (!followsScreen_ || !view_ || view_->screenScale() == scale_) return;
  const double scaleBefore = scale_;
  const EditorSize sizeBefore = size();
  if (!setScale(view_->screenScale())) return;
  followsScreen_ = true;
  if (!askHostToResize(sizeBefore)) setScale(scaleBefore);
}

/// Saving calls the host, which is why it waits until the host is out of its own resizing.
void Editor::saveSize() {
  if (!std::exchange(sizeUnsaved_, false)) return;
  const auto [width, height] = logicalSize();
  const auto byte = [](uint32_t value) { return static_cast<uint8_t>(value); };
  const uint8_t command[] = {kSetEditorSize, byte(width), byte(width >> 8), byte(height), byte(height >> 8)};
  core_.command(command);
}

}  // namespace foldline
