// What the page asks of the computer and not of the plugin: files, dialogs, and keys for the host.
// ui/bridge/plugin/files.ts and file-drags.ts are the other side. It lives in the process that has the web view.
#pragma once

#include <functional>
#include <map>
#include <string>
#include <string_view>
#include <vector>

#include "editor/system.h"

namespace foldline {

/// A key that the page has no use for. The first three are those of its keyboard event.
struct PageKey {
  uint32_t keyCode;
  std::string key;
  std::string code;
  bool shift, control, alt, meta;
  bool isRelease;
};

struct FileDialog {
  /// For one file, asking before it is replaced. Otherwise any number are opened.
  bool isForSaving;
  const char* title;
  Path suggestedName;
};

/// A system's side of the services.
class Desktop {
 public:
  /// Takes no paths if the user has cancelled.
  using Chosen = std::function<void(const std::vector<Path>&)>;

  virtual ~Desktop() = default;

  /// Runs JavaScript in the page, in order. It has no bearing on `WebView::isBusy`.
  virtual void tellPage(const std::string& script) = 0;
  /// Returns at once. `chosen` must not be called once the services have gone.
  virtual void askForFiles(const FileDialog& dialog, Chosen chosen) = 0;
  virtual void passKeyToHost(const PageKey& key) = 0;
};

/// For one page, on the thread of its view.
class PageServices {
 public:
  enum class Drag { Over, Leave, Drop };

  explicit PageServices(Desktop& desktop) : desktop_(desktop) {}

  /// Takes what the page has passed to `IPlugSendMsg`, as JSON. Returns false if it is for the plugin.
  bool receive(std::string_view json);
  /// The system watches `libraryFolder()`, and calls this when changes have settled.
  void libraryChanged();
  /// For views whose pages cannot read dropped files. The pointer's place is 0 to 1, and only a drop has paths.
  void filesDragged(Drag phase, double across, double down, const std::vector<Path>& paths = {});

 private:
  struct Request;
  struct DroppedFile {
    std::string number;
    Path shownPath;
  };

  void serve(const Request& request);
  void listDropped(const Path& path, const Path& shownPath, std::vector<DroppedFile>& files);

  Desktop& desktop_;
  /// The page can read a file by its number, once, and so none that the user has not dropped.
  std::map<std::string, Path> unreadDrops_;
  size_t dropCount_ = 0;
};

}  // namespace foldline
