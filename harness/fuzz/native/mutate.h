// What the mutators share. libFuzzer's own mutations would almost never get past a length or a checksum.
#pragma once

#include <cstdint>
#include <random>
#include <span>
#include <vector>

extern "C" size_t LLVMFuzzerMutate(uint8_t* data, size_t size, size_t maxSize);

namespace foldline::fuzz {

using Buffer = std::vector<uint8_t>;

class Dice {
 public:
  explicit Dice(uint32_t seed) : generator_(seed) {}
  size_t below(size_t limit) { return generator_() % limit; }
  bool oneIn(size_t count) { return below(count) == 0; }
  uint8_t byte() { return static_cast<uint8_t>(below(256)); }

 private:
  std::mt19937 generator_;
};

/// One of libFuzzer's mutations, which may change the length.
void mutateFreely(Buffer& bytes, size_t maxSize);
/// Changes values and leaves each in its place, as a record needs.
void mutateInPlace(std::span<uint8_t> bytes, Dice& dice);
/// Mutates the bytes behind the nibbles of one VZ record, and mends its checksum. False if there is no record.
bool mutateRecordOfDump(std::span<uint8_t> sysex, Dice& dice);

/// The stretches between the `mark`s; always at least one.
std::vector<Buffer> split(std::span<const uint8_t> bytes, uint8_t mark);
Buffer join(const std::vector<Buffer>& pieces, uint8_t mark);
/// Copies as much as fits to libFuzzer's buffer, and returns its length.
size_t handBack(const Buffer& bytes, uint8_t* data, size_t maxSize);
/// Some pieces of the first input, with a run of the second's among them.
Buffer splice(std::span<const uint8_t> first, std::span<const uint8_t> second, uint8_t mark, Dice& dice);

}  // namespace foldline::fuzz
