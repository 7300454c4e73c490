#include "webview/file-drop.h"

#include "webview/file-service.h"
#include "webview/page.h"

namespace foldline::webview {

namespace {

/// Where the drag was last, in the view's pixels.
GdkPoint position;

void tellPage(GtkWidget* widget, const char* phase, const std::vector<Path>& paths = {}) {
  const double width = gtk_widget_get_allocated_width(widget);
  const double height = gtk_widget_get_allocated_height(widget);
  callPage(WEBKIT_WEB_VIEW(widget), "filesDragged",
           ScriptValue::object()
               .with("phase", ScriptValue::ofText(phase))
               .with("across", ScriptValue::ofNumber(position.x / width))
               .with("down", ScriptValue::ofNumber(position.y / height))
               .with("files", readForPage(paths)));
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
  // WebKit's own handlers come after these, and never run.
  g_signal_connect(view, "drag-motion", G_CALLBACK(onMotion), nullptr);
  g_signal_connect(view, "drag-leave", G_CALLBACK(onLeave), nullptr);
  g_signal_connect(view, "drag-drop", G_CALLBACK(onDrop), nullptr);
  g_signal_connect(view, "drag-data-received", G_CALLBACK(onData), nullptr);
}

}  // namespace foldline::webview
