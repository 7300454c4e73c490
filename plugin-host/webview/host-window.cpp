#include "webview/host-window.h"

#include <X11/Xatom.h>
#include <gtk/gtkx.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

namespace foldline::webview {

namespace {

// From the XEmbed specification.
enum EmbedMessage : long { kWindowActivate = 1, kWindowDeactivate = 2, kEmbedFocusIn = 4, kEmbedFocusOut = 5 };

/// The host may destroy its windows at any moment, and an X error would end this process with a complaint.
struct IgnoredErrors {
  IgnoredErrors() { gdk_x11_display_error_trap_push(gdk_display_get_default()); }
  ~IgnoredErrors() { gdk_x11_display_error_trap_pop_ignored(gdk_display_get_default()); }
};

Atom atom(const char* name) { return gdk_x11_get_xatom_by_name(name); }

// From the XDND specification.
constexpr long kAccepted = 1;
long copyAction() { return static_cast<long>(atom("XdndActionCopy")); }

/// WebKit learns from focus events whether its window is active, and a plug gets none.
void onActiveChanged(GtkWidget* plug) {
  GdkEventFocus event{GDK_FOCUS_CHANGE, gtk_widget_get_window(plug), TRUE, {}};
  event.in = static_cast<gint16>(gtk_window_is_active(GTK_WINDOW(plug)));
  gboolean handled = FALSE;
  g_signal_emit_by_name(plug, event.in ? "focus-in-event" : "focus-out-event", &event, &handled);
}

void onDestroy() { std::_Exit(EXIT_SUCCESS); }

}  // namespace

HostWindow::HostWindow(Window parent, GtkWidget* content)
    : display_(gdk_x11_get_default_xdisplay()), parent_(parent), plug_(gtk_plug_new(parent)) {
  gtk_container_add(GTK_CONTAINER(plug_), content);
  gtk_widget_show(content);
  gtk_widget_realize(plug_);
  own_ = GDK_WINDOW_XID(gtk_widget_get_window(plug_));
  gdk_window_add_filter(nullptr, filter, this);
  g_signal_connect(plug_, "destroy", G_CALLBACK(onDestroy), nullptr);
  g_signal_connect(plug_, "key-press-event", G_CALLBACK(onKey), this);
  g_signal_connect(plug_, "key-release-event", G_CALLBACK(onKey), this);
  g_signal_connect(content, "button-press-event", G_CALLBACK(onButtonPress), this);
  g_signal_connect(content, "drag-data-received", G_CALLBACK(onDropRead), this);
  g_signal_connect(plug_, "notify::is-active", G_CALLBACK(onActiveChanged), nullptr);
  XWindowAttributes attributes{};
  XGetWindowAttributes(display_, own_, &attributes);
  XSelectInput(display_, own_, attributes.your_event_mask | FocusChangeMask);
}

void HostWindow::resize(int width, int height) {
  const IgnoredErrors ignored;
  // An XEmbed host goes by the size that is asked for, and any other leaves the size to us.
  gtk_widget_set_size_request(plug_, width, height);
  gtk_window_resize(GTK_WINDOW(plug_), width, height);
  if (gtk_widget_get_visible(plug_)) return;
  gtk_widget_show(plug_);
  XMapWindow(display_, own_);
  receiveFrameDrops(width, height);
}

bool HostWindow::hasProperty(Window window, const char* name) const {
  Atom type = None;
  int format = 0;
  unsigned long count = 0;
  unsigned long bytesLeft = 0;
  unsigned char* data = nullptr;
  XGetWindowProperty(display_, window, atom(name), 0, 0, False, AnyPropertyType, &type, &format, &count, &bytesLeft,
                     &data);
  if (data) XFree(data);
  return type != None;
}

void HostWindow::setWindowProperty(Window window, const char* name, Window value) const {
  XChangeProperty(display_, window, atom(name), XA_WINDOW, 32, PropModeReplace,
                  reinterpret_cast<const unsigned char*>(&value), 1);
}

/// The host's top-level window. It is looked up each time, because hosts dock and undock their windows.
Window HostWindow::hostFrame() const {
  for (Window window = parent_;;) {
    Window root = None;
    Window above = None;
    Window* children = nullptr;
    unsigned count = 0;
    if (hasProperty(window, "WM_STATE") || !XQueryTree(display_, window, &root, &above, &children, &count)) {
      return window;
    }
    if (children) XFree(children);
    if (above == root) return window;
    window = above;
  }
}

void HostWindow::keepAbove(GtkWidget* dialog) const {
  const IgnoredErrors ignored;
  gtk_widget_realize(dialog);
  XSetTransientForHint(display_, GDK_WINDOW_XID(gtk_widget_get_window(dialog)), hostFrame());
}

/// File managers offer a drop to the top-level window only. If that is mostly ours, its drops should be too.
void HostWindow::receiveFrameDrops(int width, int height) {
  const Window frame = hostFrame();
  XWindowAttributes size{};
  XGetWindowAttributes(display_, frame, &size);
  if (hasProperty(frame, "XdndAware") && size.width * size.height > width * height * 3 / 2) return;
  // Senders check that a proxy names itself, so the property does no harm once our window has gone.
  setWindowProperty(own_, "XdndProxy", own_);
  setWindowProperty(frame, "XdndProxy", own_);
  dropFrame_ = frame;
}

void HostWindow::sendMessage(Window target, const char* type, std::array<long, 5> data) const {
  const IgnoredErrors ignored;
  XEvent event{};
  event.xclient.type = ClientMessage;
  event.xclient.window = target;
  event.xclient.message_type = atom(type);
  event.xclient.format = 32;
  std::ranges::copy(data, event.xclient.data.l);
  XSendEvent(display_, target, False, NoEventMask, &event);
}

/// GDK knows nothing of proxies: it would drop these messages, which name the frame, and its answers name our window.
void HostWindow::relayDragMessage(XEvent event) {
  dragSource_ = static_cast<Window>(event.xclient.data.l[0]);
  if (event.xclient.message_type == atom("XdndPosition")) {
    sendMessage(dragSource_, "XdndStatus", {static_cast<long>(dropFrame_), kAccepted, 0, 0, copyAction()});
  }
  event.xclient.window = own_;
  XPutBackEvent(display_, &event);
}

void HostWindow::onDropRead(GtkWidget*, GdkDragContext*, int, int, GtkSelectionData*, guint, guint, HostWindow* self) {
  if (const Window source = std::exchange(self->dragSource_, None); source != None) {
    self->sendMessage(source, "XdndFinished", {static_cast<long>(self->dropFrame_), kAccepted, copyAction()});
  }
}

/// Tells the plug what an XEmbed host would.
void HostWindow::setFocused(bool focused) const {
  sendMessage(own_, "_XEMBED", {CurrentTime, focused ? kWindowActivate : kWindowDeactivate});
  sendMessage(own_, "_XEMBED", {CurrentTime, focused ? kEmbedFocusIn : kEmbedFocusOut});
}

gboolean HostWindow::onButtonPress(GtkWidget* content, GdkEventButton*, HostWindow* self) {
  const IgnoredErrors ignored;
  // With the click's own time, this would lose to a window manager that gives the same click to the host's frame.
  XSetInputFocus(self->display_, self->own_, RevertToParent, CurrentTime);
  self->setFocused(true);
  gtk_window_set_focus(GTK_WINDOW(self->plug_), content);
  return FALSE;
}

gboolean HostWindow::onKey(GtkWidget*, GdkEventKey* event, HostWindow* self) {
  self->lastKeyTime_ = event->time;
  return FALSE;
}

void HostWindow::passKey(KeySym key, unsigned modifiers, bool isRelease) {
  const IgnoredErrors ignored;
  XEvent event{};
  event.xkey.type = isRelease ? KeyRelease : KeyPress;
  event.xkey.window = hostFrame();
  event.xkey.root = DefaultRootWindow(display_);
  event.xkey.time = passedKeyTime_ = lastKeyTime_;
  event.xkey.state = modifiers;
  event.xkey.keycode = XKeysymToKeycode(display_, key);
  event.xkey.same_screen = True;
  // With no mask it goes to the window's owner, whichever way that listens for keys.
  if (event.xkey.keycode != 0) XSendEvent(display_, event.xkey.window, False, NoEventMask, &event);
}

GdkFilterReturn HostWindow::filter(GdkXEvent* rawEvent, GdkEvent*, void* data) {
  auto& self = *static_cast<HostWindow*>(data);
  const XEvent& event = *static_cast<XEvent*>(rawEvent);
  // An XEmbed host gives a key that it has no use for back to us, and it would go round for ever.
  const bool isKey = event.type == KeyPress || event.type == KeyRelease;
  if (isKey && event.xkey.send_event && event.xkey.time <= self.passedKeyTime_) return GDK_FILTER_REMOVE;

  // Window managers grab the keyboard for a moment, and the pointer's passing counts as focus too.
  if ((event.type == FocusIn || event.type == FocusOut) && event.xfocus.window == self.own_ &&
      event.xfocus.mode != NotifyGrab && event.xfocus.detail != NotifyInferior &&
      event.xfocus.detail != NotifyPointer) {
    self.setFocused(event.type == FocusIn);
  }

  if (event.type == ClientMessage && event.xclient.window == self.dropFrame_ &&
      g_str_has_prefix(gdk_x11_get_xatom_name(event.xclient.message_type), "Xdnd")) {
    self.relayDragMessage(event);
    return GDK_FILTER_REMOVE;
  }
  return GDK_FILTER_CONTINUE;
}

}  // namespace foldline::webview
