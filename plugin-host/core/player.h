#pragma once

#include <array>
#include <cstdint>
#include <vector>

#include "core/engine.h"
#include "core/exchange.h"

namespace foldline {

/// Where a block's results go, in time order. [audio thread]
class BlockOutput {
 public:
  /// `message` runs from F0 to F7 and stays valid until the next block begins.
  virtual void sysex(uint32_t frame, Bytes message) = 0;
  /// A change that the host did not make itself. Returns false if the host did not take it.
  virtual bool paramChanged(uint32_t frame, const Param& param, double value) = 0;
  virtual void noteEnded(uint32_t /*frame*/, int /*channel*/, int /*key*/, int32_t /*noteId*/) {}

 protected:
  ~BlockOutput() = default;
};

struct Block {
  uint32_t frames = 0;
  /// Either may be null.
  std::array<float*, 2> channels{};
  BlockOutput* output = nullptr;
  /// False for a call that only passes parameters: SysEx and ended notes then wait.
  bool carriesEvents = true;
  /// A bit for each extra output that the host takes. Their channels are silent to begin with.
  uint32_t extraOutputs = 0;
  std::array<std::array<float*, 2>, kMostExtraOutputs> extraChannels{};
};

struct BlockResult {
  bool silent;
  /// Nothing will happen before the next event or request.
  bool idle;
  uint32_t soundingExtraOutputs;
};

/// The playing instance. Only the thread that the host processes on may call it, and it never allocates or waits.
/// A block is `begin`, then `renderUntil` and an event for each event in time order, then `finish`.
class Player {
 public:
  explicit Player(Exchange& exchange);

  /// [main thread, while no block can run] Returns false for a rate that the engine cannot play.
  bool activate(double sampleRate);
  void reset();

  void begin(const Block& block);
  void renderUntil(uint32_t frame);
  BlockResult finish();

  void setTransportRolling(bool rolling);
  /// 0 if the host has none.
  void setTempo(double bpm);
  /// In quarter notes.
  void setSongPosition(double beats);
  void midi(uint8_t status, uint8_t data1, uint8_t data2);
  void sysex(Bytes bytes);
  void noteOn(int channel, int key, double velocity, int32_t noteId);
  void noteOff(int channel, int key, int32_t noteId);
  void noteChoke(int channel, int key, int32_t noteId);
  void noteExpression(Expression kind, int channel, int key, int32_t noteId, double value);
  void setParam(uint32_t index, double value);
  /// For all notes if `channel`, `key` and `noteId` are -1.
  void modulateParam(uint32_t index, int channel, int key, int32_t noteId, double amount);
  double paramValue(uint32_t index) { return engine_.call(w2c_engine_paramValue, index); }

 private:
  /// Does something to the engine and publishes the state, so that no later trap can undo it. What keeps trapping is
  /// dropped.
  template <class Action>
  void perform(Action action) {
    for (int tries = 0; tries < kTries; tries++) {
      recoverFromTrap();
      action();
      if (publishState()) return;
    }
    recoverFromTrap();
    publishState();
  }

  template <class Function, class... Args>
  void play(Function function, Args... args) {
    perform([&] { engine_.call(function, args...); });
  }

  /// Returns false if the engine has no samples to give.
  bool render(uint32_t frames);
  void copyExtraOutputs(uint32_t frames);
  void takeRequests();
  /// Returns false, and publishes nothing, if the engine has trapped.
  bool publishState();
  void publishValue(uint32_t index);
  void publishAllValues();
  void publishSetUp();
  void publishMonitor();
  void recoverFromTrap();
  bool sendMessages();
  void reportChangedParams();
  void reportEndedNotes();
  uint32_t outputFrame() const;

  Exchange& exchange_;
  Engine engine_;
  uint32_t extraOutputs_ = 0;
  bool offline_ = false;
  bool rolling_ = false;
  bool playedSinceReset_ = false;

  /// While either is above 0, rendering has trapped lately. During a rest the engine is not asked for samples.
  uint32_t probationFrames_ = 0;
  uint32_t restFrames_ = 0;

  uint64_t lastRequest_ = 0;
  uint32_t liveRevision_;
  uint32_t memoryRevision_;
  uint64_t memoryVersion_ = 0;
  bool paramsMayHaveChanged_ = false;
  bool setUpMayHaveChanged_ = false;

  Block block_;
  uint32_t frame_ = 0;
  bool blockSounded_ = false;
  uint32_t soundingExtraOutputs_ = 0;
  bool sounding_ = false;
  /// The SysEx sent in this block. Hosts may read it after the call has returned.
  std::vector<uint8_t> outbox_;
  size_t outboxUsed_ = 0;
};

}  // namespace foldline
