// The host's context menu for a parameter. [main thread]
#include <new>

#include "clap/instance.h"

namespace foldline::clap {

namespace {

struct Gathering {
  const clap_host_t* host;
  const HostContextMenu* menus;
  MenuTarget target;
  HostMenu menu{};

  void add(const char* label, bool enabled, std::optional<bool> checked, clap_id action) {
    menu.add(label ? label : "", enabled, checked,
             [host = host, menus = menus, target = target, action] { menus->perform(host, &target, action); });
  }
};

bool CLAP_ABI supports(const MenuBuilder*, MenuItemKind kind) { return kind <= MenuItemKind::Title; }

bool CLAP_ABI addItem(const MenuBuilder* builder, MenuItemKind kind, const void* data) try {
  Gathering& gathering = *static_cast<Gathering*>(builder->context);
  if (kind == MenuItemKind::EndSubmenu) gathering.menu.leaveSubmenu();
  if (kind == MenuItemKind::EndSubmenu || kind == MenuItemKind::Separator) return true;
  if (!data || !supports(builder, kind)) return false;
  if (kind == MenuItemKind::Entry) {
    const auto& entry = *static_cast<const MenuEntry*>(data);
    gathering.add(entry.label, entry.isEnabled, std::nullopt, entry.action);
  } else if (kind == MenuItemKind::CheckEntry) {
    const auto& entry = *static_cast<const MenuCheckEntry*>(data);
    gathering.add(entry.label, entry.isEnabled, entry.isChecked, entry.action);
  } else if (const auto& heading = *static_cast<const MenuHeading*>(data); kind == MenuItemKind::BeginSubmenu) {
    gathering.menu.enterSubmenu(heading.label ? heading.label : "", heading.isEnabled);
  } else {
    gathering.add(heading.label, false, std::nullopt, CLAP_INVALID_ID);
  }
  return true;
} catch (const std::bad_alloc&) {
  return false;
}

}  // namespace

HostMenu Instance::menuFor(const Param& param, MenuPlace place) {
  const HostContextMenu* menus = hostMenus;
  if (!menus) return {};
  Gathering gathering{host, menus, {kMenuTargetParam, param.id}};
  const MenuBuilder builder{&gathering, addItem, supports};
  if (menus->populate && menus->perform) menus->populate(host, &gathering.target, &builder);
  if (gathering.menu.items.empty() && menus->canPopup && menus->canPopup(host)) {
    gathering.menu.addPopup(
        [host = host, menus, target = gathering.target, place] { menus->popup(host, &target, 0, place.x, place.y); });
  }
  return std::move(gathering.menu);
}

}  // namespace foldline::clap
