// The parts of VST3 that the headers from DPF leave out, declared from the specification.
#pragma once

#include <travesty/base.h>
#include <travesty/view.h>

#include <cstddef>

namespace foldline::vst3 {

struct NoteExpressionInfo {
  static constexpr int32_t kBipolar = 1;

  uint32_t typeId;
  v3_str_128 title;
  v3_str_128 shortTitle;
  v3_str_128 units;
  int32_t unitId;
  struct {
    double defaultValue;
    double minimum;
    double maximum;
    int32_t stepCount;
  } values;
  v3_param_id associatedParamId;
  int32_t flags;
};
static_assert(offsetof(NoteExpressionInfo, flags) == 812 && sizeof(NoteExpressionInfo) == 816);

/// INoteExpressionController
struct NoteExpressionController {
  int32_t(V3_API* count)(void* self, int32_t bus, int16_t channel);
  v3_result(V3_API* info)(void* self, int32_t bus, int16_t channel, int32_t index, NoteExpressionInfo* info);
  v3_result(V3_API* toText)(void* self, int32_t bus, int16_t channel, uint32_t typeId, double value, v3_str_128 text);
  v3_result(V3_API* fromText)(void* self, int32_t bus, int16_t channel, uint32_t typeId, const int16_t* text,
                              double* value);
};
inline constexpr v3_tuid kNoteExpressionControllerIid = V3_ID(0xB7F8F859, 0x41234872, 0x91169581, 0x4F3721A3);

struct PhysicalUiMap {
  /// Movement across, movement along, pressure.
  uint32_t gesture;
  uint32_t typeId;
};

struct PhysicalUiMapList {
  uint32_t count;
  PhysicalUiMap* maps;
};

/// INoteExpressionPhysicalUIMapping
struct PhysicalUiMapping {
  v3_result(V3_API* fill)(void* self, int32_t bus, int16_t channel, PhysicalUiMapList* list);
};
inline constexpr v3_tuid kPhysicalUiMappingIid = V3_ID(0xB03078FF, 0x94D24AC8, 0x90CCD303, 0xD4133324);

/// IUnitHandler
struct UnitHandler {
  v3_result(V3_API* unitSelected)(void* self, int32_t unitId);
  v3_result(V3_API* programListChanged)(void* self, int32_t listId, int32_t program);
};
inline constexpr v3_tuid kUnitHandlerIid = V3_ID(0x4B5147F8, 0x4654486B, 0x8DAB30BA, 0x163A3C56);

/// IContextMenuTarget
struct MenuTarget {
  v3_result(V3_API* execute)(void* self, int32_t tag);
};

struct MenuItem {
  static constexpr int32_t kSeparator = 1;
  static constexpr int32_t kDisabled = 2;
  static constexpr int32_t kChecked = 4;
  static constexpr int32_t kGroupStart = 8;
  static constexpr int32_t kGroupEnd = 16;

  v3_str_128 name;
  int32_t tag;
  int32_t flags;
};

/// IContextMenu
struct ContextMenu {
  int32_t(V3_API* count)(void* self);
  v3_result(V3_API* item)(void* self, int32_t index, MenuItem* item, MenuTarget*** target);
  v3_result(V3_API* add)(void* self, const MenuItem* item, MenuTarget** target);
  v3_result(V3_API* remove)(void* self, const MenuItem* item, MenuTarget** target);
  v3_result(V3_API* popup)(void* self, int32_t x, int32_t y);
};

/// IComponentHandler3
struct MenuHandler {
  ContextMenu**(V3_API* createMenu)(void* self, v3_plugin_view** view, const v3_param_id* id);
};
inline constexpr v3_tuid kMenuHandlerIid = V3_ID(0x69F11617, 0xD26B400D, 0xA4B6B964, 0x7B6EBBAB);

}  // namespace foldline::vst3
