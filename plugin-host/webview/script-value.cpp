#include "webview/script-value.h"

#include <stdexcept>

#include "editor/base64.h"

namespace foldline::webview {

namespace {

JSCContext* context() {
  static JSCContext* const shared = jsc_context_new();
  return shared;
}

}  // namespace

ScriptValue ScriptValue::object() { return ScriptValue(jsc_value_new_object(context(), nullptr, nullptr)); }

ScriptValue ScriptValue::list(const std::vector<ScriptValue>& items) {
  ScriptValue array(jsc_value_new_array(context(), G_TYPE_NONE));
  guint index = 0;
  for (const ScriptValue& item : items) jsc_value_object_set_property_at_index(array.get(), index++, item.get());
  return array;
}

ScriptValue ScriptValue::ofText(const std::string& text) {
  return ScriptValue(jsc_value_new_string(context(), takeString(g_utf8_make_valid(text.c_str(), -1)).c_str()));
}

ScriptValue ScriptValue::ofNumber(double number) { return ScriptValue(jsc_value_new_number(context(), number)); }

ScriptValue ScriptValue::ofFlag(bool flag) { return ScriptValue(jsc_value_new_boolean(context(), flag)); }

ScriptValue ScriptValue::ofBytes(std::string_view bytes) {
  return ofText(toBase64({reinterpret_cast<const uint8_t*>(bytes.data()), bytes.size()}));
}

ScriptValue ScriptValue::with(const char* name, const ScriptValue& property) const {
  jsc_value_object_set_property(get(), name, property.get());
  return *this;
}

ScriptValue ScriptValue::operator[](const char* name) const {
  return ScriptValue(jsc_value_is_object(get()) ? jsc_value_object_get_property(get(), name)
                                                : jsc_value_new_undefined(context()));
}

std::string ScriptValue::text() const {
  if (!jsc_value_is_string(get())) return {};
  // Not as a C string, which would hide whatever follows a zero.
  const std::unique_ptr<GBytes, decltype(&g_bytes_unref)> utf8(jsc_value_to_string_as_bytes(get()), g_bytes_unref);
  gsize size = 0;
  const auto* data = utf8 ? static_cast<const char*>(g_bytes_get_data(utf8.get(), &size)) : nullptr;
  return data ? std::string(data, size) : std::string();
}

std::string ScriptValue::bytes() const {
  const auto decoded = jsc_value_is_string(get()) ? fromBase64(text()) : std::nullopt;
  if (!decoded) throw std::runtime_error("The file's contents did not arrive whole.");
  return {decoded->begin(), decoded->end()};
}

}  // namespace foldline::webview
