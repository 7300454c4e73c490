#include "webview/file-service.h"

#include <stdexcept>
#include <utility>

#include "webview/page.h"

namespace foldline::webview {

namespace {

constexpr guint kSettlingMs = 100;

/// Empty if the user cancels.
std::vector<Path> askForFiles(HostWindow& window, GtkFileChooserAction action, const std::string& suggestedName) {
  static std::string lastFolder = g_get_home_dir();
  const bool saving = action == GTK_FILE_CHOOSER_ACTION_SAVE;
  GtkWidget* dialog =
      gtk_file_chooser_dialog_new(saving ? "Save from Foldline" : "Open in Foldline", nullptr, action, "_Cancel",
                                  GTK_RESPONSE_CANCEL, saving ? "_Save" : "_Open", GTK_RESPONSE_ACCEPT, nullptr);
  GtkFileChooser* chooser = GTK_FILE_CHOOSER(dialog);
  gtk_dialog_set_default_response(GTK_DIALOG(dialog), GTK_RESPONSE_ACCEPT);
  gtk_file_chooser_set_select_multiple(chooser, !saving);
  gtk_file_chooser_set_do_overwrite_confirmation(chooser, TRUE);
  gtk_file_chooser_set_current_folder(chooser, lastFolder.c_str());
  if (saving) gtk_file_chooser_set_current_name(chooser, Path(suggestedName).filename().c_str());
  window.keepAbove(dialog);

  std::vector<Path> paths;
  if (gtk_dialog_run(GTK_DIALOG(dialog)) == GTK_RESPONSE_ACCEPT) {
    for (GSList* names = gtk_file_chooser_get_filenames(chooser); names; names = g_slist_delete_link(names, names)) {
      paths.emplace_back(takeString(static_cast<char*>(names->data)));
      lastFolder = paths.back().parent_path();
    }
  }
  gtk_widget_destroy(dialog);
  return paths;
}

bool saveAs(HostWindow& window, const std::string& name, const std::string& bytes) {
  const std::vector<Path> paths = askForFiles(window, GTK_FILE_CHOOSER_ACTION_SAVE, name);
  // The dialog has asked before replacing. Where the user chose a link, they mean the file behind it.
  return !paths.empty() && writeFile(std::filesystem::weakly_canonical(paths[0]), bytes, true);
}

ScriptValue libraryListing() {
  std::vector<ScriptValue> files;
  for (const auto& [name, size, modifiedMs] : listLibrary()) {
    files.push_back(ScriptValue::object()
                        .with("name", ScriptValue::ofText(name))
                        .with("size", ScriptValue::ofNumber(size))
                        .with("modifiedMs", ScriptValue::ofNumber(modifiedMs)));
  }
  return ScriptValue::list(files);
}

ScriptValue answer(const ScriptValue& request, HostWindow& window) {
  const std::string action = request["action"].text();
  const std::string name = request["name"].text();
  if (action == "list") return libraryListing();
  if (action == "read") return ScriptValue::ofBytes(readFile(libraryPath(name)));
  if (action == "write") {
    return ScriptValue::ofFlag(writeFile(libraryPath(name), request["data"].bytes(), request["replace"].isTrue()));
  }
  if (action == "open") return readForPage(askForFiles(window, GTK_FILE_CHOOSER_ACTION_OPEN, ""));
  if (action == "save") return ScriptValue::ofFlag(saveAs(window, name, request["data"].bytes()));
  if (action != "remove") throw std::runtime_error("The editor asked for something that cannot be done with files.");
  removeFromLibrary(name);
  return ScriptValue::ofFlag(true);
}

struct PendingRequest {
  ScriptValue request;
  WebKitScriptMessageReply* reply;
  HostWindow* window;
};

void replyTo(void* data) {
  const std::unique_ptr<PendingRequest> pending(static_cast<PendingRequest*>(data));
  try {
    webkit_script_message_reply_return_value(pending->reply, answer(pending->request, *pending->window).get());
  } catch (const std::exception& error) {
    const std::string cause = takeString(g_utf8_make_valid(error.what(), -1));
    webkit_script_message_reply_return_error_message(pending->reply, cause.c_str());
  }
  webkit_script_message_reply_unref(pending->reply);
}

/// A dialog runs a loop of its own, which must not be inside a call from WebKit.
gboolean onRequest(WebKitUserContentManager*, JSCValue* request, WebKitScriptMessageReply* reply, HostWindow* window) {
  g_timeout_add_once(0, replyTo,
                     new PendingRequest{ScriptValue::borrow(request), webkit_script_message_reply_ref(reply), window});
  return TRUE;
}

void onLibraryChanged(GFileMonitor*, GFile*, GFile*, GFileMonitorEvent, WebKitWebView* view) {
  // One write makes several events.
  static bool isDue = false;
  if (std::exchange(isDue, true)) return;
  g_timeout_add_once(
      kSettlingMs,
      [](void* data) {
        isDue = false;
        callPage(static_cast<WebKitWebView*>(data), "libraryChanged", ScriptValue::object());
      },
      view);
}

/// Without the folder there is nothing to watch, and the page hears why when it asks for the list.
void watchLibrary(WebKitWebView* view) try {
  GFile* folder = g_file_new_for_path(libraryFolder().c_str());
  GFileMonitor* monitor = g_file_monitor_directory(folder, G_FILE_MONITOR_NONE, nullptr, nullptr);
  if (monitor) g_signal_connect(monitor, "changed", G_CALLBACK(onLibraryChanged), view);
  g_object_unref(folder);
} catch (const std::runtime_error& error) {
  g_printerr("%s\n", error.what());
}

}  // namespace

void serveFiles(WebKitWebView* view, HostWindow& window) {
  WebKitUserContentManager* content = webkit_web_view_get_user_content_manager(view);
  g_signal_connect(content, "script-message-with-reply-received::files", G_CALLBACK(onRequest), &window);
  webkit_user_content_manager_register_script_message_handler_with_reply(content, "files", nullptr);
  watchLibrary(view);
}

ScriptValue readForPage(const std::vector<Path>& paths) {
  std::vector<ScriptValue> files;
  for (const Path& path : paths) {
    try {
      files.push_back(ScriptValue::object()
                          .with("name", ScriptValue::ofText(path.filename()))
                          .with("data", ScriptValue::ofBytes(readFile(path))));
    } catch (const std::runtime_error& error) {
      files.push_back(ScriptValue::object().with("error", ScriptValue::ofText(error.what())));
    }
  }
  return ScriptValue::list(files);
}

}  // namespace foldline::webview
