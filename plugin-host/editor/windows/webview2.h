// What we call of Microsoft's WebView2, whose header no package supplies. The names are those of the crate
// webview2-com-sys, against which a test checks every ID, place and argument.
#pragma once

#include <cstdint>

#include "editor/windows/com.h"

namespace foldline::windows {

struct ICoreWebView2;
struct ICoreWebView2Controller;
struct ICoreWebView2Environment;

struct Color {
  BYTE A, R, G, B;
};

inline constexpr int COREWEBVIEW2_WEB_RESOURCE_CONTEXT_ALL = 0;
inline constexpr int COREWEBVIEW2_WEB_RESOURCE_CONTEXT_DOCUMENT = 1;
inline constexpr int COREWEBVIEW2_PROCESS_FAILED_KIND_BROWSER_PROCESS_EXITED = 0;
inline constexpr int COREWEBVIEW2_PROCESS_FAILED_KIND_RENDER_PROCESS_EXITED = 1;

struct ICoreWebView2NavigationStartingEventArgs : IUnknown {
  HRESULT SetCancel(BOOL cancel) { return call<8>(this, cancel); }
};

struct ICoreWebView2NewWindowRequestedEventArgs : IUnknown {
  HRESULT SetHandled(BOOL handled) { return call<6>(this, handled); }
};

struct ICoreWebView2WebResourceRequestedEventArgs : IUnknown {
  HRESULT SetResponse(IUnknown* response) { return call<5>(this, response); }
  HRESULT ResourceContext(int* context) { return call<7>(this, context); }
};

struct ICoreWebView2WebMessageReceivedEventArgs : IUnknown {
  HRESULT WebMessageAsJson(LPWSTR* json) { return call<4>(this, json); }
};

struct ICoreWebView2ProcessFailedEventArgs : IUnknown {
  HRESULT ProcessFailedKind(int* kind) { return call<3>(this, kind); }
};

struct ICoreWebView2NavigationStartingEventHandler
    : Callback<ICoreWebView2*, ICoreWebView2NavigationStartingEventArgs*> {
  static constexpr GUID kId = guid("9adbe429-f36d-432b-9ddc-f8881fbd76e3");
};

struct ICoreWebView2ProcessFailedEventHandler : Callback<ICoreWebView2*, ICoreWebView2ProcessFailedEventArgs*> {
  static constexpr GUID kId = guid("79e0aea4-990b-42d9-aa1d-0fcc2e5bc7f1");
};

struct ICoreWebView2WebMessageReceivedEventHandler
    : Callback<ICoreWebView2*, ICoreWebView2WebMessageReceivedEventArgs*> {
  static constexpr GUID kId = guid("57213f19-00e6-49fa-8e07-898ea01ecbd2");
};

struct ICoreWebView2NewWindowRequestedEventHandler
    : Callback<ICoreWebView2*, ICoreWebView2NewWindowRequestedEventArgs*> {
  static constexpr GUID kId = guid("d4c185fe-c81c-4989-97af-2d3fa7ab5651");
};

struct ICoreWebView2WebResourceRequestedEventHandler
    : Callback<ICoreWebView2*, ICoreWebView2WebResourceRequestedEventArgs*> {
  static constexpr GUID kId = guid("ab00b74c-15f1-4646-80e8-e76341d25d71");
};

struct ICoreWebView2CreateCoreWebView2EnvironmentCompletedHandler : Callback<HRESULT, ICoreWebView2Environment*> {
  static constexpr GUID kId = guid("4e8a3389-c9d8-4bd2-b6b5-124fee6cc14d");
};

struct ICoreWebView2CreateCoreWebView2ControllerCompletedHandler : Callback<HRESULT, ICoreWebView2Controller*> {
  static constexpr GUID kId = guid("6c4819f3-c9b7-4260-8127-c9f5bde7f68c");
};

struct ICoreWebView2AddScriptToExecuteOnDocumentCreatedCompletedHandler : Callback<HRESULT, LPCWSTR> {
  static constexpr GUID kId = guid("b99369f3-9b11-47b5-bc6f-8e7895fcea17");
};

struct ICoreWebView2ExecuteScriptCompletedHandler : Callback<HRESULT, LPCWSTR> {
  static constexpr GUID kId = guid("49511172-cc67-4bca-9923-137112f4c4cc");
};

struct ICoreWebView2Settings : IUnknown {
  HRESULT SetIsStatusBarEnabled(BOOL on) { return call<10>(this, on); }
  HRESULT SetAreDevToolsEnabled(BOOL on) { return call<12>(this, on); }
  HRESULT SetAreDefaultContextMenusEnabled(BOOL on) { return call<14>(this, on); }
  HRESULT SetIsZoomControlEnabled(BOOL on) { return call<18>(this, on); }
};

struct ICoreWebView2Settings5 : IUnknown {
  static constexpr GUID kId = guid("183e7052-1d03-43a0-ab99-98e043b66b39");
  HRESULT SetAreBrowserAcceleratorKeysEnabled(BOOL on) { return call<24>(this, on); }
  HRESULT SetIsGeneralAutofillEnabled(BOOL on) { return call<28>(this, on); }
  HRESULT SetIsPinchZoomEnabled(BOOL on) { return call<30>(this, on); }
};

struct ICoreWebView2 : IUnknown {
  HRESULT Settings(ICoreWebView2Settings** settings) { return call<3>(this, settings); }
  HRESULT Navigate(LPCWSTR address) { return call<5>(this, address); }
  HRESULT AddScriptToExecuteOnDocumentCreated(LPCWSTR script,
                                              ICoreWebView2AddScriptToExecuteOnDocumentCreatedCompletedHandler* done) {
    return call<27>(this, script, done);
  }
  HRESULT ExecuteScript(LPCWSTR script, ICoreWebView2ExecuteScriptCompletedHandler* done) {
    return call<29>(this, script, done);
  }
  HRESULT AddWebResourceRequestedFilter(LPCWSTR pattern, int context) { return call<57>(this, pattern, context); }
  HRESULT add_NavigationStarting(ICoreWebView2NavigationStartingEventHandler* handler, int64_t* token) {
    return call<7>(this, handler, token);
  }
  HRESULT add_ProcessFailed(ICoreWebView2ProcessFailedEventHandler* handler, int64_t* token) {
    return call<25>(this, handler, token);
  }
  HRESULT add_WebMessageReceived(ICoreWebView2WebMessageReceivedEventHandler* handler, int64_t* token) {
    return call<34>(this, handler, token);
  }
  HRESULT add_NewWindowRequested(ICoreWebView2NewWindowRequestedEventHandler* handler, int64_t* token) {
    return call<44>(this, handler, token);
  }
  HRESULT add_WebResourceRequested(ICoreWebView2WebResourceRequestedEventHandler* handler, int64_t* token) {
    return call<55>(this, handler, token);
  }
};

struct ICoreWebView2Controller : IUnknown {
  HRESULT SetIsVisible(BOOL visible) { return call<4>(this, visible); }
  HRESULT SetBounds(RECT bounds) { return call<6>(this, bounds); }
  HRESULT NotifyParentWindowPositionChanged() { return call<23>(this); }
  HRESULT Close() { return call<24>(this); }
  HRESULT CoreWebView2(ICoreWebView2** view) { return call<25>(this, view); }
};

struct ICoreWebView2Controller3 : IUnknown {
  static constexpr GUID kId = guid("f9614724-5d2b-41dc-aef7-73d62b51543b");
  HRESULT SetDefaultBackgroundColor(Color color) { return call<27>(this, color); }
  HRESULT SetRasterizationScale(double scale) { return call<29>(this, scale); }
  HRESULT SetShouldDetectMonitorScaleChanges(BOOL detect) { return call<31>(this, detect); }
};

struct ICoreWebView2Environment : IUnknown {
  HRESULT CreateCoreWebView2Controller(HWND parent, ICoreWebView2CreateCoreWebView2ControllerCompletedHandler* done) {
    return call<3>(this, parent, done);
  }
  HRESULT CreateWebResourceResponse(IStream* content, int status, LPCWSTR reason, LPCWSTR headers,
                                    IUnknown** response) {
    return call<4>(this, content, status, reason, headers, response);
  }
};

}  // namespace foldline::windows
