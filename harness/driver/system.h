// What hosts do differently on each system.
#pragma once

#include <string>

#ifdef __linux__
inline constexpr bool kLendsRunLoop = true;
#else
inline constexpr bool kLendsRunLoop = false;
#endif

#if defined(_WIN32)
inline constexpr const char* kClapWindowApi = "win32";
inline constexpr const char* kVst3WindowType = "HWND";
#elif defined(__APPLE__)
inline constexpr const char* kClapWindowApi = "cocoa";
inline constexpr const char* kVst3WindowType = "NSView";
#else
inline constexpr const char* kClapWindowApi = "x11";
inline constexpr const char* kVst3WindowType = "X11EmbedWindowID";
#endif

/// Libraries stay loaded until the driver ends.
void* findSymbol(const std::string& path, const char* name);

bool startVst3Library(const std::string& path);

/// Where hosts lend no run loop, timers and web views need the system's own to be run.
void runSystemLoop(bool untilTimer);
