#include "core/catalog.h"

#include <algorithm>

namespace foldline {

const Catalog& Catalog::get() {
  static const Catalog catalog;
  return catalog;
}

Catalog::Catalog() : groups{Group{"", "", 0}} {
  Engine engine;
  latencyFrames = engine.call(w2c_engine_latencyFrames);
  voiceCapacity = engine.call(w2c_engine_voiceCapacity);
  for (uint32_t output = 0; output < std::min(engine.call(w2c_engine_extraOutputCount), kMostExtraOutputs); output++)
    outputs.emplace_back(engine.callForText(w2c_engine_extraOutputName, output));
  readPages(engine);
  const uint32_t count = engine.call(w2c_engine_paramCount);
  params.reserve(count);
  for (uint32_t index = 0; index < count; index++) {
    const auto text = [&](ParamText kind) {
      return std::string(engine.callForText(w2c_engine_paramText, index, kind));
    };
    const Param& param = params.emplace_back(Param{
        .id = engine.call(w2c_engine_paramId, index),
        .flags = engine.call(w2c_engine_paramFlags, index),
        .modulation = static_cast<Modulation>(engine.call(w2c_engine_paramModulation, index)),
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

void Catalog::readPages(Engine& engine) {
  pages.resize(engine.call(w2c_engine_pageCount));
  for (size_t index = 0; index < pages.size(); index++) {
    Page& page = pages[index];
    page.id = engine.call(w2c_engine_pageId, index);
    page.section = engine.callForText(w2c_engine_pageText, index, ParamText::Group);
    page.name = engine.callForText(w2c_engine_pageText, index, ParamText::Name);
    for (size_t slot = 0; slot < page.params.size(); slot++)
      page.params[slot] = engine.callForIndex(w2c_engine_pageParam, index, slot);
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
