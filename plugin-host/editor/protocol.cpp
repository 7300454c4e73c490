#include "editor/protocol.h"

#include <nlohmann/json.hpp>

#include "editor/base64.h"

namespace foldline {

namespace {

using Json = nlohmann::json;
using Kind = PageMessage::Kind;

/// The `msgTag` of a SAMFUI.
enum class PageTag { Connect = 1, Command, Mark, OpenMenu, ChooseFromMenu };

std::optional<uint32_t> integer(const Json& message, const char* name, uint64_t min, uint64_t max) {
  const auto field = message.find(name);
  if (field == message.end() || !field->is_number_unsigned()) return std::nullopt;
  const auto value = field->get<uint64_t>();
  return value >= min && value <= max ? std::optional(static_cast<uint32_t>(value)) : std::nullopt;
}

std::string_view text(const Json& message, const char* name) {
  const auto field = message.find(name);
  return field != message.end() && field->is_string() ? field->get_ref<const std::string&>() : std::string_view();
}

std::optional<PageMessage> readEdit(const Json& message, Kind kind, size_t paramCount) {
  const auto index = integer(message, "paramIdx", 0, paramCount - 1);
  if (!index) return std::nullopt;
  if (kind != Kind::SetParam) return PageMessage{kind, *index};
  const auto field = message.find("value");
  if (field == message.end() || !field->is_number()) return std::nullopt;
  const auto value = field->get<double>();
  return value >= 0 && value <= 1 ? std::optional(PageMessage{kind, *index, value}) : std::nullopt;
}

std::optional<PageMessage> readMidi(const Json& message) {
  const auto status = integer(message, "statusByte", 0x80, 0xEF);
  const auto data1 = integer(message, "dataByte1", 0, 0x7F);
  const auto data2 = integer(message, "dataByte2", 0, 0x7F);
  if (!status || !data1 || !data2) return std::nullopt;
  return PageMessage{
      .kind = Kind::Midi,
      .bytes = {static_cast<uint8_t>(*status), static_cast<uint8_t>(*data1), static_cast<uint8_t>(*data2)}};
}

std::optional<PageMessage> readSysex(const Json& message) {
  auto bytes = fromBase64(text(message, "data"));
  if (!bytes || bytes->empty()) return std::nullopt;
  return PageMessage{.kind = Kind::Sysex, .bytes = std::move(*bytes)};
}

std::optional<PageMessage> readNumber(Kind kind, std::span<const uint8_t> bytes) {
  PageMessage message{kind};
  if (bytes.size() != sizeof message.number) return std::nullopt;
  std::memcpy(&message.number, bytes.data(), sizeof message.number);
  return message;
}

/// Three u16: the parameter's index, and the place as shares of 65535.
std::optional<PageMessage> readMenuRequest(std::span<const uint8_t> bytes, size_t paramCount) {
  uint16_t words[3] = {};
  if (bytes.size() != sizeof words) return std::nullopt;
  std::memcpy(words, bytes.data(), sizeof words);
  if (words[0] >= paramCount) return std::nullopt;
  return PageMessage{
      .kind = Kind::OpenMenu, .number = words[0], .across = words[1] / 65535.0, .down = words[2] / 65535.0};
}

std::optional<PageMessage> readTagged(const Json& message, size_t paramCount) {
  const auto tag = integer(message, "msgTag", 0, INT32_MAX);
  auto bytes = fromBase64(text(message, "data"));
  if (!tag || !bytes) return std::nullopt;
  switch (static_cast<PageTag>(*tag)) {
    case PageTag::Connect: return PageMessage{Kind::Connect};
    case PageTag::Command: return PageMessage{.kind = Kind::Command, .bytes = std::move(*bytes)};
    case PageTag::Mark: return readNumber(Kind::Mark, *bytes);
    case PageTag::OpenMenu: return readMenuRequest(*bytes, paramCount);
    case PageTag::ChooseFromMenu: return readNumber(Kind::ChooseFromMenu, *bytes);
  }
  return std::nullopt;
}

}  // namespace

std::optional<PageMessage> readPageMessage(std::string_view json, size_t paramCount) {
  const Json message = Json::parse(json, nullptr, /*allow_exceptions=*/false);
  const std::string_view name = text(message, "msg");
  if (name == "BPCFUI") return readEdit(message, Kind::BeginEdit, paramCount);
  if (name == "SPVFUI") return readEdit(message, Kind::SetParam, paramCount);
  if (name == "EPCFUI") return readEdit(message, Kind::EndEdit, paramCount);
  if (name == "SMMFUI") return readMidi(message);
  if (name == "SSMFUI") return readSysex(message);
  if (name == "SAMFUI") return readTagged(message, paramCount);
  return std::nullopt;
}

std::string paramCall(uint32_t index, double normalized) {
  // Unlike printf, this does not follow the host's locale into decimal commas.
  return "SPVFD(" + std::to_string(index) + ',' + Json(normalized).dump() + ");";
}

std::string menuCall(const HostMenu& menu) {
  Json items = Json::array();
  for (const HostMenu::Item& item : menu.items) {
    Json& entry = items.emplace_back(Json{{"label", item.label}, {"disabled", !item.enabled}});
    if (item.checked) entry["checked"] = *item.checked;
  }
  const std::string json = items.dump(-1, ' ', false, Json::error_handler_t::replace);
  return dataCall(PluginTag::HostMenu, {reinterpret_cast<const uint8_t*>(json.data()), json.size()});
}

std::string dataCall(PluginTag tag, std::span<const uint8_t> bytes) {
  const std::string data = toBase64(bytes);
  // iPlug2 gives the size of the C string that holds the Base64.
  const size_t size = data.empty() ? 0 : data.size() + 1;
  return "SAMFD(" + std::to_string(static_cast<int>(tag)) + ',' + std::to_string(size) + ",'" + data + "');";
}

}  // namespace foldline
