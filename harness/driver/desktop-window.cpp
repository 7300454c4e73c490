// A plain GTK window. It prints its X11 ID and then the name of each key that is pressed in it. Given a file's URI, it
// offers that file to be dragged, as a file manager does.
#include <gdk/gdkx.h>
#include <gtk/gtk.h>

namespace {

gboolean onKey(GtkWidget*, GdkEventKey* event) {
  g_print("%s\n", gdk_keyval_name(event->keyval));
  return TRUE;
}

void onDataWanted(GtkWidget*, GdkDragContext*, GtkSelectionData* data, guint, guint, char** uris) {
  gtk_selection_data_set_uris(data, uris);
}

gboolean onMapped(GtkWidget* window) {
  g_print("%lu\n", GDK_WINDOW_XID(gtk_widget_get_window(window)));
  return FALSE;
}

}  // namespace

int main(int argumentCount, char** arguments) {
  gtk_init(nullptr, nullptr);
  GtkWidget* window = gtk_window_new(GTK_WINDOW_TOPLEVEL);
  gtk_window_set_decorated(GTK_WINDOW(window), FALSE);
  g_signal_connect(window, "key-press-event", G_CALLBACK(onKey), nullptr);
  g_signal_connect(window, "map-event", G_CALLBACK(onMapped), nullptr);
  if (argumentCount > 1) {
    gtk_drag_source_set(window, GDK_BUTTON1_MASK, nullptr, 0, GDK_ACTION_COPY);
    gtk_drag_source_add_uri_targets(window);
    g_signal_connect(window, "drag-data-get", G_CALLBACK(onDataWanted), arguments + 1);
  }
  gtk_widget_show(window);
  gtk_main();
}
