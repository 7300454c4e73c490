// The process that shows the editor's page in the host's window. Its argument is that window's X11 ID, and its
// standard input is the socket to the plugin. docs/development/plugin-window.md has the protocol.
#include <sys/prctl.h>

#include <cstdio>
#include <cstdlib>

#include "editor/linux/lines.h"
#include "webview/desktop.h"
#include "webview/file-drop.h"
#include "webview/page.h"
#include "webview/plugin-line.h"

namespace {

using namespace foldline;
using namespace foldline::webview;

void onPageMessage(WebKitUserContentManager*, WebKitJavascriptResult* result, PageServices* services) {
  const std::string json = takeString(jsc_value_to_json(webkit_javascript_result_get_js_value(result), 0));
  if (services->receive(json)) return;
  const std::string line = std::string(lines::kMessage) + json;
  // The plugin refuses an empty message, and tells the user.
  tellPlugin(line.size() <= lines::kLongestBytes ? line : lines::kMessage);
}

void obey(std::string_view line, WebKitWebView* view, HostWindow& window) {
  if (line.starts_with(lines::kRun)) {
    line.remove_prefix(lines::kRun.size());
    webkit_web_view_evaluate_javascript(
        view, line.data(), static_cast<gssize>(line.size()), nullptr, nullptr, nullptr,
        [](GObject*, GAsyncResult*, void*) { tellPlugin(lines::kDone); }, nullptr);
  } else if (line.starts_with(lines::kViewport)) {
    int width = 0;
    int height = 0;
    int percent = 0;
    const std::string numbers(line.substr(lines::kViewport.size()));
    if (std::sscanf(numbers.c_str(), "%d %d %d", &width, &height, &percent) != 3) return;
    scalePage(view, percent / 100.0);
    window.resize(width, height);
  }
}

}  // namespace

int main(int argumentCount, char** arguments) {
  if (argumentCount != 2) return EXIT_FAILURE;
  // Run from memory, it would be listed under the number of a descriptor.
  prctl(PR_SET_NAME, arguments[0]);
  takePluginSocket();
  tellPlugin(lines::kStarted);

  // Hosts give sizes in the X server's own pixels.
  g_setenv("GDK_SCALE", "1", TRUE);
  g_setenv("GDK_BACKEND", "x11", TRUE);
  // On a desktop without a session bus, GLib would start one that outlives the editor.
  if (!g_file_test((Path(g_get_user_runtime_dir()) / "bus").c_str(), G_FILE_TEST_EXISTS)) {
    g_setenv("DBUS_SESSION_BUS_ADDRESS", "disabled:", FALSE);
  }
  g_set_prgname(arguments[0]);
  if (!gtk_init_check(nullptr, nullptr)) return EXIT_FAILURE;

  WebKitWebView* view = createPageView();
  HostWindow window(std::strtoul(arguments[1], nullptr, 10), GTK_WIDGET(view));
  GtkDesktop desktop(view, window);
  PageServices services(desktop);
  WebKitUserContentManager* content = webkit_web_view_get_user_content_manager(view);
  g_signal_connect(content, "script-message-received::callback", G_CALLBACK(onPageMessage), &services);
  webkit_user_content_manager_register_script_message_handler(content, "callback");
  watchLibrary(services);
  acceptDroppedFiles(view, services);
  listenToPlugin([&](std::string_view line) { obey(line, view, window); });
  loadPage(view);
  gtk_main();
}
