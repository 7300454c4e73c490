#pragma once

#include <jsc/jsc.h>

#include <memory>
#include <string>
#include <string_view>
#include <vector>

namespace foldline::webview {

/// Takes over a string that GLib has allocated. Null gives an empty one.
inline std::string takeString(char* text) {
  const std::unique_ptr<char, decltype(&g_free)> owned(text, g_free);
  return text ? text : "";
}

/// A JavaScript value on its way from or to the page. Reading the wrong type gives an empty result.
class ScriptValue {
 public:
  /// Takes over the reference.
  explicit ScriptValue(JSCValue* value) : value_(value, g_object_unref) {}

  static ScriptValue borrow(JSCValue* value) { return ScriptValue(g_object_ref(value)); }
  static ScriptValue object();
  static ScriptValue list(const std::vector<ScriptValue>& items);
  static ScriptValue ofText(const std::string& text);
  static ScriptValue ofNumber(double number);
  static ScriptValue ofFlag(bool flag);
  /// Bytes travel as Base64.
  static ScriptValue ofBytes(std::string_view bytes);

  ScriptValue with(const char* name, const ScriptValue& property) const;
  ScriptValue operator[](const char* name) const;
  std::string text() const;
  /// Throws `std::runtime_error` unless it is Base64.
  std::string bytes() const;
  bool isTrue() const { return jsc_value_is_boolean(get()) && jsc_value_to_boolean(get()); }
  std::string json() const { return takeString(jsc_value_to_json(get(), 0)); }
  JSCValue* get() const { return value_.get(); }

 private:
  std::shared_ptr<JSCValue> value_;
};

}  // namespace foldline::webview
