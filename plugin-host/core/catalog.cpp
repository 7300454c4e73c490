#include "core/catalog.h"

namespace foldline {

const Catalog& Catalog::get() {
  static const Catalog catalog;
  return catalog;
}

Catalog::Catalog() : groups{Group{"", "", 0}} {
  Engine engine;
  latencyFrames = engine.call(w2c_engine_latencyFrames);
  const uint32_t count = engine.call(w2c_engine_paramCount);
  params.reserve(count);
  for (uint32_t index = 0; index < count; index++) {
    const auto text = [&](ParamText kind) {
      return std::string(engine.callForText(w2c_engine_paramText, index, kind));
    };
    const Param& param = params.emplace_back(Param{
        .id = engine.call(w2c_engine_paramId, index),
        .flags = engine.call(w2c_engine_paramFlags, index),
        .group = groupFor(text(ParamText::Group)),
        .min = engine.call(w2c_engine_paramMin, index),
        .max = engine.call(w2c_engine_paramMax, index),
        .defaultValue = engine.call(w2c_engine_paramDefault, index),
        .name = text(ParamText::Name),
    });
    indexById_[param.id] = static_cast<int32_t>(index);
    if (param.is(kSelector)) selectors.push_back(index);
  }
}

uint32_t Catalog::groupFor(const std::string& path) {
  // Neighbours in the list mostly share a group, so the search starts with the newest.
  for (auto index = static_cast<uint32_t>(groups.size()); index-- > 0;) {
    if (groups[index].path == path) return index;
  }
  const size_t slash = path.rfind('/');
  const bool topLevel = slash == std::string::npos;
  const uint32_t parent = topLevel ? 0 : groupFor(path.substr(0, slash));
  groups.push_back({path, topLevel ? path : path.substr(slash + 1), parent});
  return static_cast<uint32_t>(groups.size() - 1);
}

int32_t Catalog::indexOf(uint32_t id) const {
  const auto found = indexById_.find(id);
  return found == indexById_.end() ? -1 : found->second;
}

}  // namespace foldline
