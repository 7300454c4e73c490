// What a VST3 host offers a plugin outside its blocks. Each method checks its thread and the order of calls.
#pragma once

#include <travesty/edit_controller.h>
#include <travesty/view.h>

#include "vst3-menu.h"

struct DirtyHandler : Lent {
  explicit DirtyHandler(std::vector<Report>& log) : reports(log) {}

  virtual v3_result V3_API setDirty(v3_bool) {
    if (expect(isMainThread(), "setDirty came from another thread than the main one"))
      reports.push_back({ReportKind::Dirty});
    return V3_OK;
  }

  std::vector<Report>& reports;
};

struct ProgramListHandler : Lent {
  static constexpr v3_tuid kIid = V3_ID(0x4B5147F8, 0x4654486B, 0x8DAB30BA, 0x163A3C56);

  virtual v3_result V3_API unitSelected(int32_t) { return V3_OK; }
  virtual v3_result V3_API listChanged(int32_t, int32_t) {
    if (expect(isMainThread(), "a program list changed on another thread than the main one")) changes++;
    return V3_OK;
  }

  uint32_t changes = 0;
};

struct EditHandler : Lent {
  EditHandler() {
    offeredId = v3_component_handler2_iid;
    offered = &dirty;
  }

  v3_result V3_API queryInterface(const v3_tuid iid, void** found) override {
    if (v3_tuid_match(iid, ProgramListHandler::kIid)) return lists.queryInterface(v3_funknown_iid, found);
    if (v3_tuid_match(iid, kMenuMakerIid)) return menus.queryInterface(v3_funknown_iid, found);
    return Lent::queryInterface(iid, found);
  }

  uint32_t allReferences() const {
    return references + dirty.references + lists.references + menus.references + menus.menu.references;
  }

  virtual v3_result V3_API beginEdit(v3_param_id id) {
    if (report(ReportKind::Gesture, id, 1)) gestures.begin(id);
    return V3_OK;
  }
  virtual v3_result V3_API performEdit(v3_param_id id, double value) {
    if (report(ReportKind::RecordedParam, id, value))
      expect(gestures.isOpen(id) && value >= 0 && value <= 1, "an edit was outside a gesture, or outside 0 to 1");
    return V3_OK;
  }
  virtual v3_result V3_API endEdit(v3_param_id id) {
    if (report(ReportKind::Gesture, id, 0)) gestures.end(id);
    return V3_OK;
  }
  virtual v3_result V3_API restart(int32_t flags) {
    expect(flags == V3_RESTART_PARAM_VALUES_CHANGED, "a restart was for something other than values");
    report(ReportKind::RescanValues, 0, 0);
    return V3_OK;
  }

  bool report(ReportKind kind, v3_param_id id, double value) {
    if (!expect(isMainThread(), "the handler was called from another thread than the main one")) return false;
    expect(references > 0, "the handler was called without a reference to it");
    reports.push_back({kind, 0, static_cast<double>(id), value});
    return true;
  }

  std::vector<Report> reports;
  DirtyHandler dirty{reports};
  ProgramListHandler lists;
  MenuMaker menus{reports};
  Gestures gestures;
};

/// Like a host with a queue of timer messages, it keeps a timer that is unregistered for one more tick.
struct RunLoop : Lent {
  virtual v3_result V3_API registerEventHandler(v3_event_handler**, int) { return V3_NOT_IMPLEMENTED; }
  virtual v3_result V3_API unregisterEventHandler(v3_event_handler**) { return V3_NOT_IMPLEMENTED; }

  virtual v3_result V3_API registerTimer(v3_timer_handler** timer, uint64_t) {
    if (!expect(isMainThread(), "a timer was registered on another thread than the main one") || refuses)
      return V3_NOT_IMPLEMENTED;
    v3_cpp_obj_ref(timer);
    timers.push_back(timer);
    return V3_OK;
  }

  virtual v3_result V3_API unregisterTimer(v3_timer_handler** timer) {
    if (!expect(isMainThread() && std::erase(timers, timer) == 1,
                "an unknown timer was unregistered, or not on the main thread"))
      return V3_FALSE;
    leaving.push_back(timer);
    return V3_OK;
  }

  void tick() {
    for (v3_timer_handler** timer : std::vector(timers)) v3_cpp_obj(timer)->on_timer(timer);
    for (v3_timer_handler** timer : std::exchange(leaving, {})) {
      v3_cpp_obj(timer)->on_timer(timer);
      expect(v3_cpp_obj_unref(timer) == 0, "a timer did not count the host's reference");
    }
  }

  std::vector<v3_timer_handler**> timers;
  std::vector<v3_timer_handler**> leaving;
  bool refuses = false;
};
