// The process that shows the editor's page in the host's window. Its argument is that window's X11 ID, and its
// standard input is the socket to the plugin. docs/development/plugin-window.md has the protocol.
#include <sys/prctl.h>

#include <cstdio>
#include <cstdlib>
#include <map>

#include "editor/linux/lines.h"
#include "webview/file-drop.h"
#include "webview/file-service.h"
#include "webview/page.h"
#include "webview/plugin-line.h"

namespace {

using namespace foldline;
using namespace foldline::webview;

/// From a keyboard event's `key` and `code`.
KeySym keySymOf(const std::string& key, const std::string& code) {
  static const std::map<std::string, std::string> kOtherNames = {
      {"Enter", "Return"},
      {"Backspace", "BackSpace"},
      {"PageUp", "Page_Up"},
      {"PageDown", "Page_Down"},
      {"NumpadAdd", "KP_Add"},
      {"NumpadSubtract", "KP_Subtract"},
      {"NumpadEnter", "KP_Enter"},
      {"NumpadDivide", "KP_Divide"},
      {"NumpadMultiply", "KP_Multiply"},
      {"NumpadDecimal", "KP_Decimal"},
  };
  for (const std::string& name : {code, key}) {
    if (kOtherNames.contains(name)) return gdk_keyval_from_name(kOtherNames.at(name).c_str());
  }
  if (code.starts_with("Numpad") && key.size() == 1) return gdk_keyval_from_name(("KP_" + key).c_str());
  if (g_utf8_strlen(key.c_str(), -1) == 1) return gdk_unicode_to_keyval(g_utf8_get_char(key.c_str()));
  return gdk_keyval_from_name(key.substr(key.starts_with("Arrow") ? 5 : 0).c_str());
}

void passKeyToHost(const ScriptValue& message, HostWindow& window) {
  unsigned modifiers = 0;
  if (message["S"].isTrue()) modifiers |= ShiftMask;
  if (message["C"].isTrue()) modifiers |= ControlMask;
  if (message["A"].isTrue()) modifiers |= Mod1Mask;
  const KeySym key = keySymOf(message["utf8"].text(), message["code"].text());
  // Mod2 is Num Lock, without which the keypad's digits would be arrows.
  if (key >= GDK_KEY_KP_Decimal && key <= GDK_KEY_KP_9) modifiers |= Mod2Mask;
  window.passKey(key, modifiers, message["isUp"].isTrue());
}

void onPageMessage(WebKitUserContentManager*, WebKitJavascriptResult* result, HostWindow* window) {
  const ScriptValue message = ScriptValue::borrow(webkit_javascript_result_get_js_value(result));
  if (message["msg"].text() == "SKPFUI") return passKeyToHost(message, *window);
  const std::string line = std::string(lines::kMessage) + message.json();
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
  WebKitUserContentManager* content = webkit_web_view_get_user_content_manager(view);
  g_signal_connect(content, "script-message-received::callback", G_CALLBACK(onPageMessage), &window);
  webkit_user_content_manager_register_script_message_handler(content, "callback");
  serveFiles(view, window);
  acceptDroppedFiles(view);
  listenToPlugin([&](std::string_view line) { obey(line, view, window); });
  loadPage(view);
  gtk_main();
}
