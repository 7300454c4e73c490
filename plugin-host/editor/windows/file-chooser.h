#pragma once

#include <windows.h>

#include <memory>

#include "editor/services/page-services.h"

namespace foldline::windows {

/// Windows' file dialog, on a thread of its own: on the host's, its loop would let the host delete the plugin from
/// inside one of our calls.
class FileChooser {
 public:
  FileChooser(HWND owner, const FileDialog& dialog, Desktop::Chosen chosen);
  /// Closes the dialog, without waiting.
  ~FileChooser();
  FileChooser(const FileChooser&) = delete;
  FileChooser& operator=(const FileChooser&) = delete;

  /// Once the user has answered, it calls `chosen` and returns true.
  bool deliver();

  struct Shared;

 private:
  std::shared_ptr<Shared> shared_;
  Desktop::Chosen chosen_;
};

}  // namespace foldline::windows
