// What must hold whatever the input. A breach prints "FINDING:" and its cause, and aborts.
#pragma once

#include <algorithm>
#include <array>
#include <set>
#include <string_view>
#include <vector>

#include "core/core.h"

namespace foldline::fuzz {

void expect(bool holds, std::string_view otherwise);
void expectBounded(Bytes samples);
void expectLegal(const Param& param, double value);
void expectSentence(std::string_view refusalText);
void expectUnchanged(Bytes before, Bytes after);
void expectWholeSysex(Bytes message);

/// Keys, velocities and channels far enough apart to reach the parts of a split and the areas of Multi Channel mode.
inline constexpr std::array<std::array<uint8_t, 3>, 3> kChord{{{0x90, 36, 127}, {0x90, 60, 64}, {0x91, 108, 100}}};

/// A host with one instance, which judges all that it is told and all that it hears.
class CheckingHost final : HostLink, BlockOutput {
 public:
  explicit CheckingHost(double sampleRate);

  Core& core() { return core_; }
  bool hasOpenGesture() const { return !gestures_.empty(); }
  /// The playing instance must arrive at the state that the main thread has foretold.
  void playBlock();
  void playChordAndCheckParams();

 private:
  void beginEdit(const Param& param) override;
  void performEdit(const Param& param, double value) override;
  void endEdit(const Param& param) override;
  void notify(uint32_t /*notices*/) override {}
  void sysex(uint32_t /*frame*/, Bytes message) override { expectWholeSysex(message); }
  bool paramChanged(uint32_t frame, const Param& param, double value) override;
  void render(uint32_t frames, bool startsChord);

  Core core_{*this};
  std::set<uint32_t> gestures_;
};

/// The whole state, which is quicker to compare than its saved form.
std::vector<uint8_t> imageOf(Core& core);

}  // namespace foldline::fuzz
