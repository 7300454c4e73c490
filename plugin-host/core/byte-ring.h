#pragma once

#include <atomic>
#include <cstdint>
#include <span>
#include <vector>

namespace foldline {

/// A fixed queue of bytes from the audio thread to one reader.
class ByteRing {
 public:
  explicit ByteRing(size_t capacity) : bytes_(capacity) {}

  /// [writer] Writes all of `message`, or nothing if there is no room.
  void write(std::span<const uint8_t> message) {
    uint64_t end = written_.load(std::memory_order_relaxed);
    if (end + message.size() - read_.load(std::memory_order_acquire) > bytes_.size()) return;
    for (const uint8_t byte : message) bytes_[end++ % bytes_.size()] = byte;
    written_.store(end, std::memory_order_release);
  }

  /// [reader]
  std::vector<uint8_t> readAll() {
    const uint64_t end = written_.load(std::memory_order_acquire);
    std::vector<uint8_t> all;
    for (uint64_t at = read_.load(std::memory_order_relaxed); at < end; at++) all.push_back(bytes_[at % bytes_.size()]);
    read_.store(end, std::memory_order_release);
    return all;
  }

 private:
  std::vector<uint8_t> bytes_;
  std::atomic<uint64_t> written_{0};
  std::atomic<uint64_t> read_{0};
};

}  // namespace foldline
