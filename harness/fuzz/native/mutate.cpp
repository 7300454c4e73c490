#include "mutate.h"

#include <algorithm>

namespace foldline::fuzz {

namespace {

constexpr size_t kVoiceBytes = 336;
constexpr size_t kOperationBytes = 100;
constexpr size_t kMultiBytes = 144;
constexpr size_t kSlotCount = 64;
constexpr size_t kHeaderBytes = 5;
constexpr uint8_t kBulkData = 0x74;

struct Place {
  size_t at;
  size_t recordBytes;
};

size_t wireBytes(size_t recordBytes) { return 2 * recordBytes + 1; }

/// One record of each message. In a bank it is often the first of its kind, because that one plays.
std::vector<Place> findRecords(std::span<const uint8_t> sysex, Dice& dice) {
  std::vector<Place> places;
  for (size_t at = 0; at + kHeaderBytes < sysex.size(); at++) {
    if (sysex[at] != 0x44 || sysex[at + 1] != 3 || sysex[at + 3] >> 4 != 7) continue;
    const size_t body = at + kHeaderBytes;
    const uint8_t command = sysex[body - 1];
    const size_t slot = dice.oneIn(2) ? 0 : dice.below(kSlotCount);
    const size_t voicesEnd = body + kSlotCount * wireBytes(kVoiceBytes);
    const bool hasVoices = voicesEnd <= sysex.size();
    if (command <= 2) {
      places.push_back({body + 1, command == 0 ? kVoiceBytes : command == 1 ? kOperationBytes : kMultiBytes});
    } else if (command == kBulkData && hasVoices && dice.oneIn(2)) {
      places.push_back({body + slot * wireBytes(kVoiceBytes), kVoiceBytes});
    } else if (command == kBulkData) {
      places.push_back({(hasVoices ? voicesEnd : body) + slot * wireBytes(kOperationBytes), kOperationBytes});
    }
  }
  std::erase_if(places, [&](Place place) { return place.at + wireBytes(place.recordBytes) > sysex.size(); });
  return places;
}

}  // namespace

void mutateFreely(Buffer& bytes, size_t maxSize) {
  const size_t size = std::min(bytes.size(), maxSize);
  bytes.resize(maxSize);
  bytes.resize(LLVMFuzzerMutate(bytes.data(), size, maxSize));
}

void mutateInPlace(std::span<uint8_t> bytes, Dice& dice) {
  if (bytes.empty()) return;
  constexpr uint8_t kExtremes[] = {0, 0x7F, 0x80, 0xFF};
  // A record has hundreds of fields, and most change nothing that coverage shows, so many change at once.
  for (size_t count = size_t{1} << dice.below(7); count > 0; count--) {
    const auto rest = bytes.subspan(dice.below(bytes.size()));
    const auto stretch = rest.first(std::min(rest.size(), dice.oneIn(8) ? 1 + dice.below(16) : 1));
    if (dice.oneIn(3)) std::ranges::fill(stretch, kExtremes[dice.below(std::size(kExtremes))]);
    else std::ranges::generate(stretch, [&] { return dice.byte(); });
  }
}

bool mutateRecordOfDump(std::span<uint8_t> sysex, Dice& dice) {
  const std::vector<Place> places = findRecords(sysex, dice);
  if (places.empty()) return false;
  const auto [at, recordBytes] = places[dice.below(places.size())];
  const auto wire = sysex.subspan(at, wireBytes(recordBytes));
  Buffer record(recordBytes);
  for (size_t i = 0; i < recordBytes; i++) record[i] = static_cast<uint8_t>(wire[2 * i] << 4 | wire[2 * i + 1]);
  mutateInPlace(record, dice);
  int sum = 0;
  for (size_t i = 0; i < recordBytes; i++) {
    wire[2 * i] = record[i] >> 4;
    wire[2 * i + 1] = record[i] & 15;
    sum += record[i];
  }
  wire.back() = -sum & 0x7F;
  return true;
}

std::vector<Buffer> split(std::span<const uint8_t> bytes, uint8_t mark) {
  std::vector<Buffer> pieces;
  for (auto from = bytes.begin();;) {
    const auto end = std::find(from, bytes.end(), mark);
    pieces.emplace_back(from, end);
    if (end == bytes.end()) return pieces;
    from = end + 1;
  }
}

Buffer join(const std::vector<Buffer>& pieces, uint8_t mark) {
  Buffer bytes;
  for (const Buffer& piece : pieces) {
    if (&piece != &pieces.front()) bytes.push_back(mark);
    bytes.insert(bytes.end(), piece.begin(), piece.end());
  }
  return bytes;
}

size_t handBack(const Buffer& bytes, uint8_t* data, size_t maxSize) {
  const size_t size = std::min(bytes.size(), maxSize);
  std::copy_n(bytes.begin(), size, data);
  return size;
}

Buffer splice(std::span<const uint8_t> first, std::span<const uint8_t> second, uint8_t mark, Dice& dice) {
  std::vector<Buffer> pieces = split(first, mark);
  std::vector<Buffer> others = split(second, mark);
  others.resize(1 + dice.below(others.size()));
  const auto position = [&](std::vector<Buffer>& list, size_t count) {
    return list.begin() + static_cast<ptrdiff_t>(dice.below(count));
  };
  if (dice.oneIn(2)) pieces.erase(position(pieces, pieces.size()));
  const auto from = position(others, others.size());
  pieces.insert(position(pieces, pieces.size() + 1), from, others.end());
  return join(pieces, mark);
}

}  // namespace foldline::fuzz
