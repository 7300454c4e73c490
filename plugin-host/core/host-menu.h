#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>
#include <utility>
#include <vector>

namespace foldline {

/// In the host's pixels, from the top left of the editor.
struct MenuPlace {
  int32_t x;
  int32_t y;
};

/// What a host offers for one parameter, as a flat list that joins the editor's own menu. [main thread]
class HostMenu {
 public:
  struct Item {
    /// It begins with the names of the submenus that it stands in.
    std::string label;
    bool enabled;
    std::optional<bool> checked;
    std::function<void()> choose;
  };

  void add(const std::string& label, bool enabled, std::optional<bool> checked, std::function<void()> choose) {
    std::string path;
    for (const Submenu& submenu : submenus_) {
      path += submenu.name + " \xE2\x80\xBA ";
      enabled &= submenu.enabled;
    }
    items.push_back({path + label, enabled, checked, std::move(choose)});
  }

  /// For a host that does not give its items away, but can show them itself.
  void addPopup(std::function<void()> show) { add("Host menu\xE2\x80\xA6", true, std::nullopt, std::move(show)); }

  void enterSubmenu(std::string name, bool enabled) { submenus_.push_back({std::move(name), enabled}); }
  void leaveSubmenu() {
    if (!submenus_.empty()) submenus_.pop_back();
  }

  std::vector<Item> items;

 private:
  struct Submenu {
    std::string name;
    bool enabled;
  };

  std::vector<Submenu> submenus_;
};

}  // namespace foldline
