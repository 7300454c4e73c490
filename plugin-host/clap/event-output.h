#pragma once

#include <clap/events.h>

#include <array>
#include <cstdint>
#include <vector>

#include "core/mailbox.h"
#include "core/player.h"

namespace foldline::clap {

/// An editor's gesture or value, on its way to the host. CLAP passes these through the audio thread.
struct Edit {
  uint16_t eventType = 0;
  uint32_t paramIndex = 0;
  double value = 0;
};

/// Writes to the host's event list, which may be full. Only construction allocates. [audio thread]
class EventOutput final : public BlockOutput {
 public:
  EventOutput();

  /// Returns false if the host has missed a value.
  bool begin(const clap_output_events_t* events, Mailbox<Edit>& edits);
  /// Call before the player gets the note.
  void noteStarting(int channel, int key, int32_t noteId);
  /// Returns false if something is left for the next block.
  bool finish(const BlockResult& result);

  void sysex(uint32_t frame, Bytes message) override;
  bool paramChanged(uint32_t frame, const Param& param, double value) override;
  void noteEnded(uint32_t frame, int channel, int key, int32_t noteId) override;

 private:
  static constexpr int kKeys = 128;
  static constexpr int kChannels = 16;

  /// As the host has heard it.
  enum class Gesture : uint8_t { None, Open, EndOwed };

  /// The notes without an ID on one channel and key. The host takes them for one voice, which ends with the last.
  struct KeyVoice {
    uint32_t notes = 0;
    bool open = false;
  };

  template <class Event>
  bool push(Event event, uint16_t type, uint32_t frame, uint32_t flags = 0);
  bool pushEdit(const Edit& edit);
  void endGestureIfOwed(uint32_t paramIndex);
  KeyVoice& keyVoice(int channel, int key) {
    return keyVoices_[static_cast<size_t>(channel)][static_cast<size_t>(key)];
  }
  void pushNoteEnd(uint32_t frame, int channel, int key, int32_t noteId);
  void endKeyVoices(bool all);

  const clap_output_events_t* events_ = nullptr;
  uint32_t lastFrame_ = 0;
  std::vector<Gesture> gestures_;
  bool gestureEndsOwed_ = false;
  std::array<std::array<KeyVoice, kKeys>, kChannels> keyVoices_{};
  bool keyVoicesOpen_ = false;
  bool keyVoicesEnded_ = false;
};

}  // namespace foldline::clap
