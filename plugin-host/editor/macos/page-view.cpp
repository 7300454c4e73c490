#include "editor/macos/page-view.h"

#include <map>

#include "editor/services/page.h"

namespace foldline::cocoa {

namespace {

/// Nothing is fetched from it. It makes the page a secure context.
constexpr const char* kAddress = "https://foldline.invalid/";

/// On macOS the clipboard's keys belong to a program's Edit menu, and a DAW's would act on its tracks.
constexpr const char* kStartScript = R"({
  const post = (text) => webkit.messageHandlers.plugin.postMessage(text);
  const isInText = (event) => event.target.matches?.('input, textarea');
  globalThis.IPlugSendMsg = (message) => post(JSON.stringify(message));
  addEventListener('contextmenu', (event) => isInText(event) || event.preventDefault());
  addEventListener('keydown', (event) => {
    const action = { a: 'selectAll:', c: 'copy:', v: 'paste:', x: 'cut:' }[event.key];
    if (!action || !event.metaKey || !isInText(event)) return;
    event.preventDefault();
    event.stopImmediatePropagation();
    post(action);
  }, true);
})";

constexpr Method<void(Id)> kRestart{"", "restartFoldline:"};

std::map<Id, std::weak_ptr<PageView>>& openPages() {
  // A host may exit with editors open, after static objects have gone.
  static auto* pages = new std::map<Id, std::weak_ptr<PageView>>;
  return *pages;
}

/// Null once it is closed.
std::shared_ptr<PageView> pageOf(Id view) {
  const auto found = openPages().find(view);
  return found == openPages().end() ? nullptr : found->second.lock();
}

Superclass asWebView(Id view) { return {view, kGetClass("WKWebView")}; }

/// A class cannot be taken back safely, so its code must stay when the host unloads the plugin.
void pinPlugin() {
  if (Dl_info self{}; dladdr(kAddress, &self) != 0) dlopen(self.dli_fname, RTLD_LAZY | RTLD_NOLOAD | RTLD_NODELETE);
}

std::vector<Path> chosenIn(Id panel, bool isForSaving) {
  if (isForSaving) return {kFileName(kUrl(panel))};
  std::vector<Path> paths;
  Id urls = kUrls(panel);
  for (Unsigned index = 0; index < kCount(urls); index++) paths.emplace_back(kFileName(kObjectAt(urls, index)));
  return paths;
}

}  // namespace

Id PageView::viewClass() {
  static Id made = nullptr;
  if (made) return made;
  loadLibrary(kWebKit);
  pinPlugin();
  // Class names are global to the host, which may have both plugins, in several versions.
  const std::string name = "FoldlineWebView" + std::to_string(reinterpret_cast<uintptr_t>(&made));
  made = kAllocateClass(kGetClass("WKWebView"), name.c_str(), 0);
  if (!made) throw std::runtime_error("The class of the editor's view could not be made.");

  kDidReceiveMessage.implement(made, [](Id view, Selector, Id, Id message) {
    if (const auto page = pageOf(view)) page->receive(utf8Of(kBody(message)));
  });
  kDecidePolicy.implement(made, [](Id view, Selector, Id, Id, Block<Integer>* decide) {
    // Only the first load is ours.
    const auto page = pageOf(view);
    const bool isAllowed = page && !std::exchange(page->hasNavigated_, true);
    decide->invoke(decide, isAllowed ? WKNavigationActionPolicyAllow : WKNavigationActionPolicyCancel);
  });
  kProcessDidTerminate.implement(made, [](Id view, Selector, Id) {
    if (const auto page = pageOf(view)) page->showNotice();
  });
  kRestart.implement(made, [](Id view, Selector, Id) {
    if (const auto page = pageOf(view)) page->wantsRestart = true;
  });
  // Otherwise the click that brings the window to the front would turn no knob.
  kAcceptsFirstMouse.implement(made, [](Id, Selector, Id) { return true; });
  addKeyMethods(made);
  kRegisterClass(made);
  return made;
}

void PageView::addKeyMethods(Id newClass) {
  kKeyDown.implement(newClass, [](Id view, Selector, Id event) {
    const auto page = pageOf(view);
    if (!page || page->keys_.wasPassed(event)) return;
    page->keys_.keep(event, false);
    kKeyDown.inherited(asWebView(view), event);
  });
  kKeyUp.implement(newClass, [](Id view, Selector, Id event) {
    const auto page = pageOf(view);
    if (!page || page->keys_.wasPassed(event)) return;
    page->keys_.keep(event, true);
    kKeyUp.inherited(asWebView(view), event);
  });
  kPerformKeyEquivalent.implement(newClass, [](Id view, Selector, Id event) {
    const auto page = pageOf(view);
    if (page && page->keys_.wasPassed(event)) return true;
    if (!page || !kPerformKeyEquivalent.inherited(asWebView(view), event)) return false;
    page->keys_.keep(event, false);
    return true;
  });
}

void PageView::open(Id parent, Rect frame) {
  Id newClass = viewClass();
  const Pool pool;
  const Owned configuration(kNewConfiguration.ofClass());
  kSetDataStore(configuration, kNonPersistentStore.ofClass());
  content_ = Owned(kRetain(kContentController(configuration)));
  const Owned script(kInitScript(kAlloc(kGetClass("WKUserScript")), nsString(kStartScript),
                                 WKUserScriptInjectionTimeAtDocumentStart, true));
  kAddUserScript(content_, script);
  frame_ = frame;
  view_ = Owned(kInitWebView(kAlloc(newClass), frame, configuration));
  if (!view_) throw std::runtime_error("WebKit gave no view.");
  openPages()[view_] = weak_from_this();
  kAddHandler(content_, view_, nsString("plugin"));
  kSetNavigationDelegate(view_, view_);
  kAddSubview(parent, view_);
  kLoadHtml(view_, nsString(std::string(editorPage())), kUrlWithString.ofClass(nsString(kAddress)));
}

void PageView::close() {
  const Pool pool;
  openPages().erase(view_);
  kCancel(Owned(std::move(panel_)), nullptr);
  // The controller holds its handlers, and the view its controller.
  kRemoveHandlers(content_);
  kSetNavigationDelegate(view_, nullptr);
  kRemoveFromSuperview(notice_);
  kRemoveFromSuperview(view_);
}

void PageView::setFrame(Rect frame) {
  const Pool pool;
  frame_ = frame;
  kSetFrame(view_, frame);
  kSetFrame(notice_, frame);
}

void PageView::receive(const std::string& message) try {
  const bool isEditing = message == "selectAll:" || message == "copy:" || message == "paste:" || message == "cut:";
  if (isEditing) kTryToPerform(view_, kRegisterName(message.c_str()), nullptr);
  else if (!services.receive(message)) news.messages.push_back(message);
} catch (const std::exception&) {
  // Nothing may be thrown into WebKit. The page has lost a message, so it is out of step.
  showNotice();
}

void PageView::showNotice() {
  if (notice_) return;
  news.pageLost = true;
  Id parent = kSuperview(view_);
  notice_ = Owned(kRetain(kButtonWithTitle.ofClass(nsString(kPageStopped), view_, kRestart.selector())));
  kSetBordered(notice_, false);
  kSetFrame(notice_, frame_);
  kAddSubview(parent, notice_);
  kRemoveFromSuperview(view_);
}

void PageView::run(const std::string& script) {
  const Pool pool;
  isBusy = true;
  Completion<Id, Id> done([weak = weak_from_this()](Id, Id) {
    if (const auto page = weak.lock()) page->isBusy = false;
  });
  kEvaluate(view_, nsString(script), &done);
}

void PageView::tellPage(const std::string& script) {
  const Pool pool;
  kEvaluate(view_, nsString(script), nullptr);
}

void PageView::askForFiles(const FileDialog& dialog, Chosen chosen) {
  Id window = kWindow(view_);
  if (panel_ || !window) return chosen({});
  const bool isForSaving = dialog.isForSaving;
  panel_ = Owned(kRetain(isForSaving ? kSavePanel.ofClass() : kOpenPanel.ofClass()));
  if (!panel_) return chosen({});
  kSetMessage(panel_, nsString(dialog.title));
  if (isForSaving) kSetNameField(panel_, nsString(dialog.suggestedName.string()));
  else kAllowSeveral(panel_, true);
  Completion<Integer> done([weak = weak_from_this(), isForSaving, chosen = std::move(chosen)](Integer response) {
    const auto page = weak.lock();
    if (!page || !page->panel_) return;
    const Owned panel = std::move(page->panel_);
    chosen(response == NSModalResponseOK ? chosenIn(panel, isForSaving) : std::vector<Path>());
  });
  // A sheet cannot get lost behind a host's floating window.
  kBeginSheet(panel_, window, &done);
}

void PageView::passKeyToHost(const PageKey& key) { keys_.pass(key, kSuperview(view_)); }

}  // namespace foldline::cocoa
