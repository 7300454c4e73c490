// Fuzzes the engine's SysEx receiver. An input is what a host delivers, with the unused byte F9 between the pieces.
// A piece of FD, an index (two bytes of seven bits) and a share of the range sets a parameter; one of three bytes that
// starts with a channel status is MIDI.
#include "mutate.h"
#include "oracle.h"

using namespace foldline;
using namespace foldline::fuzz;

namespace {

constexpr uint8_t kCut = 0xF9;
constexpr uint8_t kSetParam = 0xFD;
constexpr size_t kMostPieces = 48;
/// The settings that bear on SysEx are among the first parameters.
constexpr size_t kGlobalParams = 36;

/// Tells, from the bytes alone, whether a piece can complete more than one message. One of them may then be taken
/// although another is refused.
class MessageCounter {
 public:
  bool mayEndSeveral(Bytes piece) {
    int count = mayBeOpen_ ? 1 : 0;
    bool isParcel = false;
    bool startsRun = true;
    for (size_t at = 0; at < piece.size(); at++) {
      if (piece[at] >= 0xF8) continue;
      const bool startsParcel = startsRun && piece[at] == 0x7D && at + 4 < piece.size();
      const bool isOursOrUniversal = piece[at] == 0x44 || piece[at] == 0x7E || piece[at] == 0x7F;
      count += (startsRun && isOursOrUniversal) || (startsParcel && piece[at + 4] % 2 == 1);
      isParcel |= startsParcel;
      startsRun = piece[at] >= 0x80;
    }
    mayBeOpen_ = isParcel || piece.back() != 0xF7;
    return count > 1;
  }

 private:
  bool mayBeOpen_ = false;
};

void render(Engine& engine, uint32_t frames) {
  engine.call(w2c_engine_render, frames);
  for (const size_t channel : {0U, 1U}) expectBounded(engine.samples(channel, frames));
}

void deliver(Engine& engine, Bytes piece, MessageCounter& counter) {
  static Buffer before;
  before.assign(engine.image().begin(), engine.image().end());
  const bool mayEndSeveral = counter.mayEndSeveral(piece);
  if (const Refusal refusal = engine.sysex(piece); refusal != 0) {
    expectSentence(engine.callForText(w2c_engine_refusalText, refusal));
    if (!mayEndSeveral) expectUnchanged(before, engine.image());
  }
}

Buffer randomSetting(Dice& dice) {
  const size_t index = dice.below(dice.oneIn(4) ? Catalog::get().params.size() : kGlobalParams);
  return {kSetParam, static_cast<uint8_t>(index >> 7), static_cast<uint8_t>(index & 0x7F),
          static_cast<uint8_t>(dice.below(128))};
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  const std::vector<Param>& params = Catalog::get().params;
  static Engine engine;
  engine.rebuild();
  MessageCounter counter;
  std::vector<Buffer> pieces = split({data, size}, kCut);
  pieces.resize(std::min(pieces.size(), kMostPieces));
  for (const Buffer& piece : pieces) {
    if (piece.size() == 4 && piece[0] == kSetParam) {
      const size_t index = (piece[1] * size_t{128} + piece[2]) % params.size();
      const Param& param = params[index];
      engine.call(w2c_engine_setParam, index, param.min + (param.max - param.min) * piece[3] / 127);
    } else if (piece.size() == 3 && piece[0] >= 0x80 && piece[0] < 0xF0) {
      engine.call(w2c_engine_midi, piece[0], piece[1], piece[2]);
    } else if (!piece.empty()) {
      deliver(engine, piece, counter);
    }
    for (Bytes sent; !(sent = engine.callForBytes(w2c_engine_takeMessage)).empty();) expectWholeSysex(sent);
    render(engine, 32);
  }
  for (const auto& [status, key, velocity] : kChord) engine.call(w2c_engine_midi, status, key, velocity);
  render(engine, 1024);
  for (size_t index = 0; index < params.size(); index++) {
    expectLegal(params[index], engine.call(w2c_engine_paramValue, index));
  }
  return 0;
}

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t maxSize, unsigned seed) {
  Dice dice(seed);
  if (dice.oneIn(2) && mutateRecordOfDump({data, size}, dice)) return size;
  std::vector<Buffer> pieces = split({data, size}, kCut);
  const auto piece = pieces.begin() + static_cast<ptrdiff_t>(dice.below(pieces.size()));
  switch (dice.below(6)) {
    case 0: pieces.insert(piece, randomSetting(dice)); break;
    case 1: pieces.insert(piece, {static_cast<uint8_t>(0x80 + dice.below(0x70)), dice.byte(), dice.byte()}); break;
    case 2: piece->insert(piece->begin() + static_cast<ptrdiff_t>(dice.below(piece->size() + 1)), kCut); break;
    case 3: return LLVMFuzzerMutate(data, size, maxSize);
    default: mutateFreely(*piece, piece->size() + 64);
  }
  return handBack(join(pieces, kCut), data, maxSize);
}

extern "C" size_t LLVMFuzzerCustomCrossOver(const uint8_t* first, size_t firstSize, const uint8_t* second,
                                            size_t secondSize, uint8_t* out, size_t maxSize, unsigned seed) {
  Dice dice(seed);
  return handBack(splice({first, firstSize}, {second, secondSize}, kCut, dice), out, maxSize);
}
