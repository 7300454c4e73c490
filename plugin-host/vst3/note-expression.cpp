// INoteExpressionController and INoteExpressionPhysicalUIMapping. [main thread]
#include "vst3/note-expression.h"

#include <charconv>
#include <cmath>

#include "vst3/instance.h"
#include "vst3/utf16.h"

namespace foldline::vst3 {

namespace {

// The first four are VST3's own, with its ranges. Projects store all of them, so they are permanent.
constexpr uint32_t kVolume = 0;
constexpr uint32_t kPan = 1;
constexpr uint32_t kTuning = 2;
constexpr uint32_t kBrightness = 5;
constexpr uint32_t kPressure = 100'000;
/// Plus the parameter's ID.
constexpr uint32_t kFirstModulation = 101'000;
constexpr uint32_t kNoType = UINT32_MAX;

bool isChannel(int32_t bus, int16_t channel) { return bus == 0 && channel >= 0 && channel < kChannelCount; }

int32_t V3_API count(void*, int32_t bus, int16_t channel) {
  return isChannel(bus, channel) ? static_cast<int32_t>(ExpressionType::all().size()) : 0;
}

v3_result V3_API describe(void* self, int32_t bus, int16_t channel, int32_t index, NoteExpressionInfo* info) {
  if (!info || index < 0 || index >= count(self, bus, channel)) return V3_INVALID_ARG;
  const ExpressionType& type = ExpressionType::all()[static_cast<size_t>(index)];
  const double neutral = type.toNormalized(type.neutral);
  *info = {type.id, {}, {}, {}, -1, {neutral, 0, 1, 0}, UINT32_MAX, neutral == 0.5 ? NoteExpressionInfo::kBipolar : 0};
  copyAsUtf16(type.name, info->title);
  copyAsUtf16(type.name, info->shortTitle);
  copyAsUtf16(type.units, info->units);
  return V3_OK;
}

v3_result V3_API toText(void*, int32_t bus, int16_t channel, uint32_t id, double normalized, v3_str_128 output) {
  const ExpressionType* type = ExpressionType::withId(id);
  if (!output || !type || !isChannel(bus, channel) || std::isnan(normalized)) return V3_INVALID_ARG;
  const double plain = type->toPlain(normalized);
  char text[32] = {};
  // Unlike printf, this does not follow the host's locale.
  std::to_chars(text, std::end(text) - 1, id == kVolume ? 20 * std::log10(plain) : plain, std::chars_format::fixed, 2);
  copyAsUtf16(text, {output, kStringLength});
  return V3_OK;
}

v3_result V3_API fromText(void*, int32_t bus, int16_t channel, uint32_t id, const int16_t* input, double* normalized) {
  const ExpressionType* type = ExpressionType::withId(id);
  if (!input || !normalized || !type || !isChannel(bus, channel)) return V3_INVALID_ARG;
  const std::string text = fromUtf16(input);
  double shown = NAN;
  std::from_chars(text.data() + std::min(text.find_first_not_of(" +"), text.size()), text.data() + text.size(), shown);
  if (std::isnan(shown)) return V3_FALSE;
  *normalized = type->toNormalized(id == kVolume ? std::pow(10, shown / 20) : shown);
  return V3_OK;
}

/// As MPE has them.
v3_result V3_API mapGestures(void*, int32_t bus, int16_t channel, PhysicalUiMapList* list) {
  if (!list || (list->count > 0 && !list->maps) || !isChannel(bus, channel)) return V3_INVALID_ARG;
  constexpr uint32_t kTypes[] = {kTuning, kBrightness, kPressure};
  for (PhysicalUiMap& map : std::span(list->maps, list->count))
    map.typeId = map.gesture < std::size(kTypes) ? kTypes[map.gesture] : kNoType;
  return V3_OK;
}

}  // namespace

const std::vector<ExpressionType>& ExpressionType::all() {
  static const std::vector<ExpressionType> types = [] {
    std::vector<ExpressionType> list{
        {kVolume, "Volume", "dB", 0, 4, 1, Expression::Volume},
        {kPan, "Pan", "", 0, 1, 0.5, Expression::Pan},
        {kTuning, "Tuning", "semitones", -120, 120, 0, Expression::Tuning},
        {kBrightness, "Brightness", "", 0, 1, 0.5, Expression::Brightness},
        {kPressure, "Pressure", "", 0, 1, 0, Expression::Pressure},
    };
    const std::vector<Param>& params = Catalog::get().params;
    for (uint32_t index = 0; index < params.size(); index++) {
      const Param& param = params[index];
      if (param.modulation != Modulation::PerNote) continue;
      const double span = param.max - param.min;
      list.push_back({kFirstModulation + param.id, param.name + " offset", "", -span, span, 0, std::nullopt, index});
    }
    return list;
  }();
  return types;
}

const ExpressionType* ExpressionType::withId(uint32_t id) {
  const auto found = std::ranges::find(all(), id, &ExpressionType::id);
  return found == all().end() ? nullptr : &*found;
}

double ExpressionType::toPlain(double normalized) const { return min + std::clamp(normalized, 0.0, 1.0) * (max - min); }

double ExpressionType::toNormalized(double plain) const { return std::clamp((plain - min) / (max - min), 0.0, 1.0); }

const Vtable<NoteExpressionController> kNoteExpressions{Instance::Facet::kUnknown, {count, describe, toText, fromText}};
const Vtable<PhysicalUiMapping> kPhysicalUi{Instance::Facet::kUnknown, {mapGestures}};

}  // namespace foldline::vst3
