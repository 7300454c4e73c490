// CLAP's GUI and timer extensions. [main thread]
#include "clap/gui.h"

#include <string_view>

#include "clap/instance.h"

namespace foldline::clap {

namespace {

Gui* guiOf(const clap_plugin_t* plugin) { return Instance::of(plugin).gui.get(); }

bool CLAP_ABI isApiSupported(const clap_plugin_t*, const char* api, bool isFloating) {
  return api && !isFloating && std::string_view(api) == windowApi()->clap;
}

bool CLAP_ABI preferredApi(const clap_plugin_t*, const char** api, bool* isFloating) {
  if (!api || !isFloating) return false;
  *api = windowApi()->clap;
  *isFloating = false;
  return true;
}

bool CLAP_ABI create(const clap_plugin_t* plugin, const char* api, bool isFloating) try {
  Instance& instance = Instance::of(plugin);
  if (!isApiSupported(plugin, api, isFloating)) return false;
  instance.gui = std::make_shared<Gui>(plugin, instance.host, instance.core);
  return true;
} catch (const std::bad_alloc&) {
  return false;
}

void CLAP_ABI destroy(const clap_plugin_t* plugin) {
  if (const std::shared_ptr<Gui> gui = std::move(Instance::of(plugin).gui)) gui->editor.close();
}

bool CLAP_ABI setScale(const clap_plugin_t* plugin, double scale) {
  return guiOf(plugin) && guiOf(plugin)->setScale(scale);
}

bool give(EditorSize size, uint32_t* width, uint32_t* height) {
  if (!width || !height) return false;
  *width = size.width;
  *height = size.height;
  return true;
}

bool CLAP_ABI getSize(const clap_plugin_t* plugin, uint32_t* width, uint32_t* height) {
  return guiOf(plugin) && give(guiOf(plugin)->editor.size(), width, height);
}

bool CLAP_ABI canResize(const clap_plugin_t*) { return true; }

bool CLAP_ABI resizeHints(const clap_plugin_t*, clap_gui_resize_hints_t* hints) {
  if (!hints) return false;
  *hints = {};
  hints->can_resize_horizontally = hints->can_resize_vertically = true;
  return true;
}

bool CLAP_ABI adjustSize(const clap_plugin_t* plugin, uint32_t* width, uint32_t* height) {
  return guiOf(plugin) && width && height && give(guiOf(plugin)->editor.constrain({*width, *height}), width, height);
}

bool CLAP_ABI setSize(const clap_plugin_t* plugin, uint32_t width, uint32_t height) {
  Gui* gui = guiOf(plugin);
  if (!gui) return false;
  gui->editor.resize({width, height});
  return gui->editor.size().width == width && gui->editor.size().height == height;
}

bool CLAP_ABI setParent(const clap_plugin_t* plugin, const clap_window_t* window) {
  return guiOf(plugin) && window && isApiSupported(plugin, window->api, false) && guiOf(plugin)->open(window->uptr);
}

// These two are for floating windows.
bool CLAP_ABI setTransient(const clap_plugin_t*, const clap_window_t*) { return false; }
void CLAP_ABI suggestTitle(const clap_plugin_t*, const char*) {}

/// An embedded window appears and disappears with its parent.
bool CLAP_ABI showOrHide(const clap_plugin_t* plugin) { return guiOf(plugin) != nullptr; }

void CLAP_ABI onTimer(const clap_plugin_t* plugin, clap_id) { tickGui(plugin); }

}  // namespace

Gui::~Gui() {
  if (timers_) timers_->unregister_timer(host_, timerId_);
  editor.close();
}

bool Gui::open(uintptr_t parentWindow) try {
  if (!editor.open(parentWindow)) return false;
  if (!isOpen_) startTicking();
  isOpen_ = true;
  return true;
} catch (const std::exception&) {
  editor.close();
  return false;
}

void Gui::startTicking() {
  systemTimer_ = startMainThreadTimer(Editor::kTickMs, [plugin = plugin_] { tickGui(plugin); });
  if (systemTimer_) return;
  const auto* timers =
      static_cast<const clap_host_timer_support_t*>(host_->get_extension(host_, CLAP_EXT_TIMER_SUPPORT));
  if (timers && timers->register_timer(host_, Editor::kTickMs, &timerId_)) timers_ = timers;
  else ticker_ = std::make_unique<Ticker>([host = host_] { host->request_callback(host); });
}

bool Gui::setScale(double scale) {
  const uint32_t widthBefore = editor.size().width;
  if (!editor.setScale(scale)) return false;
  if (isOpen_ && editor.size().width != widthBefore) askHostToResize();
  return true;
}

bool Gui::askHostToResize() const {
  const auto* hostGui = static_cast<const clap_host_gui_t*>(host_->get_extension(host_, CLAP_EXT_GUI));
  return hostGui && hostGui->request_resize(host_, editor.size().width, editor.size().height);
}

void Gui::tick() {
  editor.tick();
  editor.followScreen([this](EditorSize) { return askHostToResize(); });
}

void tickGui(const clap_plugin_t* plugin) {
  // The copy outlasts a host that destroys the GUI from inside one of the editor's calls.
  if (const std::shared_ptr<Gui> gui = Instance::of(plugin).gui) gui->tick();
}

const clap_plugin_gui_t kGui{isApiSupported, preferredApi, create,       destroy,    setScale,
                             getSize,        canResize,    resizeHints,  adjustSize, setSize,
                             setParent,      setTransient, suggestTitle, showOrHide, showOrHide};

const clap_plugin_timer_support_t kTimerSupport{onTimer};

}  // namespace foldline::clap
