// A VST3 plugin's parameters and units, as its controller describes them.
#pragma once

#include <filesystem>
#include <map>

#include "vst3-plugin.h"

inline std::string toUtf8(const int16_t* text) {
  std::u16string units;
  for (; *text != 0; text++) units += static_cast<char16_t>(*text);
  const std::u8string utf8 = std::filesystem::path(units).u8string();
  return {utf8.begin(), utf8.end()};
}

inline std::vector<int16_t> toUtf16(const std::string& text) {
  const std::u16string units = std::filesystem::path(std::u8string(text.begin(), text.end())).u16string();
  return {units.c_str(), units.c_str() + units.size() + 1};
}

class Vst3Params {
 public:
  explicit Vst3Params(const Vst3Plugin& plugin) : plugin_(plugin), controller_(plugin.controller) {}

  double toPlain(v3_param_id id, double value) const {
    return controller_(&v3_edit_controller::normalised_parameter_to_plain, id, value);
  }
  double toNormalized(v3_param_id id, double value) const {
    return controller_(&v3_edit_controller::plain_parameter_to_normalised, id, value);
  }
  double normalized(v3_param_id id) const { return controller_(&v3_edit_controller::get_parameter_normalised, id); }

  std::vector<ParamInfo> list() const {
    const std::map<int32_t, std::string> paths = unitPaths();
    std::vector<ParamInfo> all;
    forEachInfo([&](const v3_param_info& info) {
      const auto has = [&](int32_t flag) { return (info.flags & flag) != 0; };
      const v3_param_id id = info.param_id;
      all.push_back({id, toUtf8(info.title), paths.at(info.unit_id), toPlain(id, 0), toPlain(id, 1),
                     toPlain(id, info.default_normalised_value), info.step_count > 0, has(V3_PARAM_IS_LIST),
                     has(V3_PARAM_CAN_AUTOMATE), has(V3_PARAM_IS_HIDDEN)});
    });
    return all;
  }

  std::optional<std::string> format(uint32_t id, double value) const {
    v3_str_128 text = {};
    if (controller_(&v3_edit_controller::get_parameter_string_for_value, id, toNormalized(id, value), text) != V3_OK)
      return std::nullopt;
    return toUtf8(text);
  }

  std::optional<double> parse(uint32_t id, const std::string& text) const {
    double result = 0;
    if (controller_(&v3_edit_controller::get_parameter_value_for_string, id, toUtf16(text).data(), &result) != V3_OK)
      return std::nullopt;
    return toPlain(id, result);
  }

  bool isContinuous(v3_param_id id) { return survey().continuous.contains(id); }

  v3_param_id programParam(int32_t channel) {
    int32_t unit = 0;
    require(plugin_.units(&v3_unit_information::get_unit_by_bus, V3_EVENT, V3_INPUT, 0, channel, &unit) == V3_OK,
            "a channel has no unit");
    return survey().programParamByUnit.at(unit);
  }

  v3_param_id controllerParam(int16_t channel, int16_t controller) const {
    v3_param_id id = 0;
    require(plugin_.mapping(&v3_midi_mapping::get_midi_controller_assignment, 0, channel, controller, &id) == V3_OK,
            "a controller is not mapped");
    return id;
  }

 private:
  struct Survey {
    std::set<v3_param_id> continuous;
    std::map<int32_t, v3_param_id> programParamByUnit;
  };

  const Survey& survey() {
    if (survey_) return *survey_;
    Survey& found = survey_.emplace();
    forEachInfo([&](const v3_param_info& info) {
      if (info.flags & V3_PARAM_PROGRAM_CHANGE) found.programParamByUnit[info.unit_id] = info.param_id;
      if (info.flags & V3_PARAM_CAN_AUTOMATE && info.step_count == 0) found.continuous.insert(info.param_id);
    });
    return found;
  }

  template <class Visit>
  void forEachInfo(Visit visit) const {
    for (int32_t index = 0; index < controller_(&v3_edit_controller::get_parameter_count); index++) {
      v3_param_info info{};
      require(controller_(&v3_edit_controller::get_parameter_info, index, &info) == V3_OK && info.title[0] != 0 &&
                  info.param_id <= INT32_MAX && info.step_count >= 0 && info.default_normalised_value >= 0 &&
                  info.default_normalised_value <= 1,
              "a listed parameter has no legal info");
      visit(info);
    }
  }

  std::set<int32_t> programLists() const {
    std::set<int32_t> ids;
    for (int32_t index = 0; index < plugin_.units(&v3_unit_information::get_program_list_count); index++) {
      v3_program_list_info programs{};
      v3_str_128 name = {};
      require(plugin_.units(&v3_unit_information::get_program_list_info, index, &programs) == V3_OK &&
                  ids.insert(programs.id).second &&
                  plugin_.units(&v3_unit_information::get_program_name, programs.id, programs.programCount - 1, name) ==
                      V3_OK,
              "a program list has no info, no ID of its own or no last program");
    }
    return ids;
  }

  std::map<int32_t, std::string> unitPaths() const {
    const std::set<int32_t> lists = programLists();
    std::map<int32_t, std::string> paths;
    for (int32_t index = 0; index < plugin_.units(&v3_unit_information::get_unit_count); index++) {
      v3_unit_info unit{};
      require(plugin_.units(&v3_unit_information::get_unit_info, index, &unit) == V3_OK, "a listed unit has no info");
      require(unit.program_list_id == -1 || lists.contains(unit.program_list_id), "a unit's program list is unknown");
      const std::string parent = unit.parent_unit_id <= 0 ? "" : paths.at(unit.parent_unit_id) + "/";
      require(paths.emplace(unit.id, unit.id == 0 ? "" : parent + toUtf8(unit.name)).second, "two units share an ID");
    }
    return paths;
  }

  const Vst3Plugin& plugin_;
  Interface<v3_edit_controller> controller_;
  std::optional<Survey> survey_;
};
