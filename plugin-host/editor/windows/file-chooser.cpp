#include "editor/windows/file-chooser.h"

#include <shobjidl.h>

#include <atomic>
#include <thread>

#include "editor/windows/com.h"
#include "editor/windows/text.h"

namespace foldline::windows {

struct FileChooser::Shared {
  std::atomic<bool> isAbandoned{false};
  std::atomic<bool> isAnswered{false};
  /// The dialog's thread has it until `isAnswered`.
  std::vector<Path> paths;
};

namespace {

constexpr UINT kLookPeriodMs = 50;
/// Under this Windows remembers our last folder, apart from the host's.
constexpr GUID kClientId = guid("6f1d0c52-8a47-4b3e-9d25-f01d11e0c5a1");

/// A timer's function gets no pointer of ours.
thread_local const FileChooser::Shared* openChooser = nullptr;
thread_local IFileDialog* openDialog = nullptr;

void CALLBACK closeIfAbandoned(HWND, UINT, UINT_PTR, DWORD) {
  if (openDialog && openChooser->isAbandoned) openDialog->Close(HRESULT_FROM_WIN32(ERROR_CANCELLED));
}

void addPath(IShellItem* item, std::vector<Path>& paths) {
  if (LPWSTR path = nullptr; SUCCEEDED(item->GetDisplayName(SIGDN_FILESYSPATH, &path)))
    paths.emplace_back(takeString(path));
}

bool show(IFileDialog* dialog, HWND owner, const FileDialog& request) {
  const DWORD options = request.isForSaving ? FOS_OVERWRITEPROMPT : FOS_ALLOWMULTISELECT | FOS_FILEMUSTEXIST;
  dialog->SetOptions(options | FOS_FORCEFILESYSTEM | FOS_PATHMUSTEXIST | FOS_NOCHANGEDIR);
  dialog->SetClientGuid(kClientId);
  dialog->SetTitle(toUtf16(request.title).c_str());
  openDialog = dialog;
  const UINT_PTR timer = SetTimer(nullptr, 0, kLookPeriodMs, closeIfAbandoned);
  const HRESULT result = dialog->Show(owner);
  KillTimer(nullptr, timer);
  openDialog = nullptr;
  return SUCCEEDED(result);
}

template <class Dialog>
Com<Dialog> create(REFCLSID kind) {
  Com<Dialog> dialog;
  CoCreateInstance(kind, nullptr, CLSCTX_INPROC_SERVER, __uuidof(Dialog), reinterpret_cast<void**>(dialog.out()));
  return dialog;
}

void askToSave(HWND owner, const FileDialog& request, std::vector<Path>& paths) {
  const auto dialog = create<IFileSaveDialog>(CLSID_FileSaveDialog);
  if (!dialog) return;
  dialog->SetFileName(request.suggestedName.c_str());
  // Windows hides endings, so users type names without them.
  if (const Path ending = request.suggestedName.extension(); !ending.empty()) {
    const std::wstring pattern = L"*" + ending.native();
    const COMDLG_FILTERSPEC type{pattern.c_str(), pattern.c_str()};
    dialog->SetFileTypes(1, &type);
    dialog->SetDefaultExtension(ending.c_str() + 1);
  }
  Com<IShellItem> item;
  if (show(dialog.get(), owner, request) && SUCCEEDED(dialog->GetResult(item.out()))) addPath(item.get(), paths);
}

void askToOpen(HWND owner, const FileDialog& request, std::vector<Path>& paths) {
  const auto dialog = create<IFileOpenDialog>(CLSID_FileOpenDialog);
  Com<IShellItemArray> items;
  if (!dialog || !show(dialog.get(), owner, request) || FAILED(dialog->GetResults(items.out()))) return;
  DWORD count = 0;
  items->GetCount(&count);
  for (DWORD index = 0; index < count; index++) {
    if (Com<IShellItem> item; SUCCEEDED(items->GetItemAt(index, item.out()))) addPath(item.get(), paths);
  }
}

}  // namespace

FileChooser::FileChooser(HWND owner, const FileDialog& dialog, Desktop::Chosen chosen)
    : shared_(std::make_shared<Shared>()), chosen_(std::move(chosen)) {
  std::thread([owner, dialog, shared = shared_] {
    openChooser = shared.get();
    if (SUCCEEDED(OleInitialize(nullptr))) {
      (dialog.isForSaving ? askToSave : askToOpen)(owner, dialog, shared->paths);
      OleUninitialize();
    }
    shared->isAnswered = true;
  }).detach();
}

FileChooser::~FileChooser() { shared_->isAbandoned = true; }

bool FileChooser::deliver() {
  if (!shared_->isAnswered) return false;
  chosen_(shared_->paths);
  return true;
}

}  // namespace foldline::windows
