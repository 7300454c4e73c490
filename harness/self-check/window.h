// What the self-check needs of a system. Each has a folder beside this file.
#pragma once

#include <cstdint>
#include <filesystem>
#include <memory>
#include <string>

#include "../driver/hosted-editor.h"

/// A window on the desktop, such as a DAW gives an editor.
class HostWindow {
 public:
  virtual ~HostWindow() = default;

  virtual uintptr_t handle() const = 0;
  /// For those that `runSystemLoop` leaves.
  virtual void handleEvents() {}
};

/// Throws the reason if there can be none.
std::unique_ptr<HostWindow> openHostWindow(WindowSize size);

/// The system's name and version, and nothing that names the user or the computer.
std::string describeSystem();

std::filesystem::path ownPath();

/// Sets a variable of the environment, for the plugins to read.
void setVariable(const char* name, const char* value);
