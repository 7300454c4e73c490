// The driver's messages. Each is a length (u32) and then fields: a number is an f64, and bytes or text follow their
// count.
#pragma once

#include <cstdint>
#include <cstring>
#include <span>
#include <stdexcept>
#include <string>
#include <vector>

using ByteVector = std::vector<uint8_t>;

class Reader {
 public:
  explicit Reader(std::span<const uint8_t> message) : rest_(message) {}

  template <class Number = double>
  Number number() {
    double value = 0;
    std::memcpy(&value, take(sizeof value).data(), sizeof value);
    return static_cast<Number>(value);
  }

  ByteVector bytes() {
    const auto field = take(number<size_t>());
    return {field.begin(), field.end()};
  }

  std::string text() {
    const ByteVector field = bytes();
    return {field.begin(), field.end()};
  }

 private:
  std::span<const uint8_t> take(size_t count) {
    if (count > rest_.size()) throw std::runtime_error("the request is cut short");
    const auto field = rest_.first(count);
    rest_ = rest_.subspan(count);
    return field;
  }

  std::span<const uint8_t> rest_;
};

class Writer {
 public:
  template <class... Numbers>
  void numbers(Numbers... values) {
    for (const double value : {static_cast<double>(values)...}) append(&value, sizeof value);
  }

  /// Writes the bytes of a string or of a vector of numbers.
  template <class Array>
  void bytes(const Array& array) {
    const size_t size = array.size() * sizeof(array[0]);
    numbers(size);
    append(array.data(), size);
  }

  ByteVector message;

 private:
  void append(const void* data, size_t size) {
    const size_t end = message.size();
    message.resize(end + size);
    if (size > 0) std::memcpy(message.data() + end, data, size);
  }
};
