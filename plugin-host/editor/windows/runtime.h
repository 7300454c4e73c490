// Finds the WebView2 runtime, which comes with Windows 11 and with most copies of Windows 10.
#pragma once

#include <string>

#include "editor/windows/webview2.h"

namespace foldline::windows {

/// `done` is called later, through this thread's message loop, unless this fails.
HRESULT createEnvironment(ICoreWebView2CreateCoreWebView2EnvironmentCompletedHandler* done);

/// What to tell the user when the browser has not started.
std::string explainStartFailure(HRESULT error);

}  // namespace foldline::windows
