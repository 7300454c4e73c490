#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string_view>
#include <type_traits>

#include "generated/engine.h"
#include "wasm-runtime/trap-guard.h"

namespace foldline {

using Bytes = std::span<const uint8_t>;

// These repeat the few numbers of dsp/protocol.ts that the shell acts on.
enum class ParamText { Key, Name, Group };
enum ParamFlag : uint32_t { kStepped = 1, kList = 2, kTrigger = 4, kSelector = 8 };
enum class Modulation { None, Global, PerNote };
enum class Expression { Volume, Pan, Tuning, Brightness, Pressure };

/// 0 for success, a `Refusal` of dsp/protocol.ts, or `kEngineFault`.
using Refusal = int32_t;
inline constexpr Refusal kEngineFault = -1;

/// Work that traps is done once more on a rebuilt instance, since the cause may have gone with the old one.
inline constexpr int kTries = 2;

/// One instance of the Wasm engine (docs/development/engine-interface.md), for one thread at a time. Only construction
/// allocates.
/// After a trap every call does nothing until `rebuild`.
class Engine {
 public:
  /// Throws `std::bad_alloc` if the instance cannot be made.
  Engine();
  Engine(const Engine&) = delete;
  Engine& operator=(const Engine&) = delete;

  /// Calls an export; gives `fallback` if it traps.
  template <class Result, class... Params, class... Args>
  Result callOr(std::type_identity_t<Result> fallback, Result (*function)(w2c_engine*, Params...), Args... args) {
    Result result = fallback;
    attempt([&] { result = function(instance_.get(), static_cast<Params>(args)...); });
    return result;
  }

  /// Calls an export; gives 0 if it traps.
  template <class Result, class... Params, class... Args>
  Result call(Result (*function)(w2c_engine*, Params...), Args... args) {
    if constexpr (std::is_void_v<Result>) {
      attempt([&] { function(instance_.get(), static_cast<Params>(args)...); });
    } else {
      return callOr(0, function, args...);
    }
  }

  /// For exports whose -1 means "none".
  template <class Function, class... Args>
  int32_t callForIndex(Function function, Args... args) {
    return static_cast<int32_t>(callOr(UINT32_MAX, function, args...));
  }

  /// For exports that fill the output buffer. The bytes last until the next such call.
  template <class Function, class... Args>
  Bytes callForBytes(Function function, Args... args) {
    return output(call(function, args...));
  }

  Bytes output(size_t length) { return memory(outputAt_, length); }

  template <class Function, class... Args>
  std::string_view callForText(Function function, Args... args) {
    const Bytes bytes = callForBytes(function, args...);
    const std::string_view text(reinterpret_cast<const char*>(bytes.data()), bytes.size());
    return text.substr(0, text.find('\0'));
  }

  /// Copies `bytes` to the input buffer, if they fit.
  bool setInput(Bytes bytes);
  size_t inputCapacity() const { return inputCapacity_; }

  /// For exports that read the input buffer and may refuse it.
  Refusal submit(uint32_t (*function)(w2c_engine*, uint32_t), Bytes bytes);
  /// Takes SysEx of any length.
  Refusal sysex(Bytes bytes);

  /// The index of the next parameter that has moved by itself. It is always that of a parameter.
  std::optional<uint32_t> takeChangedParam();
  void skipChangedParams();

  std::span<uint8_t> image() { return memory(imageAt_, imageBytes_); }
  size_t liveBytes() const { return liveBytes_; }
  /// Copies a whole image in and tells the engine.
  void replaceImage(Bytes bytes);
  void restoreImage(Bytes bytes);

  uint32_t maxFrames() const { return maxFrames_; }
  /// The samples of the last render, as bytes: 0 is left and 1 right.
  Bytes samples(size_t channel, uint32_t frames) { return memory(samplesAt_[channel], frames * sizeof(float)); }

  Bytes extraSamples(size_t output, size_t channel, uint32_t frames) {
    return memory(call(w2c_engine_extraOutputAddress, output, channel), frames * sizeof(float));
  }

  void touchMemory() { wasm_rt_touch_memory(&instance_->w2c_memory); }
  bool trapped() const { return trapped_; }
  /// Makes this a new instance in the same memory.
  void rebuild();

 private:
  struct FreeInstance {
    void* allocation;
    void operator()(w2c_engine* instance) const;
  };

  template <class Body>
  void attempt(Body body) {
    if (!trapped_) trapped_ = !guard_.run(body);
  }

  /// Empty if the range is not inside the memory.
  std::span<uint8_t> memory(uint32_t address, size_t length);

  TrapGuard guard_;
  std::unique_ptr<w2c_engine, FreeInstance> instance_;
  bool trapped_ = false;
  uint32_t inputAt_ = 0;
  uint32_t inputCapacity_ = 0;
  uint32_t outputAt_ = 0;
  uint32_t imageAt_ = 0;
  uint32_t imageBytes_ = 0;
  uint32_t liveBytes_ = 0;
  uint32_t samplesAt_[2] = {};
  uint32_t maxFrames_ = 0;
  uint32_t paramCount_ = 0;
};

}  // namespace foldline
