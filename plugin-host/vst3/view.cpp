// IPlugView and IPlugViewContentScaleSupport. [main thread]
#include "vst3/view.h"

#include <mutex>
#include <optional>
#include <string_view>

#include "editor/editor.h"
#include "editor/system.h"
#include "editor/ticker.h"
#include "vst3/timer.h"

namespace foldline::vst3 {

struct View : Counted<View> {
  using Facet = vst3::Facet<View>;

  explicit View(Instance& owner);

  void* findInterface(const v3_tuid iid) {
    if (v3_tuid_match(iid, v3_funknown_iid) || v3_tuid_match(iid, v3_plugin_view_iid)) return &view;
    if (v3_tuid_match(iid, v3_plugin_view_content_scale_iid)) return &contentScale;
    return nullptr;
  }

  v3_plugin_view** asView() { return reinterpret_cast<v3_plugin_view**>(&view); }
  bool attach(uintptr_t parentWindow);
  void detach();
  void tick();
  bool askHostToResize(EditorSize before);

  Facet view;
  Facet contentScale;

  Instance& instance;
  Editor editor;
  /// Only a `ticker` ever contends for the editor.
  std::recursive_mutex editorMutex;
  /// Not counted, because the frame owns the view.
  v3_plugin_frame** frame = nullptr;
  /// While we ask the host for another size, this is still the size: hosts skip a request for the present one.
  std::optional<EditorSize> sizeUntilResized;
  Timer timer{[this] { tick(); }};
  std::unique_ptr<MainThreadTimer> systemTimer;
  std::unique_ptr<Ticker> ticker;

 private:
  friend Counted;
  ~View() {
    detach();
    editor.close();
    instance.release();
  }
};

bool View::attach(uintptr_t parentWindow) try {
  // An instance has one editor, so a second window takes over.
  detachEditorView(instance);
  if (!editor.open(parentWindow)) return false;
  instance.attachedView = this;
  systemTimer = startMainThreadTimer(Editor::kTickMs, [this] { tick(); });
  if (systemTimer || timer.start(Reference<v3_run_loop>::query(frame, v3_run_loop_iid), Editor::kTickMs) ||
      timer.start(Reference(instance.noticeTimer.runLoop()), Editor::kTickMs)) {
    return true;
  }
  instance.holdHostCalls();
  ticker = std::make_unique<Ticker>([this] {
    const std::lock_guard lock(editorMutex);
    editor.tick();
  });
  return true;
} catch (const std::exception&) {
  detach();
  return false;
}

void View::detach() {
  if (instance.attachedView != this) return;
  instance.attachedView = nullptr;
  systemTimer.reset();
  timer.stop();
  ticker.reset();
  editor.close();
  instance.resumeHostCalls();
}

void View::tick() {
  // The host may let go of the view from inside one of the editor's calls.
  const Reference keepAlive(asView());
  editor.tick();
  editor.followScreen([this](EditorSize before) { return askHostToResize(before); });
  instance.deliverNotices();
}

v3_plugin_view** asPlugView(View& view) { return view.asView(); }

void detachEditorView(Instance& instance) {
  if (instance.attachedView) instance.attachedView->detach();
}

namespace {

View& viewOf(void* self) { return View::Facet::ownerOf(self); }

EditorSize sizeOf(const v3_view_rect& rect) {
  const auto extent = [](int64_t from, int64_t to) { return static_cast<uint32_t>(std::max<int64_t>(to - from, 0)); };
  return {extent(rect.left, rect.right), extent(rect.top, rect.bottom)};
}

v3_view_rect rectOf(EditorSize size) {
  return {0, 0, static_cast<int32_t>(size.width), static_cast<int32_t>(size.height)};
}

v3_result V3_API isTypeSupported(void*, const char* type) {
  return type && std::string_view(type) == windowApi()->vst3 ? V3_TRUE : V3_FALSE;
}

v3_result V3_API attached(void* self, void* parent, const char* type) {
  if (!parent || isTypeSupported(self, type) != V3_TRUE) return V3_FALSE;
  return viewOf(self).attach(reinterpret_cast<uintptr_t>(parent)) ? V3_OK : V3_FALSE;
}

v3_result V3_API removed(void* self) {
  viewOf(self).detach();
  return V3_OK;
}

// The window gets its own input, so what a host offers here stays the host's.
v3_result V3_API onWheel(void*, float) { return V3_FALSE; }
v3_result V3_API onKey(void*, int16_t, int16_t, int16_t) { return V3_FALSE; }
v3_result V3_API onFocus(void*, v3_bool) { return V3_OK; }

v3_result V3_API getSize(void* self, v3_view_rect* rect) {
  if (!rect) return V3_INVALID_ARG;
  const std::lock_guard lock(viewOf(self).editorMutex);
  *rect = rectOf(viewOf(self).sizeUntilResized.value_or(viewOf(self).editor.size()));
  return V3_OK;
}

v3_result V3_API onSize(void* self, v3_view_rect* rect) {
  if (!rect) return V3_INVALID_ARG;
  const std::lock_guard lock(viewOf(self).editorMutex);
  viewOf(self).sizeUntilResized.reset();
  viewOf(self).editor.resize(sizeOf(*rect));
  return V3_OK;
}

v3_result V3_API setFrame(void* self, v3_plugin_frame** frame) {
  viewOf(self).frame = frame;
  return V3_OK;
}

v3_result V3_API canResize(void*) { return V3_TRUE; }

v3_result V3_API checkSize(void* self, v3_view_rect* rect) {
  if (!rect) return V3_INVALID_ARG;
  const v3_view_rect allowed = rectOf(viewOf(self).editor.constrain(sizeOf(*rect)));
  rect->right = rect->left + allowed.right;
  rect->bottom = rect->top + allowed.bottom;
  return V3_TRUE;
}

v3_result V3_API setScale(void* self, float scale) {
  View& view = viewOf(self);
  const std::lock_guard lock(view.editorMutex);
  const EditorSize before = view.editor.size();
  if (!view.editor.setScale(scale)) return V3_INVALID_ARG;
  if (view.editor.size().width != before.width) view.askHostToResize(before);
  return V3_OK;
}

constexpr Vtable<v3_plugin_view> kView{
    View::Facet::kUnknown,
    {isTypeSupported, attached, removed, onWheel, onKey, onKey, getSize, onSize, onFocus, setFrame, canResize,
     checkSize},
};
constexpr Vtable<v3_plugin_view_content_scale> kContentScale{View::Facet::kUnknown, {setScale}};

}  // namespace

bool View::askHostToResize(EditorSize before) {
  if (!frame) return false;
  v3_view_rect rect = rectOf(editor.size());
  sizeUntilResized = before;
  const v3_result result = invoke(frame, &v3_plugin_frame::resize_view, asView(), &rect);
  sizeUntilResized.reset();
  return result == V3_OK;
}

View::View(Instance& owner)
    : view{&kView, this}, contentScale{&kContentScale, this}, instance(owner), editor(owner.core) {
  instance.addRef();
}

v3_plugin_view** createEditorView(Instance& instance) try {
  return windowApi() ? (new View(instance))->asView() : nullptr;
} catch (const std::bad_alloc&) {
  return nullptr;
}

}  // namespace foldline::vst3
