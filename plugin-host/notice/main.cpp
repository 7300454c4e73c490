// Shows a few lines of text in the host's window when the editor cannot, with nothing but Xlib. Its arguments are that
// window's X11 ID and the text, and its standard input is the socket to the plugin. A click asks for another try.
#include <X11/Xlib.h>
#include <poll.h>
#include <sys/prctl.h>

#include <array>
#include <cstdio>
#include <cstdlib>
#include <sstream>
#include <string>

#include "editor/linux/lines.h"
#include "editor/posix/descriptor.h"

namespace {

using namespace foldline;

constexpr int kMarginPixels = 48;

unsigned long pixelOf(Display* display, const char* name) {
  XColor colour{};
  XAllocNamedColor(display, DefaultColormap(display, DefaultScreen(display)), name, &colour, &colour);
  return colour.pixel;
}

XFontStruct* largestFont(Display* display) {
  XFontStruct* font = XLoadQueryFont(display, "10x20");
  return font ? font : XLoadQueryFont(display, "fixed");
}

void draw(Display* display, Window window, GC pen, int lineHeight, const char* text) {
  std::istringstream lines(text);
  int y = kMarginPixels;
  for (std::string line; std::getline(lines, line); y += lineHeight) {
    XDrawString(display, window, pen, kMarginPixels, y, line.data(), static_cast<int>(line.size()));
  }
}

/// Returns false when the plugin has gone.
bool followViewport(Display* display, Window window, const Descriptor& plugin) {
  std::array<char, 4096> buffer{};
  if (read(plugin.get(), buffer.data(), buffer.size() - 1) <= 0) return false;
  const std::string_view received = buffer.data();
  const size_t newest = received.rfind(lines::kViewport);
  unsigned width = 0;
  unsigned height = 0;
  if (newest != std::string_view::npos &&
      std::sscanf(&buffer[newest + lines::kViewport.size()], "%u %u ", &width, &height) == 2) {
    XResizeWindow(display, window, width, height);
  }
  return true;
}

}  // namespace

int main(int argumentCount, char** arguments) {
  if (argumentCount != 3) return EXIT_FAILURE;
  prctl(PR_SET_NAME, arguments[0]);
  const char* text = arguments[2];
  Display* display = XOpenDisplay(nullptr);
  const XFontStruct* font = display ? largestFont(display) : nullptr;
  if (!font) return std::fprintf(stderr, "%s\n", text), EXIT_FAILURE;
  // The only error to expect is that the host has destroyed its window.
  XSetErrorHandler([](Display*, XErrorEvent*) -> int { std::_Exit(EXIT_SUCCESS); });

  const Window parent = std::strtoul(arguments[1], nullptr, 10);
  const Window window = XCreateSimpleWindow(display, parent, 0, 0, 1, 1, 0, 0, pixelOf(display, "#14161b"));
  XStoreName(display, window, text);
  XSelectInput(display, window, ExposureMask | ButtonPressMask);
  GC pen = XCreateGC(display, window, 0, nullptr);
  XSetFont(display, pen, font->fid);
  XSetForeground(display, pen, pixelOf(display, "#f1ece1"));
  XMapWindow(display, window);

  const Descriptor plugin(STDIN_FILENO);
  for (;;) {
    for (XEvent event; XPending(display) > 0;) {
      XNextEvent(display, &event);
      if (event.type == Expose) draw(display, window, pen, 2 * (font->ascent + font->descent), text);
      if (event.type == ButtonPress) plugin.writeAll(std::string(lines::kRetry) + '\n');
    }
    pollfd sources[] = {{plugin.get(), POLLIN, 0}, {ConnectionNumber(display), POLLIN, 0}};
    poll(sources, std::size(sources), -1);
    if (sources[0].revents != 0 && !followViewport(display, window, plugin)) return EXIT_SUCCESS;
  }
}
