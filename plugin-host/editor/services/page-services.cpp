#include "editor/services/page-services.h"

#include <nlohmann/json.hpp>
#include <stdexcept>

#include "editor/base64.h"
#include "editor/services/files.h"

namespace foldline {

namespace {

using Json = nlohmann::json;

/// One more than ui/library/import/incoming.ts takes, so that the page can tell that there are too many.
constexpr size_t kMostDroppedFiles = 20001;

// A field that is missing, or of another type, counts as empty.
std::string text(const Json& message, const char* name) {
  const auto field = message.find(name);
  return field != message.end() && field->is_string() ? field->get<std::string>() : std::string();
}

uint32_t number(const Json& message, const char* name) {
  const auto field = message.find(name);
  return field != message.end() && field->is_number_unsigned() ? field->get<uint32_t>() : 0;
}

bool flag(const Json& message, const char* name) { return message.contains(name) && message[name] == true; }

std::string contents(const Json& message) {
  const auto field = message.find("data");
  const auto bytes = field != message.end() && field->is_string() ? fromBase64(text(message, "data")) : std::nullopt;
  if (!bytes) throw std::runtime_error("The file's contents did not arrive whole.");
  return {bytes->begin(), bytes->end()};
}

std::string readAsBase64(const Path& path) {
  const std::string bytes = readFile(path);
  return toBase64({reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size()});
}

/// A name on Linux may be any bytes.
std::string written(const Json& value, Json::error_handler_t badBytes = Json::error_handler_t::replace) {
  return value.dump(-1, ' ', /*ensure_ascii=*/true, badBytes);
}

void callPage(Desktop& desktop, const std::string& function, const Json& argument) {
  desktop.tellPage("void globalThis." + function + "?.(" + written(argument) + ')');
}

void answer(Desktop& desktop, uint32_t id, const std::function<Json()>& work) {
  Json reply{{"id", id}};
  try {
    reply["result"] = work();
  } catch (const std::exception& error) {
    reply["error"] = error.what();
  }
  callPage(desktop, "fileAnswered", reply);
}

Json libraryListing() {
  Json files = Json::array();
  for (const auto& [name, facts] : listLibrary()) {
    // The page could not ask for a file whose name is no text.
    if (written(name) != written(name, Json::error_handler_t::ignore)) continue;
    files.push_back({{"name", name}, {"size", facts.sizeBytes}, {"modifiedMs", facts.modifiedMs}});
  }
  return files;
}

Json readChosen(const std::vector<Path>& paths) {
  Json files = Json::array();
  for (const Path& path : paths) {
    try {
      const std::string data = readAsBase64(path);
      files.push_back({{"name", textOf(path.filename())}, {"data", data}});
    } catch (const std::runtime_error& error) {
      files.push_back({{"error", error.what()}});
    }
  }
  return files;
}

bool writeChosen(const std::vector<Path>& paths, const Json& message) {
  if (paths.empty()) return false;
  // The dialog has asked before replacing. Where the user chose a link, they mean the file behind it.
  const bool isLink = std::filesystem::is_symlink(paths[0]);
  return writeFile(isLink ? std::filesystem::weakly_canonical(paths[0]) : paths[0], contents(message), true);
}

}  // namespace

struct PageServices::Request {
  Json message;
};

bool PageServices::receive(std::string_view json) {
  const Request request{Json::parse(json, nullptr, /*allow_exceptions=*/false)};
  const Json& message = request.message;
  const std::string kind = text(message, "msg");
  if (kind == "FILE") {
    serve(request);
  } else if (kind == "SKPFUI") {
    desktop_.passKeyToHost({number(message, "keyCode"), text(message, "utf8"), text(message, "code"),
                            flag(message, "S"), flag(message, "C"), flag(message, "A"), flag(message, "M"),
                            flag(message, "isUp")});
  } else {
    return false;
  }
  return true;
}

void PageServices::serve(const Request& request) {
  const Json& message = request.message;
  const uint32_t id = number(message, "id");
  const std::string action = text(message, "action");
  const std::string name = text(message, "name");
  if (action == "open" || action == "save") {
    const bool isForSaving = action == "save";
    const FileDialog dialog{isForSaving, isForSaving ? "Save from Foldline" : "Open in Foldline",
                            pathOf(name).filename()};
    return desktop_.askForFiles(dialog, [this, id, isForSaving, message](const std::vector<Path>& paths) {
      answer(desktop_, id, [&] { return isForSaving ? Json(writeChosen(paths, message)) : readChosen(paths); });
    });
  }
  answer(desktop_, id, [&]() -> Json {
    if (action == "list") return libraryListing();
    if (action == "read") return readAsBase64(libraryPath(name));
    if (action == "write") return writeFile(libraryPath(name), contents(message), flag(message, "replace"));
    if (action == "readDropped") {
      const auto file = unreadDrops_.extract(name);
      if (!file) throw std::runtime_error("No such file was dropped.");
      return readAsBase64(file.mapped());
    }
    if (action != "remove") throw std::runtime_error("The editor asked for something that cannot be done with files.");
    removeFromLibrary(name);
    return true;
  });
}

void PageServices::libraryChanged() { callPage(desktop_, "libraryChanged", nullptr); }

void PageServices::filesDragged(Drag phase, double across, double down, const std::vector<Path>& paths) {
  std::vector<DroppedFile> dropped;
  for (const Path& path : paths)
    listDropped(path, (path.has_filename() ? path : path.parent_path()).filename(), dropped);
  Json files = Json::array();
  for (const DroppedFile& file : dropped) files.push_back({{"number", file.number}, {"path", textOf(file.shownPath)}});
  constexpr const char* kPhases[] = {"over", "leave", "drop"};
  callPage(desktop_, "filesDragged",
           {{"phase", kPhases[static_cast<int>(phase)]}, {"across", across}, {"down", down}, {"files", files}});
}

/// Hidden files are left out, and links to folders, which may form a circle. What is no readable folder is offered as a
/// file, so that reading it tells what is wrong.
void PageServices::listDropped(const Path& path, const Path& shownPath, std::vector<DroppedFile>& files) {
  std::error_code error;
  std::filesystem::directory_iterator child(path, error);
  if (error) {
    files.push_back({std::to_string(++dropCount_), shownPath});
    unreadDrops_[files.back().number] = path;
  }
  for (; !error && child != std::filesystem::directory_iterator() && files.size() < kMostDroppedFiles;
       child.increment(error)) {
    std::error_code ignored;
    const Path name = child->path().filename();
    if (textOf(name).starts_with('.') || (child->is_symlink(ignored) && child->is_directory(ignored))) continue;
    listDropped(child->path(), shownPath / name, files);
  }
}

}  // namespace foldline
