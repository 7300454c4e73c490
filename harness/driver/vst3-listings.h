// What a VST3 plugin says of its outputs, programs and note expressions. The interfaces that the headers lack are
// declared here apart from the plugin's own declarations, so that each checks the other.
#pragma once

#include "vst3-params.h"

inline constexpr v3_tuid kExpressionsIid = V3_ID(0xB7F8F859, 0x41234872, 0x91169581, 0x4F3721A3);
inline constexpr v3_tuid kPhysicalUiIid = V3_ID(0xB03078FF, 0x94D24AC8, 0x90CCD303, 0xD4133324);

struct ExpressionInfo {
  struct Values {
    double defaultValue;
    double minimum;
    double maximum;
    int32_t stepCount;
  };

  uint32_t typeId;
  v3_str_128 title;
  v3_str_128 shortTitle;
  v3_str_128 units;
  int32_t unitId;
  Values values;
  uint32_t paramId;
  int32_t flags;
};

struct ExpressionMethods {
  int32_t(V3_API* count)(void*, int32_t bus, int16_t channel);
  v3_result(V3_API* info)(void*, int32_t bus, int16_t channel, int32_t index, ExpressionInfo*);
  v3_result(V3_API* toText)(void*, int32_t bus, int16_t channel, uint32_t type, double, int16_t*);
  v3_result(V3_API* fromText)(void*, int32_t bus, int16_t channel, uint32_t type, const int16_t*, double*);
};

struct GestureList {
  uint32_t count;
  std::array<uint32_t, 2>* gesturesAndTypes;
};

struct GestureMethods {
  v3_result(V3_API* fill)(void*, int32_t bus, int16_t channel, GestureList*);
};

/// The text is the name, then what 0.75 shows as. The last number is what that text is read as.
inline Listing listExpressions(const Vst3Plugin& plugin) {
  constexpr int16_t kChannel = 15;
  Interface<ExpressionMethods> types;
  plugin.query(kExpressionsIid, types);
  Listing rows;
  for (int32_t index = 0; index < types(&ExpressionMethods::count, 0, kChannel); index++) {
    ExpressionInfo info{};
    v3_str_128 text = {};
    double parsed = 0;
    require(types(&ExpressionMethods::info, 0, kChannel, index, &info) == V3_OK && info.values.maximum == 1 &&
                types(&ExpressionMethods::toText, 0, kChannel, info.typeId, 0.75, text) == V3_OK &&
                types(&ExpressionMethods::fromText, 0, kChannel, info.typeId, text, &parsed) == V3_OK,
            "a listed note expression has no info or no text");
    rows.push_back(rowOf(toUtf8(info.title) + " " + toUtf8(text) + toUtf8(info.units), info.typeId,
                         info.values.defaultValue, info.flags, parsed));
  }
  v3_cpp_obj_unref(types.object);
  return rows;
}

inline Listing listGestures(const Vst3Plugin& plugin) {
  Interface<GestureMethods> mapping;
  plugin.query(kPhysicalUiIid, mapping);
  std::array<uint32_t, 2> maps[] = {{0, 0}, {1, 0}, {2, 0}, {3, 0}};
  GestureList list{std::size(maps), maps};
  require(mapping(&GestureMethods::fill, 0, int16_t{0}, &list) == V3_OK, "gestures are not mapped");
  v3_cpp_obj_unref(mapping.object);
  return {rowOf("", maps[0][1], maps[1][1], maps[2][1], maps[3][1])};
}

inline Listing listPrograms(const Vst3Plugin& plugin, int32_t channel) {
  v3_program_list_info list{};
  require(plugin.units(&v3_unit_information::get_program_list_info, channel, &list) == V3_OK, "there is no list");
  Listing rows;
  v3_str_128 name = {};
  for (int32_t at = 0; plugin.units(&v3_unit_information::get_program_name, list.id, at, name) == V3_OK; at++)
    rows.push_back(rowOf(toUtf8(name)));
  return rows;
}

inline Listing listOutputs(const Vst3Plugin& plugin) {
  Listing rows;
  v3_bus_info bus{};
  for (int32_t at = 0; plugin.component(&v3_component::get_bus_info, V3_AUDIO, V3_OUTPUT, at, &bus) == V3_OK; at++) {
    require((bus.bus_type == V3_MAIN) == (bus.flags == V3_DEFAULT_ACTIVE), "an extra output is on by default");
    rows.push_back(rowOf(toUtf8(bus.bus_name), bus.channel_count, bus.bus_type == V3_MAIN));
  }
  return rows;
}
