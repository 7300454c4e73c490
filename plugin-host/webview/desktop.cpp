#include "webview/desktop.h"

#include <stdexcept>
#include <utility>

#include "editor/services/files.h"

namespace foldline::webview {

namespace {

constexpr guint kSettlingMs = 100;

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

Path& lastFolder() {
  static Path folder = g_get_home_dir();
  return folder;
}

void onResponse(GtkWidget* dialog, int response, Desktop::Chosen* data) {
  const std::unique_ptr<Desktop::Chosen> chosen(data);
  std::vector<Path> paths;
  GSList* names = response == GTK_RESPONSE_ACCEPT ? gtk_file_chooser_get_filenames(GTK_FILE_CHOOSER(dialog)) : nullptr;
  for (; names; names = g_slist_delete_link(names, names)) {
    paths.emplace_back(takeString(static_cast<char*>(names->data)));
    lastFolder() = paths.back().parent_path();
  }
  gtk_widget_destroy(dialog);
  (*chosen)(paths);
}

void onLibraryChanged(GFileMonitor*, GFile*, GFile*, GFileMonitorEvent, PageServices* services) {
  // One write makes several events.
  static bool isDue = false;
  if (std::exchange(isDue, true)) return;
  g_timeout_add_once(
      kSettlingMs,
      [](void* data) {
        isDue = false;
        static_cast<PageServices*>(data)->libraryChanged();
      },
      services);
}

}  // namespace

void GtkDesktop::tellPage(const std::string& script) {
  webkit_web_view_evaluate_javascript(view_, script.c_str(), -1, nullptr, nullptr, nullptr, nullptr, nullptr);
}

void GtkDesktop::askForFiles(const FileDialog& request, Chosen chosen) {
  const bool saving = request.isForSaving;
  GtkWidget* dialog = gtk_file_chooser_dialog_new(
      request.title, nullptr, saving ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN, "_Cancel",
      GTK_RESPONSE_CANCEL, saving ? "_Save" : "_Open", GTK_RESPONSE_ACCEPT, nullptr);
  GtkFileChooser* chooser = GTK_FILE_CHOOSER(dialog);
  gtk_dialog_set_default_response(GTK_DIALOG(dialog), GTK_RESPONSE_ACCEPT);
  gtk_file_chooser_set_select_multiple(chooser, !saving);
  gtk_file_chooser_set_do_overwrite_confirmation(chooser, TRUE);
  gtk_file_chooser_set_current_folder(chooser, lastFolder().c_str());
  if (saving) gtk_file_chooser_set_current_name(chooser, request.suggestedName.c_str());
  gtk_window_set_modal(GTK_WINDOW(dialog), TRUE);
  window_.keepAbove(dialog);
  g_signal_connect(dialog, "response", G_CALLBACK(onResponse), new Chosen(std::move(chosen)));
  gtk_widget_show(dialog);
}

void GtkDesktop::passKeyToHost(const PageKey& key) {
  unsigned modifiers = 0;
  if (key.shift) modifiers |= ShiftMask;
  if (key.control) modifiers |= ControlMask;
  if (key.alt) modifiers |= Mod1Mask;
  const KeySym symbol = keySymOf(key.key, key.code);
  // Mod2 is Num Lock, without which the keypad's digits would be arrows.
  if (symbol >= GDK_KEY_KP_Decimal && symbol <= GDK_KEY_KP_9) modifiers |= Mod2Mask;
  window_.passKey(symbol, modifiers, key.isRelease);
}

/// Without the folder there is nothing to watch, and the page hears why when it asks for the list.
void watchLibrary(PageServices& services) try {
  GFile* folder = g_file_new_for_path(libraryFolder().c_str());
  GFileMonitor* monitor = g_file_monitor_directory(folder, G_FILE_MONITOR_NONE, nullptr, nullptr);
  if (monitor) g_signal_connect(monitor, "changed", G_CALLBACK(onLibraryChanged), &services);
  g_object_unref(folder);
} catch (const std::runtime_error& error) {
  g_printerr("%s\n", error.what());
}

}  // namespace foldline::webview
