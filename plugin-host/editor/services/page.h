// What every system's web view shows.
#pragma once

#include <cstdint>
#include <string_view>

namespace foldline {

/// One UTF-8 file. Before it runs, the view must define `IPlugSendMsg(message)`, which takes an object.
std::string_view editorPage();

/// Red, green and blue of the page's `--ground`, so that nothing flashes while it loads, and of its text.
inline constexpr uint8_t kPageGround[] = {0x14, 0x16, 0x1B};
inline constexpr uint8_t kPageInk[] = {0xF1, 0xEC, 0xE1};

inline constexpr const char* kPageStopped =
    "Foldline's editor has stopped. The sound goes on, and your edits are kept.\n"
    "Click here to start the editor again.";

}  // namespace foldline
