// A VST3 host's context menu, which the headers lack. clap-menu.h has the same items.
#pragma once

#include <travesty/view.h>

#include "vst3-objects.h"

inline constexpr v3_tuid kMenuMakerIid = V3_ID(0x69F11617, 0xD26B400D, 0xA4B6B964, 0x7B6EBBAB);

struct Vst3MenuItem {
  char16_t name[128];
  int32_t tag;
  int32_t flags;
};

struct Vst3Menu : Lent {
  struct Target : Lent {
    explicit Target(Vst3Menu& owner) : menu(owner) {}
    virtual v3_result V3_API execute(int32_t tag) { return menu.report(ReportKind::MenuChoice, 0, tag); }
    Vst3Menu& menu;
  };

  explicit Vst3Menu(std::vector<Report>& log) : reports(log) {}

  virtual int32_t V3_API count() { return keepsItems ? 0 : static_cast<int32_t>(std::size(kItems)); }
  virtual v3_result V3_API get(int32_t index, Vst3MenuItem& item, Target** itemTarget) {
    item = kItems[index];
    *itemTarget = item.tag != 0 ? &target : nullptr;
    return V3_OK;
  }
  virtual v3_result V3_API add(const Vst3MenuItem&, Target*) { return V3_NOT_IMPLEMENTED; }
  virtual v3_result V3_API remove(const Vst3MenuItem&, Target*) { return V3_NOT_IMPLEMENTED; }
  virtual v3_result V3_API popup(int32_t x, int32_t y) {
    return report(ReportKind::MenuPopup, static_cast<uint32_t>(x), y);
  }

  v3_result report(ReportKind kind, uint32_t frame, int32_t value) {
    if (expect(isMainThread() && references > 0, "a menu was used without a reference, or not on the main thread"))
      reports.push_back({kind, frame, static_cast<double>(paramId), static_cast<double>(value)});
    return V3_OK;
  }

  static constexpr Vst3MenuItem kItems[] = {
      {u"Show automation", 11, 0}, {u"", 0, 1},      {u"Modulate", 0, 8 | 2},
      {u"LFO <b>", 12, 4},         {u"", 0, 16 | 1}, {u"Clear automation", 13, 2}};
  std::vector<Report>& reports;
  Target target{*this};
  v3_param_id paramId = 0;
  bool keepsItems = false;
};

struct MenuMaker : Lent {
  explicit MenuMaker(std::vector<Report>& log) : menu(log) {}

  virtual Vst3Menu* V3_API create(v3_plugin_view** view, const v3_param_id* id) {
    if (!expect(isMainThread() && view && id, "a menu was asked for with no view or ID, or not on the main thread"))
      return nullptr;
    menu.paramId = *id;
    menu.addRef();
    return &menu;
  }

  Vst3Menu menu;
};
