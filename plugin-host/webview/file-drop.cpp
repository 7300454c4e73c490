#include "webview/file-drop.h"

#include "webview/desktop.h"

namespace foldline::webview {

namespace {

/// Where the drag was last, in the view's pixels.
GdkPoint position;

using Drag = PageServices::Drag;

void tellPage(PageServices* services, GtkWidget* widget, Drag phase, const std::vector<Path>& paths = {}) {
  const double width = gtk_widget_get_allocated_width(widget);
  const double height = gtk_widget_get_allocated_height(widget);
  services->filesDragged(phase, position.x / width, position.y / height, paths);
}

GdkAtom uriList() { return gdk_atom_intern_static_string("text/uri-list"); }

bool offersFiles(GdkDragContext* drag) { return g_list_find(gdk_drag_context_list_targets(drag), uriList()); }

gboolean onMotion(GtkWidget* widget, GdkDragContext* drag, int x, int y, guint time, PageServices* services) {
  position = {x, y};
  gdk_drag_status(drag, offersFiles(drag) ? GDK_ACTION_COPY : GdkDragAction{}, time);
  if (offersFiles(drag)) tellPage(services, widget, Drag::Over);
  return TRUE;
}

void onLeave(GtkWidget* widget, GdkDragContext*, guint, PageServices* services) {
  g_signal_stop_emission_by_name(widget, "drag-leave");
  tellPage(services, widget, Drag::Leave);
}

gboolean onDrop(GtkWidget* widget, GdkDragContext* drag, int x, int y, guint time) {
  position = {x, y};
  gtk_drag_get_data(widget, drag, uriList(), time);
  return TRUE;
}

void onData(GtkWidget* widget, GdkDragContext* drag, int, int, GtkSelectionData* data, guint, guint time,
            PageServices* services) {
  g_signal_stop_emission_by_name(widget, "drag-data-received");
  std::vector<Path> paths;
  char** uris = gtk_selection_data_get_uris(data);
  for (char** uri = uris; uri && *uri; uri++) {
    // A link to anything but a local file gives no name, and is not followed.
    if (char* name = g_filename_from_uri(*uri, nullptr, nullptr)) paths.emplace_back(takeString(name));
  }
  g_strfreev(uris);
  gtk_drag_finish(drag, !paths.empty(), FALSE, time);
  if (!paths.empty()) tellPage(services, widget, Drag::Drop, paths);
}

}  // namespace

void acceptDroppedFiles(WebKitWebView* view, PageServices& services) {
  // WebKit's own handlers come after these, and never run.
  g_signal_connect(view, "drag-motion", G_CALLBACK(onMotion), &services);
  g_signal_connect(view, "drag-leave", G_CALLBACK(onLeave), &services);
  g_signal_connect(view, "drag-drop", G_CALLBACK(onDrop), nullptr);
  g_signal_connect(view, "drag-data-received", G_CALLBACK(onData), &services);
}

}  // namespace foldline::webview
