#include "webview/file-drop.h"

#include <map>
#include <stdexcept>

#include "webview/files.h"
#include "webview/page.h"

namespace foldline::webview {

namespace {

/// Where the drag was last, in the view's pixels.
GdkPoint position;

/// One more than ui/library/import/incoming.ts takes, so that the page can tell that there are too many.
constexpr size_t kMostFiles = 20001;

/// The page can read a file by its number, once, and so none that the user has not dropped.
std::map<std::string, Path> unreadFiles;

ScriptValue offer(const Path& path, const Path& shownPath) {
  static size_t lastNumber = 0;
  const std::string number = std::to_string(++lastNumber);
  unreadFiles[number] = path;
  return ScriptValue::object().with("number", ScriptValue::ofText(number)).with("path", ScriptValue::ofText(shownPath));
}

/// Hidden files are left out, and links to folders, which may form a circle. What is no readable folder is offered as a
/// file, so that reading it tells what is wrong.
void listWithin(const Path& path, const Path& shownPath, std::vector<ScriptValue>& files) {
  std::error_code error;
  std::filesystem::directory_iterator child(path, error);
  if (error) files.push_back(offer(path, shownPath));
  for (; !error && child != std::filesystem::directory_iterator() && files.size() < kMostFiles;
       child.increment(error)) {
    std::error_code ignored;
    const Path name = child->path().filename();
    if (name.string().starts_with('.') || (child->is_symlink(ignored) && child->is_directory(ignored))) continue;
    listWithin(child->path(), shownPath / name, files);
  }
}

ScriptValue listForPage(const std::vector<Path>& paths) {
  std::vector<ScriptValue> files;
  for (const Path& path : paths) listWithin(path, (path.has_filename() ? path : path.parent_path()).filename(), files);
  return ScriptValue::list(files);
}

gboolean onRead(WebKitUserContentManager*, JSCValue* number, WebKitScriptMessageReply* reply) {
  try {
    const auto file = unreadFiles.extract(ScriptValue::borrow(number).text());
    if (!file) throw std::runtime_error("No such file was dropped.");
    webkit_script_message_reply_return_value(reply, ScriptValue::ofBytes(readFile(file.mapped())).get());
  } catch (const std::exception& error) {
    webkit_script_message_reply_return_error_message(reply, takeString(g_utf8_make_valid(error.what(), -1)).c_str());
  }
  return TRUE;
}

void tellPage(GtkWidget* widget, const char* phase, const std::vector<Path>& paths = {}) {
  const double width = gtk_widget_get_allocated_width(widget);
  const double height = gtk_widget_get_allocated_height(widget);
  callPage(WEBKIT_WEB_VIEW(widget), "filesDragged",
           ScriptValue::object()
               .with("phase", ScriptValue::ofText(phase))
               .with("across", ScriptValue::ofNumber(position.x / width))
               .with("down", ScriptValue::ofNumber(position.y / height))
               .with("files", listForPage(paths)));
}

GdkAtom uriList() { return gdk_atom_intern_static_string("text/uri-list"); }

bool offersFiles(GdkDragContext* drag) { return g_list_find(gdk_drag_context_list_targets(drag), uriList()); }

gboolean onMotion(GtkWidget* widget, GdkDragContext* drag, int x, int y, guint time) {
  position = {x, y};
  gdk_drag_status(drag, offersFiles(drag) ? GDK_ACTION_COPY : GdkDragAction{}, time);
  if (offersFiles(drag)) tellPage(widget, "over");
  return TRUE;
}

void onLeave(GtkWidget* widget) {
  g_signal_stop_emission_by_name(widget, "drag-leave");
  tellPage(widget, "leave");
}

gboolean onDrop(GtkWidget* widget, GdkDragContext* drag, int x, int y, guint time) {
  position = {x, y};
  gtk_drag_get_data(widget, drag, uriList(), time);
  return TRUE;
}

void onData(GtkWidget* widget, GdkDragContext* drag, int, int, GtkSelectionData* data, guint, guint time) {
  g_signal_stop_emission_by_name(widget, "drag-data-received");
  std::vector<Path> paths;
  char** uris = gtk_selection_data_get_uris(data);
  for (char** uri = uris; uri && *uri; uri++) {
    // A link to anything but a local file gives no name, and is not followed.
    if (char* name = g_filename_from_uri(*uri, nullptr, nullptr)) paths.emplace_back(takeString(name));
  }
  g_strfreev(uris);
  gtk_drag_finish(drag, !paths.empty(), FALSE, time);
  if (!paths.empty()) tellPage(widget, "drop", paths);
}

}  // namespace

void acceptDroppedFiles(WebKitWebView* view) {
  WebKitUserContentManager* content = webkit_web_view_get_user_content_manager(view);
  g_signal_connect(content, "script-message-with-reply-received::droppedFile", G_CALLBACK(onRead), nullptr);
  webkit_user_content_manager_register_script_message_handler_with_reply(content, "droppedFile", nullptr);
  // WebKit's own handlers come after these, and never run.
  g_signal_connect(view, "drag-motion", G_CALLBACK(onMotion), nullptr);
  g_signal_connect(view, "drag-leave", G_CALLBACK(onLeave), nullptr);
  g_signal_connect(view, "drag-drop", G_CALLBACK(onDrop), nullptr);
  g_signal_connect(view, "drag-data-received", G_CALLBACK(onData), nullptr);
}

}  // namespace foldline::webview
