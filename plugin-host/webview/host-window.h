#pragma once

#include <gdk/gdkx.h>
#include <gtk/gtk.h>

#include <array>

namespace foldline::webview {

/// Our window inside the host's. Few hosts speak XEmbed, so it sees to its own mapping, size and focus.
class HostWindow {
 public:
  HostWindow(Window parent, GtkWidget* content);
  HostWindow(const HostWindow&) = delete;
  HostWindow& operator=(const HostWindow&) = delete;

  /// The first call shows it.
  void resize(int width, int height);
  void keepAbove(GtkWidget* dialog) const;
  /// Sends the host a key as if it had the focus itself.
  void passKey(KeySym key, unsigned modifiers, bool isRelease);

 private:
  static GdkFilterReturn filter(GdkXEvent* event, GdkEvent*, void* self);
  static gboolean onButtonPress(GtkWidget*, GdkEventButton*, HostWindow* self);
  static gboolean onKey(GtkWidget*, GdkEventKey* event, HostWindow* self);
  static void onDropRead(GtkWidget*, GdkDragContext*, int, int, GtkSelectionData*, guint, guint, HostWindow* self);

  Window hostFrame() const;
  bool hasProperty(Window window, const char* name) const;
  void setWindowProperty(Window window, const char* name, Window value) const;
  void sendMessage(Window target, const char* type, std::array<long, 5> data) const;
  void setFocused(bool focused) const;
  void receiveFrameDrops(int width, int height);
  void relayDragMessage(XEvent event);

  Display* display_;
  Window parent_;
  GtkWidget* plug_;
  Window own_ = 0;
  /// The frame whose drops come to us, and the sender of the last drag over it.
  Window dropFrame_ = None;
  Window dragSource_ = None;
  Time lastKeyTime_ = CurrentTime;
  Time passedKeyTime_ = CurrentTime;
};

}  // namespace foldline::webview
