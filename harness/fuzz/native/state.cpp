// Fuzzes the loading of saved state, from the host's stream through the core into both engines. An input is the state.
#include <cstring>

#include "mutate.h"
#include "oracle.h"

using namespace foldline;
using namespace foldline::fuzz;

namespace {

// docs/development/engine-interface.md gives the format.
constexpr size_t kHeaderBytes = 16;
constexpr size_t kLengthAt = 8;
constexpr size_t kChecksumAt = 12;
constexpr size_t kChunkHeaderBytes = 8;

uint32_t read32(const Buffer& state, size_t at) {
  uint32_t value = 0;
  std::memcpy(&value, &state[at], sizeof value);
  return value;
}

void write32(Buffer& state, size_t at, size_t value) {
  const auto narrow = static_cast<uint32_t>(value);
  std::memcpy(&state[at], &narrow, sizeof narrow);
}

void mendHeader(Buffer& state) {
  if (state.size() < kHeaderBytes) return;
  uint32_t crc = UINT32_MAX;
  for (const uint8_t byte : Bytes(state).subspan(kHeaderBytes)) {
    crc ^= byte;
    for (int bit = 0; bit < 8; bit++) crc = crc >> 1 ^ (crc & 1 ? 0xEDB88320 : 0);
  }
  write32(state, kLengthAt, state.size());
  write32(state, kChecksumAt, ~crc);
}

/// Changes the contents or the length of one chunk. False if there is none.
bool mutateChunk(Buffer& state, Dice& dice) {
  std::vector<size_t> starts;
  for (size_t at = kHeaderBytes + kChunkHeaderBytes; at <= state.size() && read32(state, at - 4) <= state.size() - at;
       at += read32(state, at - 4) + kChunkHeaderBytes) {
    starts.push_back(at);
  }
  if (starts.empty()) return false;
  const size_t start = starts[dice.below(starts.size())];
  const size_t length = read32(state, start - 4);
  if (length > 0 && !dice.oneIn(6)) {
    mutateInPlace(std::span(state).subspan(start, length), dice);
    return true;
  }
  const size_t newLength = dice.oneIn(2) ? length + (size_t{1} << dice.below(10)) : dice.below(length + 1);
  const auto end = [&](size_t bytes) { return state.begin() + static_cast<ptrdiff_t>(start + bytes); };
  if (newLength > length) state.insert(end(length), newLength - length, dice.oneIn(2) ? 0 : dice.byte());
  else state.erase(end(newLength), end(length));
  write32(state, start - 4, newLength);
  return true;
}

/// Hosts hand over a stream in pieces of any size.
bool load(Core& core, Bytes state) {
  const size_t pieceBytes = 1 + state.size() % 997;
  return core.loadState([&](uint8_t* bytes, size_t size) {
    const size_t count = std::min({size, pieceBytes, state.size()});
    std::ranges::copy(state.first(count), bytes);
    state = state.subspan(count);
    return static_cast<int64_t>(count);
  });
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  constexpr double kSampleRates[] = {48000, 44100, 1234.57, 192000};
  CheckingHost host(kSampleRates[size % std::size(kSampleRates)]);
  Core& core = host.core();
  // A note that sounds across the load has to follow it.
  core.playMidi(0x90, 48, 100);
  host.playBlock();

  const Buffer before = imageOf(core);
  if (!load(core, {data, size})) {
    expectUnchanged(before, imageOf(core));
    const Refusal refusal = core.mirror().loadState({data, size});
    expect(refusal > 0, "the engine takes a state that the shell refused");
    expectSentence(core.mirror().refusalText(refusal));
    host.playBlock();
    return 0;
  }
  const Buffer loaded = imageOf(core);
  expect(load(core, core.mirror().saveState()) && imageOf(core) == loaded, "a state does not survive being saved");
  host.playBlock();
  // MIDI learn, the controllers and program changes read parts of the state that notes do not.
  const auto number = static_cast<uint8_t>(data[kChecksumAt] & 0x7F);
  const auto value = static_cast<uint8_t>(data[kChecksumAt + 1] & 0x7F);
  core.playMidi(0xB0, number, value);
  core.playMidi(static_cast<uint8_t>(0xC0 + data[kChecksumAt + 2] % 3 * 0x10), value, number);
  host.playChordAndCheckParams();
  return 0;
}

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t maxSize, unsigned seed) {
  Dice dice(seed);
  if (dice.oneIn(32)) return LLVMFuzzerMutate(data, size, maxSize);
  Buffer state(data, data + size);
  if (dice.oneIn(16) || !mutateChunk(state, dice)) mutateFreely(state, maxSize);
  mendHeader(state);
  return handBack(state, data, maxSize);
}
