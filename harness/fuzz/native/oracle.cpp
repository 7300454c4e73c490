#include "oracle.h"

#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <cstring>

namespace foldline::fuzz {

namespace {

/// The loudest that 64 notes of eight modules could be with the volume at its top.
constexpr float kCeiling = 64 * 8 * 0.126F * 4;
constexpr uint32_t kBlockFrames = 64;
constexpr uint32_t kChordFrames = 1024;

}  // namespace

void expect(bool holds, std::string_view otherwise) {
  if (holds) return;
  std::fprintf(stderr, "FINDING: %.*s\n", static_cast<int>(otherwise.size()), otherwise.data());
  std::abort();
}

void expectBounded(Bytes samples) {
  for (size_t at = 0; at < samples.size(); at += sizeof(float)) {
    float sample = 0;
    std::memcpy(&sample, &samples[at], sizeof sample);
    expect(std::abs(sample) < kCeiling, "a sample is not finite and bounded");
  }
}

void expectLegal(const Param& param, double value) {
  if (value >= param.min && value <= param.max && (!param.is(kStepped) || value == std::floor(value))) return;
  expect(false, "an illegal value of " + param.name);
}

void expectSentence(std::string_view refusalText) { expect(refusalText.ends_with('.'), "a refusal names no cause"); }

void expectUnchanged(Bytes before, Bytes after) {
  expect(std::ranges::equal(before, after), "a refusal changed the state");
}

void expectWholeSysex(Bytes message) {
  const auto isStatus = [](uint8_t byte) { return byte >= 0x80; };
  expect(message.front() == 0xF0 && message.back() == 0xF7 && std::ranges::count_if(message, isStatus) == 2,
         "the SysEx that was sent is malformed");
}

std::vector<uint8_t> imageOf(Core& core) {
  std::vector<uint8_t> image;
  core.mirror().updateImage(image);
  return image;
}

CheckingHost::CheckingHost(double sampleRate) { expect(core_.player().activate(sampleRate), "it cannot activate"); }

void CheckingHost::playBlock() {
  const std::vector<uint8_t> foretold = imageOf(core_);
  render(kBlockFrames, false);
  expect(imageOf(core_) == foretold, "the two instances disagree");
}

void CheckingHost::playChordAndCheckParams() {
  render(kChordFrames, true);
  const std::vector<Param>& params = Catalog::get().params;
  for (uint32_t index = 0; index < params.size(); index++) {
    const double value = core_.player().paramValue(index);
    expectLegal(params[index], value);
    if (core_.paramValue(index) != value) expect(false, "the host reads a stale value of " + params[index].name);
  }
}

void CheckingHost::render(uint32_t frames, bool startsChord) {
  std::vector<float> samples(size_t{2} * frames);
  core_.player().begin({.frames = frames, .channels = {samples.data(), &samples[frames]}, .output = this});
  if (startsChord) {
    for (const auto& [status, key, velocity] : kChord) core_.player().midi(status, key, velocity);
  }
  core_.player().finish();
  expectBounded({reinterpret_cast<const uint8_t*>(samples.data()), samples.size() * sizeof(float)});
}

void CheckingHost::beginEdit(const Param& param) { expect(gestures_.insert(param.id).second, "a gesture began twice"); }

void CheckingHost::performEdit(const Param& param, double value) {
  expect(gestures_.contains(param.id), "an edit came outside a gesture");
  expectLegal(param, value);
}

void CheckingHost::endEdit(const Param& param) { expect(gestures_.erase(param.id) == 1, "a gesture ended twice"); }

bool CheckingHost::paramChanged(uint32_t, const Param& param, double value) {
  expectLegal(param, value);
  return true;
}

}  // namespace foldline::fuzz

// The linker sends the shell's calls here. NOLINTBEGIN(bugprone-reserved-identifier)
extern "C" {

/// The shell would recover from a trap, and hide it.
void __wrap_wasm_rt_trap(wasm_rt_trap_t) { foldline::fuzz::expect(false, "the engine trapped"); }

/// Each input gets new instances, and copying the first is far quicker than making the engine's tables again.
void __real_wasm2c_engine_instantiate(w2c_engine* instance);
void __wrap_wasm2c_engine_instantiate(w2c_engine* instance) {
  static w2c_engine first;
  if (first.w2c_memory.pages == 0) __real_wasm2c_engine_instantiate(&first);
  *instance = first;
}
}
// NOLINTEND(bugprone-reserved-identifier)
