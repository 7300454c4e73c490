#include "editor/windows/browser.h"

#include "editor/services/page.h"
#include "editor/windows/runtime.h"
#include "editor/windows/text.h"

namespace foldline::windows {

namespace {

/// We answer every request ourselves, so none reaches a network. `NavigateToString` would take only 2 MB.
constexpr const wchar_t* kAddress = L"https://foldline.localhost/";
constexpr const wchar_t* kSendScript = L"globalThis.IPlugSendMsg = (message) => chrome.webview.postMessage(message);";

Com<IStream> streamOf(std::string_view bytes) {
  Com<IStream> stream;
  if (FAILED(CreateStreamOnHGlobal(nullptr, TRUE, stream.out()))) throw std::bad_alloc();
  stream->Write(bytes.data(), static_cast<ULONG>(bytes.size()), nullptr);
  stream->Seek({}, STREAM_SEEK_SET, nullptr);
  return stream;
}

}  // namespace

template <class Handler, class Action>
Com<Handler> Browser::whileAlive(Action action) {
  return callback<Handler>([weak = weak_from_this(), action](auto... args) {
    if (const std::shared_ptr<Browser> self = weak.lock()) action(args...);
  });
}

Browser::~Browser() {
  if (controller_) controller_->Close();
}

bool Browser::check(HRESULT result) {
  if (FAILED(result)) failure_ = explainStartFailure(result);
  return SUCCEEDED(result);
}

void Browser::start() {
  const auto created = whileAlive<ICoreWebView2CreateCoreWebView2EnvironmentCompletedHandler>(
      [this](HRESULT result, ICoreWebView2Environment* environment) {
        if (check(result)) createController(environment);
      });
  check(createEnvironment(created.get()));
}

void Browser::createController(ICoreWebView2Environment* environment) {
  environment_ = Com(environment);
  const auto created = callback<ICoreWebView2CreateCoreWebView2ControllerCompletedHandler>(
      [weak = weak_from_this()](HRESULT result, ICoreWebView2Controller* controller) {
        const std::shared_ptr<Browser> self = weak.lock();
        if (self && self->check(result)) self->adopt(controller);
        // Left open, it would keep its processes until the host ends.
        else if (controller) controller->Close();
      });
  check(environment_->CreateCoreWebView2Controller(window_, created.get()));
}

void Browser::adopt(ICoreWebView2Controller* controller) {
  controller_ = Com(controller);
  if (!check(controller_->CoreWebView2(view_.out())) || !listen()) return;
  configure();
  setViewport(viewport_);
  // One that was made while the host's window was hidden would stay so.
  controller_->SetIsVisible(TRUE);
  const auto added =
      whileAlive<ICoreWebView2AddScriptToExecuteOnDocumentCreatedCompletedHandler>([this](HRESULT result, LPCWSTR) {
        if (check(result)) check(view_->Navigate(kAddress));
      });
  check(view_->AddScriptToExecuteOnDocumentCreated(kSendScript, added.get()));
}

/// Switches off what would make it feel like a browser.
void Browser::configure() {
  if (const auto controller = controller_.as<ICoreWebView2Controller3>()) {
    controller->SetDefaultBackgroundColor({0xFF, kPageGround[0], kPageGround[1], kPageGround[2]});
    // The viewport's scale already stands for the monitor's.
    controller->SetShouldDetectMonitorScaleChanges(FALSE);
  }
  Com<ICoreWebView2Settings> settings;
  if (FAILED(view_->Settings(settings.out()))) return;
  settings->SetIsStatusBarEnabled(FALSE);
  settings->SetAreDevToolsEnabled(FALSE);
  settings->SetAreDefaultContextMenusEnabled(FALSE);
  settings->SetIsZoomControlEnabled(FALSE);
  if (const auto newer = settings.as<ICoreWebView2Settings5>()) {
    newer->SetAreBrowserAcceleratorKeysEnabled(FALSE);
    newer->SetIsGeneralAutofillEnabled(FALSE);
    newer->SetIsPinchZoomEnabled(FALSE);
  }
}

bool Browser::listen() {
  // Allows the first load, which is ours, and no other.
  const auto navigation = whileAlive<ICoreWebView2NavigationStartingEventHandler>(
      [this](ICoreWebView2*, auto* event) { event->SetCancel(std::exchange(hasNavigated_, true)); });
  const auto newWindow = callback<ICoreWebView2NewWindowRequestedEventHandler>(
      [](ICoreWebView2*, auto* event) { event->SetHandled(TRUE); });
  const auto request =
      whileAlive<ICoreWebView2WebResourceRequestedEventHandler>([this](ICoreWebView2*, auto* event) { serve(event); });
  const auto message = whileAlive<ICoreWebView2WebMessageReceivedEventHandler>([this](ICoreWebView2*, auto* event) {
    if (LPWSTR json = nullptr; SUCCEEDED(event->WebMessageAsJson(&json))) receive_(toUtf8(takeString(json)));
  });
  // The runtime restarts its other processes itself.
  const auto failure = whileAlive<ICoreWebView2ProcessFailedEventHandler>([this](ICoreWebView2*, auto* event) {
    int kind = -1;
    event->ProcessFailedKind(&kind);
    if (kind == COREWEBVIEW2_PROCESS_FAILED_KIND_BROWSER_PROCESS_EXITED ||
        kind == COREWEBVIEW2_PROCESS_FAILED_KIND_RENDER_PROCESS_EXITED) {
      failure_ = kPageStopped;
    }
  });
  // Closing the controller removes them all.
  int64_t token = 0;
  return check(view_->add_NavigationStarting(navigation.get(), &token)) &&
         check(view_->add_NewWindowRequested(newWindow.get(), &token)) &&
         check(view_->add_WebResourceRequested(request.get(), &token)) &&
         check(view_->AddWebResourceRequestedFilter(L"*", COREWEBVIEW2_WEB_RESOURCE_CONTEXT_ALL)) &&
         check(view_->add_WebMessageReceived(message.get(), &token)) &&
         check(view_->add_ProcessFailed(failure.get(), &token));
}

void Browser::serve(ICoreWebView2WebResourceRequestedEventArgs* request) {
  int context = COREWEBVIEW2_WEB_RESOURCE_CONTEXT_ALL;
  request->ResourceContext(&context);
  Com<IUnknown> response;
  if (context == COREWEBVIEW2_WEB_RESOURCE_CONTEXT_DOCUMENT) {
    check(environment_->CreateWebResourceResponse(streamOf(editorPage()).get(), 200, L"OK",
                                                  L"Content-Type: text/html; charset=utf-8", response.out()));
  } else {
    environment_->CreateWebResourceResponse(nullptr, 404, L"Not Found", L"", response.out());
  }
  request->SetResponse(response.get());
}

void Browser::setViewport(Viewport viewport) {
  viewport_ = viewport;
  if (!controller_) return;
  if (const auto controller = controller_.as<ICoreWebView2Controller3>())
    controller->SetRasterizationScale(viewport.scale);
  controller_->SetBounds({0, 0, static_cast<LONG>(viewport.widthPixels), static_cast<LONG>(viewport.heightPixels)});
}

void Browser::followWindow() {
  RECT place{};
  if (!controller_ || !GetWindowRect(window_, &place) || EqualRect(&place, &placeOnScreen_)) return;
  placeOnScreen_ = place;
  controller_->NotifyParentWindowPositionChanged();
}

void Browser::run(const std::string& script, const std::function<void()>& done) {
  const auto finished = whileAlive<ICoreWebView2ExecuteScriptCompletedHandler>([done](HRESULT, LPCWSTR) { done(); });
  if (!isRunning() || FAILED(view_->ExecuteScript(toUtf16(script).c_str(), finished.get()))) done();
}

}  // namespace foldline::windows
