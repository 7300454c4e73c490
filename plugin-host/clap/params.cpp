// CLAP's view of the parameters, which is in panel units. [main thread]
#include <cmath>

#include "clap/instance.h"
#include "core/text.h"

namespace foldline::clap {

namespace {

uint32_t CLAP_ABI count(const clap_plugin_t*) { return static_cast<uint32_t>(Catalog::get().params.size()); }

bool CLAP_ABI getInfo(const clap_plugin_t*, uint32_t index, clap_param_info_t* info) {
  const Catalog& catalog = Catalog::get();
  if (!info || index >= catalog.params.size()) return false;
  const Param& param = catalog.params[index];
  info->id = param.id;
  info->flags = CLAP_PARAM_IS_AUTOMATABLE;
  if (param.is(kStepped)) info->flags |= CLAP_PARAM_IS_STEPPED;
  if (param.is(kList)) info->flags |= CLAP_PARAM_IS_STEPPED | kParamIsEnum;
  if (param.is(kTrigger)) info->flags |= CLAP_PARAM_REQUIRES_PROCESS;
  if (param.modulation != Modulation::None) info->flags |= CLAP_PARAM_IS_MODULATABLE;
  if (param.modulation == Modulation::PerNote) {
    info->flags |= CLAP_PARAM_IS_MODULATABLE_PER_NOTE_ID | CLAP_PARAM_IS_MODULATABLE_PER_KEY |
                   CLAP_PARAM_IS_MODULATABLE_PER_CHANNEL;
  }
  info->cookie = nullptr;
  copyText(param.name, info->name);
  copyText(catalog.groups[param.group].path, info->module);
  info->min_value = param.min;
  info->max_value = param.max;
  info->default_value = param.defaultValue;
  return true;
}

bool CLAP_ABI getValue(const clap_plugin_t* plugin, clap_id id, double* value) {
  const int32_t index = Catalog::get().indexOf(id);
  if (index < 0 || !value) return false;
  *value = Instance::of(plugin).core.paramValue(static_cast<uint32_t>(index));
  return true;
}

bool CLAP_ABI valueToText(const clap_plugin_t* plugin, clap_id id, double value, char* text, uint32_t capacity) {
  const int32_t index = Catalog::get().indexOf(id);
  if (index < 0 || !text || capacity == 0 || std::isnan(value)) return false;
  copyText(Instance::of(plugin).core.mirror().formatParam(static_cast<uint32_t>(index), value), {text, capacity});
  return true;
}

bool CLAP_ABI textToValue(const clap_plugin_t* plugin, clap_id id, const char* text, double* value) {
  const int32_t index = Catalog::get().indexOf(id);
  if (index < 0 || !text || !value) return false;
  const std::optional<double> parsed =
      Instance::of(plugin).core.mirror().parseParam(static_cast<uint32_t>(index), text);
  if (parsed) *value = *parsed;
  return parsed.has_value();
}

uint32_t CLAP_ABI pageCount(const clap_plugin_t*) { return static_cast<uint32_t>(Catalog::get().pages.size()); }

bool CLAP_ABI getPage(const clap_plugin_t*, uint32_t index, RemoteControlsPage* info) {
  const Catalog& catalog = Catalog::get();
  if (!info || index >= catalog.pages.size()) return false;
  const Page& page = catalog.pages[index];
  *info = {};
  info->id = page.id;
  copyText(page.section, info->section);
  copyText(page.name, info->name);
  std::ranges::transform(page.params, info->paramIds, [&](int32_t param) {
    return param < 0 ? CLAP_INVALID_ID : catalog.params[static_cast<size_t>(param)].id;
  });
  return true;
}

}  // namespace

const PluginRemoteControls kRemoteControls{pageCount, getPage};
const clap_plugin_params_t kParams{count, getInfo, getValue, valueToText, textToValue, flush};

}  // namespace foldline::clap
