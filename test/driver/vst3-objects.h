// The objects that a VST3 host lends to a plugin. They are C++ classes with virtual functions, as in Steinberg's SDK,
// so they also check that the plugin's plain C tables fit that layout.
#pragma once

#include <travesty/audio_processor.h>
#include <travesty/edit_controller.h>
#include <travesty/events.h>
#include <travesty/view.h>

#include <cstdlib>
#include <deque>
#include <thread>

#include "hosted-plugin.h"

/// Owned by the host. The count only shows whether the plugin gave back what it took.
struct Lent {
  virtual v3_result V3_API queryInterface(const v3_tuid iid, void** found) {
    Lent* object = v3_tuid_match(iid, v3_funknown_iid) ? this : find(iid);
    *found = object;
    if (object) object->addRef();
    return object ? V3_OK : V3_NO_INTERFACE;
  }
  virtual uint32_t V3_API addRef() { return ++references; }
  virtual uint32_t V3_API release() { return --references; }

  template <class Interface>
  Interface** as() {
    return reinterpret_cast<Interface**>(this);
  }

  Lent* find(const v3_tuid iid) const { return offeredId && v3_tuid_match(iid, offeredId) ? offered : nullptr; }

  uint32_t references = 0;
  /// One more interface that this object leads to.
  const uint8_t* offeredId = nullptr;
  Lent* offered = nullptr;
};

struct Stream : Lent {
  explicit Stream(StateStream& state) : stream(state) {}

  virtual v3_result V3_API read(void* to, int32_t size, int32_t* count) {
    *count = static_cast<int32_t>(stream.read(to, static_cast<size_t>(size)));
    return V3_OK;
  }
  virtual v3_result V3_API write(void* from, int32_t size, int32_t* count) {
    *count = static_cast<int32_t>(stream.write(from, static_cast<size_t>(size)));
    return V3_OK;
  }
  virtual v3_result V3_API seek(int64_t, int32_t, int64_t*) { return V3_NOT_IMPLEMENTED; }
  virtual v3_result V3_API tell(int64_t*) { return V3_NOT_IMPLEMENTED; }

  StateStream& stream;
};

struct EventList : Lent {
  virtual uint32_t V3_API count() { return static_cast<uint32_t>(events.size()); }
  virtual v3_result V3_API get(int32_t index, v3_event* event) {
    *event = events.at(static_cast<size_t>(index));
    return V3_OK;
  }
  virtual v3_result V3_API add(v3_event* event) {
    const Unwatched host;
    events.push_back(*event);
    return V3_OK;
  }

  std::vector<v3_event> events;
};

struct PointQueue final : Lent {
  virtual v3_param_id V3_API paramId() { return id; }
  virtual int32_t V3_API count() { return static_cast<int32_t>(points.size()); }
  virtual v3_result V3_API get(int32_t index, int32_t* offset, double* value) {
    std::tie(*offset, *value) = points.at(static_cast<size_t>(index));
    return V3_OK;
  }
  virtual v3_result V3_API add(int32_t offset, double value, int32_t* index) {
    const Unwatched host;
    *index = count();
    points.emplace_back(offset, value);
    return V3_OK;
  }

  v3_param_id id = 0;
  std::vector<std::pair<int32_t, double>> points;
};

struct ParamChanges : Lent {
  virtual int32_t V3_API count() { return static_cast<int32_t>(queues.size()); }
  virtual PointQueue* V3_API get(int32_t index) { return &queues.at(static_cast<size_t>(index)); }
  virtual PointQueue* V3_API add(const v3_param_id* id, int32_t* index) {
    for (*index = 0; *index < count(); ++*index) {
      if (get(*index)->id == *id) return get(*index);
    }
    const Unwatched host;
    queues.emplace_back().id = *id;
    return &queues.back();
  }

  void addPoint(v3_param_id id, int32_t offset, double value) {
    int32_t index = 0;
    add(&id, &index)->add(offset, value, &index);
  }

  std::deque<PointQueue> queues;
};

/// What a host passes into one block.
struct Vst3Input {
  v3_event& addEvent(uint16_t type, int32_t offset) {
    v3_event& event = events.events.emplace_back();
    event.type = type;
    event.sample_offset = offset;
    return event;
  }

  EventList events;
  ParamChanges params;
};

struct DirtyHandler : Lent {
  explicit DirtyHandler(std::vector<Report>& log) : reports(log) {}

  virtual v3_result V3_API setDirty(v3_bool) {
    reports.push_back({ReportKind::Dirty});
    return V3_OK;
  }

  std::vector<Report>& reports;
};

struct EditHandler : Lent {
  EditHandler() {
    offeredId = v3_component_handler2_iid;
    offered = &dirty;
  }

  virtual v3_result V3_API beginEdit(v3_param_id id) { return report(ReportKind::Gesture, id, 1); }
  virtual v3_result V3_API performEdit(v3_param_id id, double value) {
    return report(ReportKind::RecordedParam, id, value);
  }
  virtual v3_result V3_API endEdit(v3_param_id id) { return report(ReportKind::Gesture, id, 0); }
  virtual v3_result V3_API restart(int32_t flags) {
    return flags & V3_RESTART_PARAM_VALUES_CHANGED ? report(ReportKind::RescanValues, 0, 0) : V3_NOT_IMPLEMENTED;
  }

  v3_result report(ReportKind kind, v3_param_id id, double value) {
    if (std::this_thread::get_id() != mainThread) std::abort();
    reports.push_back({kind, 0, static_cast<double>(id), value});
    return V3_OK;
  }

  std::vector<Report> reports;
  DirtyHandler dirty{reports};
  std::thread::id mainThread = std::this_thread::get_id();
};

struct RunLoop : Lent {
  virtual v3_result V3_API registerEventHandler(v3_event_handler**, int) { return V3_NOT_IMPLEMENTED; }
  virtual v3_result V3_API unregisterEventHandler(v3_event_handler**) { return V3_NOT_IMPLEMENTED; }
  virtual v3_result V3_API registerTimer(v3_timer_handler** timer, uint64_t) {
    if (refuses) return V3_NOT_IMPLEMENTED;
    timers.push_back(timer);
    return V3_OK;
  }
  virtual v3_result V3_API unregisterTimer(v3_timer_handler** timer) {
    return std::erase(timers, timer) > 0 ? V3_OK : V3_FALSE;
  }

  std::vector<v3_timer_handler**> timers;
  bool refuses = false;
};
