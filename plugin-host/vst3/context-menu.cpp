// The host's context menu for a parameter. [main thread]
#include <memory>

#include "vst3/instance.h"
#include "vst3/utf16.h"
#include "vst3/view.h"

namespace foldline::vst3 {

HostMenu Instance::menuFor(const Param& param, MenuPlace place) {
  if (!attachedView || !mayCallHost(0)) return {};
  const auto maker = Reference<MenuHandler>::query(handler.get(), kMenuHandlerIid);
  if (!maker) return {};
  // The items' targets belong to it, so each choice keeps it alive.
  const auto source = std::make_shared<Reference<ContextMenu>>(Reference<ContextMenu>::adopt(
      invoke(maker.get(), &MenuHandler::createMenu, asPlugView(*attachedView), &param.id)));
  if (!*source) return {};

  HostMenu menu;
  bool hasTargets = false;
  const int32_t count = invoke(source->get(), &ContextMenu::count);
  for (int32_t index = 0; index < count; index++) {
    MenuItem item{};
    MenuTarget** target = nullptr;
    if (invoke(source->get(), &ContextMenu::item, index, &item, &target) != V3_OK) continue;
    item.name[kStringLength - 1] = 0;
    if (item.flags & MenuItem::kGroupStart) menu.enterSubmenu(fromUtf16(item.name), true);
    if (item.flags & MenuItem::kGroupEnd) menu.leaveSubmenu();
    if (item.flags & (MenuItem::kGroupStart | MenuItem::kGroupEnd | MenuItem::kSeparator)) continue;
    hasTargets |= target != nullptr;
    menu.add(fromUtf16(item.name), target && !(item.flags & MenuItem::kDisabled),
             item.flags & MenuItem::kChecked ? std::optional(true) : std::nullopt,
             [source, target, tag = item.tag] { invoke(target, &MenuTarget::execute, tag); });
  }
  if (hasTargets) return menu;
  menu = {};
  menu.addPopup([source, place] { invoke(source->get(), &ContextMenu::popup, place.x, place.y); });
  return menu;
}

}  // namespace foldline::vst3
