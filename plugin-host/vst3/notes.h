#pragma once

#include <travesty/events.h>

#include <array>

#include "core/player.h"
#include "vst3/note-expression.h"

namespace foldline::vst3 {

/// Plays VST3's events for single notes. Only construction allocates. [audio thread]
class Notes {
 public:
  explicit Notes(Player& player) : player_(player) { ExpressionType::all(); }

  void start(const v3_event_note_on& event);
  void release(int16_t channel, int16_t key, int32_t noteId);
  void press(const v3_event_poly_pressure& event);
  void express(const v3_event_note_expression_value& event);

 private:
  static constexpr int32_t kNoId = -1;

  struct Started {
    int32_t noteId = kNoId;
    int16_t channel = 0;
    int16_t key = 0;
    /// The note-on's own, to which the tuning expression adds.
    double semitones = 0;
    bool down = false;
  };

  /// Null if it is not among the recent ones.
  template <class Test>
  Started* newest(Test test);
  Started* heldNote(int16_t channel, int16_t key, int32_t noteId);

  Player& player_;
  std::array<Started, 256> recent_{};
  size_t startCount_ = 0;
};

}  // namespace foldline::vst3
