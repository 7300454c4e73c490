// The helper's end of the socket to the plugin.
#pragma once

#include <functional>
#include <string_view>

namespace foldline::webview {

/// Takes the socket from standard input, so that WebKit's own processes do not inherit it.
void takePluginSocket();
/// Calls back from GTK's main loop with each line. When the plugin has gone, this process ends.
void listenToPlugin(std::function<void(std::string_view line)> receive);
void tellPlugin(std::string_view line);

}  // namespace foldline::webview
