#pragma once

#include <unistd.h>

#include <cerrno>
#include <string_view>
#include <utility>

namespace foldline {

/// Owns a file descriptor.
class Descriptor {
 public:
  explicit Descriptor(int number = -1) : number_(number) {}
  Descriptor(Descriptor&& other) noexcept : number_(std::exchange(other.number_, -1)) {}
  Descriptor& operator=(Descriptor&& other) noexcept {
    std::swap(number_, other.number_);
    return *this;
  }
  ~Descriptor() {
    if (number_ >= 0) close(number_);
  }

  explicit operator bool() const { return number_ >= 0; }
  int get() const { return number_; }

  /// Waits until all is written. On failure `errno` has the cause.
  bool writeAll(std::string_view bytes) const {
    while (!bytes.empty()) {
      const ssize_t count = write(number_, bytes.data(), bytes.size());
      if (count >= 0) bytes.remove_prefix(static_cast<size_t>(count));
      else if (errno != EINTR) return false;
    }
    return true;
  }

 private:
  int number_;
};

}  // namespace foldline
