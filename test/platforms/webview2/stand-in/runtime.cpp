// Plays WebView2's library, and leaves the browser's part to ../runtime.ts. It knows nothing of the plugin's
// declarations: its tables are laid out by Microsoft's, from the file that FOLDLINE_STAND_IN_INTERFACES names.
#include "line.h"
// Winsock must come before the rest of Windows.
#include <objbase.h>

#include <fstream>
#include <functional>
#include <map>

#include "editor/windows/text.h"

namespace {

using foldline::windows::toUtf16;
using foldline::windows::toUtf8;
using Json = nlohmann::json;

[[noreturn]] void breach(const std::string& what) {
  std::fprintf(stderr, "The stand-in for WebView2: %s.\n", what.c_str());
  std::_Exit(EXIT_FAILURE);
}

/// What the plugin's handlers look like.
struct Handler : IUnknown {
  virtual HRESULT Invoke(uintptr_t first, const void* second) = 0;
};

struct Object {
  void* const* table;
  /// The newest interface that it has, without "ICoreWebView2".
  std::string kind;
  /// The number of the view that it is part of.
  int view;
  /// An event's or a response's contents.
  Json value;
  ULONG references = 1;
};

struct Runtime {
  Line line;
  Json interfaces = Json::parse(std::ifstream(std::getenv("FOLDLINE_STAND_IN_INTERFACES")));
  DWORD thread = GetCurrentThreadId();
  int lastNumber = 0;
  std::map<int, std::function<void(HRESULT)>> unfinished{};
  std::map<int, std::map<std::string, Handler*>> handlers{};
};

Runtime& runtime() {
  static Runtime& shared = *new Runtime;
  if (GetCurrentThreadId() != shared.thread) breach("it was called on a second thread");
  return shared;
}

void report(int view, const std::string& call, const Json& value = {}, int ticket = 0) {
  runtime().line.send({{"view", view}, {"call", call}, {"value", value}, {"ticket", ticket}});
}

const Json& interfaceOf(const std::string& kind) { return runtime().interfaces.at("ICoreWebView2" + kind); }

GUID idOf(const Json& declaration) {
  GUID id{};
  IIDFromString(toUtf16('{' + declaration.at("id").get<std::string>() + '}').c_str(), &id);
  return id;
}

Object* create(const std::string& kind, int view, const Json& value = {});

ULONG addRef(Object* self) { return ++self->references; }

ULONG release(Object* self) {
  if (--self->references > 0) return self->references;
  report(self->view, "freed");
  delete self;
  return 0;
}

HRESULT queryInterface(Object* self, REFIID id, void** out) {
  *out = nullptr;
  for (const Json* known = &interfaceOf(self->kind); idOf(*known) != id;) {
    const auto base = runtime().interfaces.find(known->at("base").get<std::string>());
    if (base == runtime().interfaces.end()) return E_NOINTERFACE;
    known = &*base;
  }
  addRef(self);
  *out = self;
  return S_OK;
}

Handler* hold(IUnknown* given, const std::string& kind) {
  void* handler = nullptr;
  if (FAILED(given->QueryInterface(idOf(interfaceOf(kind)), &handler))) breach("a handler is no " + kind);
  return static_cast<Handler*>(handler);
}

/// The test says when it is finished. Then the handler gets a new object of the kind `result`, if that is not empty.
HRESULT begin(int view, const std::string& call, const Json& value, IUnknown* done, const std::string& result = {}) {
  const int ticket = ++runtime().lastNumber;
  runtime().unfinished[ticket] = [=, handler = hold(done, call + "CompletedHandler")](HRESULT outcome) {
    Object* made = result.empty() || FAILED(outcome) ? nullptr : create(result, view);
    handler->Invoke(static_cast<uintptr_t>(outcome), result.empty() ? static_cast<const void*>(L"null") : made);
    if (made) release(made);
    handler->Release();
  };
  report(view, call, value, ticket);
  return S_OK;
}

template <size_t kSize>
struct Name {
  constexpr Name(const char (&name)[kSize]) { std::copy_n(name, kSize, text); }
  char text[kSize]{};
};

Json jsonOf(LPCWSTR text) { return toUtf8(text); }
Json jsonOf(RECT area) { return {area.left, area.top, area.right, area.bottom}; }
Json jsonOf(auto number) { return number; }

using Method = std::pair<const std::string, void*>;

template <class Function>
Method method(const std::string& name, Function function) {
  return {name, reinterpret_cast<void*>(+function)};
}

template <Name kName, class... Args>
Method reported() {
  return method(kName.text, [](Object* self, Args... args) -> HRESULT {
    report(self->view, kName.text, Json::array({jsonOf(args)...}));
    return S_OK;
  });
}

template <Name kName>
Method scriptTaker() {
  return method(kName.text, [](Object* self, LPCWSTR script, IUnknown* done) {
    return begin(self->view, kName.text, toUtf8(script), done);
  });
}

template <Name kName>
Method event() {
  return method(std::string("add_") + kName.text, [](Object* self, IUnknown* handler, int64_t* token) -> HRESULT {
    runtime().handlers[self->view][kName.text] = hold(handler, kName.text + std::string("EventHandler"));
    *token = ++runtime().lastNumber;
    return S_OK;
  });
}

HRESULT giveNumber(Object* self, int* out) { return *out = self->value, S_OK; }
HRESULT takeFlag(Object* self, BOOL flag) { return self->value = flag != FALSE, S_OK; }

HRESULT giveMessage(Object* self, LPWSTR* out) {
  const std::wstring json = toUtf16(self->value.get<std::string>());
  *out = static_cast<LPWSTR>(CoTaskMemAlloc(2 * json.size() + 2));
  std::copy_n(json.c_str(), json.size() + 1, *out);
  return S_OK;
}

HRESULT createController(Object* self, HWND parent, IUnknown* done) {
  return IsWindow(parent) ? begin(self->view, "CreateCoreWebView2Controller", {}, done, "Controller3") : E_INVALIDARG;
}

HRESULT createResponse(Object* self, IStream* content, int status, LPCWSTR, LPCWSTR headers, Object** out) {
  std::string body;
  char buffer[65536];
  for (ULONG count = 0; content && SUCCEEDED(content->Read(buffer, sizeof buffer, &count)) && count > 0;)
    body.append(buffer, count);
  *out = create("WebResourceResponse", self->view, {{"status", status}, {"headers", toUtf8(headers)}, {"body", body}});
  return S_OK;
}

HRESULT closeController(Object* self) {
  for (const auto& [name, handler] : std::exchange(runtime().handlers[self->view], {})) handler->Release();
  report(self->view, "Close");
  return S_OK;
}

const std::map<std::string, void*> kMethods{
    method("QueryInterface", queryInterface),
    method("AddRef", addRef),
    method("Release", release),
    method("CreateCoreWebView2Controller", createController),
    method("CreateWebResourceResponse", createResponse),
    method("Close", closeController),
    method("CoreWebView2", [](Object* self, Object** out) -> HRESULT { return *out = create("", self->view), S_OK; }),
    method("Settings",
           [](Object* self, Object** out) -> HRESULT { return *out = create("Settings5", self->view), S_OK; }),
    method("SetResponse",
           [](Object* self, Object* response) -> HRESULT { return self->value = response->value, S_OK; }),
    method("WebMessageAsJson", giveMessage),
    method("ResourceContext", giveNumber),
    method("ProcessFailedKind", giveNumber),
    method("SetCancel", takeFlag),
    method("SetHandled", takeFlag),
    scriptTaker<"ExecuteScript">(),
    scriptTaker<"AddScriptToExecuteOnDocumentCreated">(),
    event<"NavigationStarting">(),
    event<"NewWindowRequested">(),
    event<"WebResourceRequested">(),
    event<"WebMessageReceived">(),
    event<"ProcessFailed">(),
    reported<"Navigate", LPCWSTR>(),
    reported<"AddWebResourceRequestedFilter", LPCWSTR, int>(),
    reported<"NotifyParentWindowPositionChanged">(),
    reported<"SetBounds", RECT>(),
    reported<"SetRasterizationScale", double>(),
    reported<"SetDefaultBackgroundColor", uint32_t>(),
    reported<"SetIsVisible", BOOL>(),
    reported<"SetShouldDetectMonitorScaleChanges", BOOL>(),
    reported<"SetIsStatusBarEnabled", BOOL>(),
    reported<"SetAreDevToolsEnabled", BOOL>(),
    reported<"SetAreDefaultContextMenusEnabled", BOOL>(),
    reported<"SetIsZoomControlEnabled", BOOL>(),
    reported<"SetAreBrowserAcceleratorKeysEnabled", BOOL>(),
    reported<"SetIsGeneralAutofillEnabled", BOOL>(),
    reported<"SetIsPinchZoomEnabled", BOOL>(),
};

void missing(Object* self) { breach("it lacks a method of ICoreWebView2" + self->kind + " that was called"); }

Object* create(const std::string& kind, int view, const Json& value) {
  static std::map<std::string, std::vector<void*>> tables;
  std::vector<void*>& table = tables[kind];
  if (table.empty()) {
    for (const Json& entry : interfaceOf(kind).at("methods")) {
      const auto known = kMethods.find(entry.at("name"));
      table.push_back(known != kMethods.end() ? known->second : reinterpret_cast<void*>(missing));
    }
  }
  report(view, "made");
  return new Object{table.data(), kind, view, value};
}

/// The answer is what the handler has left in the event.
void raiseEvent(const Json& order) {
  const int view = order.at("view");
  const std::string name = order.at("event");
  Object* args = create(name + "EventArgs", view, order.at("value"));
  if (const auto& handlers = runtime().handlers[view]; handlers.contains(name)) handlers.at(name)->Invoke(0, args);
  report(view, "answer", args->value, order.at("ticket"));
  release(args);
}

/// Like the real runtime, it calls back only from the message loop.
void CALLBACK obey(HWND, UINT, UINT_PTR, DWORD) {
  while (const std::optional<Json> order = runtime().line.receive()) {
    if (order->contains("event")) raiseEvent(*order);
    else runtime().unfinished.extract(order->at("ticket").get<int>()).mapped()(order->at("result").get<HRESULT>());
  }
}

}  // namespace

extern "C" __declspec(dllexport) HRESULT
    CreateWebViewEnvironmentWithOptionsInternal(bool, int, LPCWSTR dataFolder, IUnknown*, IUnknown* done) {
  [[maybe_unused]] static const UINT_PTR timer = SetTimer(nullptr, 0, USER_TIMER_MINIMUM, obey);
  return begin(++runtime().lastNumber, "CreateCoreWebView2Environment", toUtf8(dataFolder), done, "Environment");
}
