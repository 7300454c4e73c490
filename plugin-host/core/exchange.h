#pragma once

#include <array>
#include <atomic>
#include <cstdint>
#include <vector>

#include "core/catalog.h"
#include "core/mailbox.h"
#include "core/request.h"
#include "core/triple-buffer.h"

namespace foldline {

/// The playing instance's state between two events.
struct Snapshot {
  std::vector<uint8_t> image;
  uint64_t lastRequest = 0;    // the serial number of the last request that it includes
  uint64_t memoryVersion = 0;  // lets the writer skip the large tail of the image when that is up to date
};

struct Monitor {
  std::vector<uint8_t> bytes;
  size_t length = 0;
};

/// What the host has to be told on the main thread.
enum Notice : uint32_t {
  kValuesChanged = 1,
  kTextsChanged = 2,
  kStateChanged = 4,
  kProgramNamesChanged = 8,
  kVoiceCountChanged = 16,
};

/// All that the main thread and the audio thread share. docs/development/architecture.md explains the hand-over.
struct Exchange {
  static constexpr size_t kMonitorCapacity = size_t{32} * 1024;

  explicit Exchange(Bytes image)
      : snapshots(Snapshot{{image.begin(), image.end()}}), values(Catalog::get().params.size()) {
    for (size_t index = 0; index < values.size(); index++) values[index] = Catalog::get().params[index].defaultValue;
  }

  /// Stores `voiceCount` and `programParams` as that instance has them, and returns the notices that are due.
  uint32_t publishSetUp(Engine& engine) {
    uint32_t due = 0;
    const uint32_t voices = engine.callOr(voiceCount, w2c_engine_voiceCount);
    if (voiceCount.exchange(voices) != voices) due |= kVoiceCountChanged;
    for (size_t channel = 0; channel < programParams.size(); channel++) {
      const uint32_t index = engine.callOr(UINT32_MAX, w2c_engine_programParam, channel);
      if (index < values.size() && programParams[channel].exchange(index) != index) due |= kProgramNamesChanged;
    }
    return due;
  }

  // From the main thread.
  std::atomic<double> sampleRate{48000};
  Mailbox<Request> requests;
  std::atomic<bool> offline{false};
  std::atomic<bool> editorOpen{false};
  std::atomic<bool> monitorWanted{false};

  // From the audio thread.
  TripleBuffer<Snapshot> snapshots;
  TripleBuffer<Monitor> monitors{Monitor{std::vector<uint8_t>(kMonitorCapacity)}};
  std::atomic<uint32_t> notices{0};
  std::atomic<double> tempoBpm{0};

  // The main thread writes what it expects of a request, and the audio thread has the last word.
  /// The parameters as the host should see them.
  std::vector<std::atomic<double>> values;
  std::atomic<uint32_t> tailFrames{0};
  std::atomic<uint32_t> voiceCount{0};
  /// For each MIDI channel, the index of the parameter that its program changes set.
  std::array<std::atomic<uint32_t>, kChannelCount> programParams{};
};

}  // namespace foldline
