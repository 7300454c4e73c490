// The objects that a VST3 host lends to a plugin for one call. They are C++ classes with virtual functions, as in
// Steinberg's SDK, so they also check that the plugin's plain C tables fit that layout.
#pragma once

#include <travesty/audio_processor.h>
#include <travesty/bstream.h>
#include <travesty/events.h>

#include <deque>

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
  virtual uint32_t V3_API release() {
    return expect(references > 0, "the plugin released a reference that it did not hold") ? --references : 0;
  }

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
  ~Stream() { expect(references == 0, "the plugin kept a reference to a stream"); }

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
    if (isFull) return V3_FALSE;
    const Unwatched host;
    events.push_back(*event);
    return V3_OK;
  }

  std::vector<v3_event> events;
  bool isFull = false;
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
    if (isFull) return nullptr;
    for (*index = 0; *index < count(); ++*index) {
      if (get(*index)->id == *id) return get(*index);
    }
    return &append(*id);
  }

  PointQueue& append(v3_param_id id) {
    const Unwatched host;
    queues.emplace_back().id = id;
    return queues.back();
  }

  std::deque<PointQueue> queues;
  bool isFull = false;
};
