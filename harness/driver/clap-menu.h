// A CLAP host's context menu, which the headers lack. vst3-menu.h has the same items.
#pragma once

#include <clap/host.h>

struct ClapMenuTarget {
  uint32_t kind;
  uint32_t id;
};

struct ClapMenuBuilder {
  void* context;
  bool(CLAP_ABI* addItem)(const ClapMenuBuilder*, uint32_t kind, const void* data);
  bool(CLAP_ABI* supports)(const ClapMenuBuilder*, uint32_t kind);
};

struct ClapHostMenu {
  bool(CLAP_ABI* populate)(const clap_host_t*, const ClapMenuTarget*, const ClapMenuBuilder*);
  bool(CLAP_ABI* perform)(const clap_host_t*, const ClapMenuTarget*, uint32_t action);
  bool(CLAP_ABI* canPopup)(const clap_host_t*);
  bool(CLAP_ABI* popup)(const clap_host_t*, const ClapMenuTarget*, int32_t screen, int32_t x, int32_t y);
};

inline bool addMenuItems(const ClapMenuBuilder* builder) {
  struct Entry {
    const char* label;
    bool isEnabled;
    uint32_t action;
  };
  const struct {
    const char* label;
    bool isEnabled;
    bool isChecked;
    uint32_t action;
  } lfo{"LFO <b>", true, true, 12};
  const struct {
    const char* label;
    bool isEnabled;
  } submenu{"Modulate", true};
  const Entry automation{"Show automation", true, 11};
  const Entry clear{"Clear automation", false, 13};
  const auto add = [&](uint32_t kind, const void* data) {
    return builder->supports(builder, kind) && builder->addItem(builder, kind, data);
  };
  return add(0, &automation) && add(2, nullptr) && add(3, &submenu) && add(1, &lfo) && add(4, nullptr) &&
         add(0, &clear);
}
