#include "vst3/notes.h"

#include <cmath>

#include "vst3/normalized.h"

namespace foldline::vst3 {

template <class Test>
Notes::Started* Notes::newest(Test test) {
  for (size_t age = 1; age <= std::min(startCount_, recent_.size()); age++) {
    if (Started& note = recent_[(startCount_ - age) % recent_.size()]; test(note)) return &note;
  }
  return nullptr;
}

Notes::Started* Notes::heldNote(int16_t channel, int16_t key, int32_t noteId) {
  if (noteId == kNoId) return nullptr;
  return newest([&](const Started& note) {
    return note.down && note.noteId == noteId && note.channel == channel && note.key == key;
  });
}

void Notes::start(const v3_event_note_on& event) {
  if (event.velocity <= 0) return release(event.channel, event.pitch, event.note_id);
  const double semitones = std::isfinite(event.tuning) ? event.tuning / 100.0 : 0;
  if (event.note_id != kNoId)
    recent_[startCount_++ % recent_.size()] = {event.note_id, event.channel, event.pitch, semitones, true};
  player_.noteOn(event.channel, event.pitch, event.velocity, event.note_id);
  if (semitones != 0) player_.noteExpression(Expression::Tuning, event.channel, event.pitch, event.note_id, semitones);
}

/// Not every host repeats the ID, so one that no held note has counts as none, and the key decides.
void Notes::release(int16_t channel, int16_t key, int32_t noteId) {
  Started* note = heldNote(channel, key, noteId);
  if (note) note->down = false;
  player_.noteOff(channel, key, note ? noteId : kNoId);
}

void Notes::press(const v3_event_poly_pressure& event) {
  if (std::isnan(event.pressure) || (event.channel & ~0x0F) != 0 || (event.pitch & ~0x7F) != 0) return;
  if (heldNote(event.channel, event.pitch, event.note_id)) {
    player_.noteExpression(Expression::Pressure, event.channel, event.pitch, event.note_id, event.pressure);
  } else {
    player_.midi(static_cast<uint8_t>(0xA0 | event.channel), static_cast<uint8_t>(event.pitch),
                 static_cast<uint8_t>(toStep(event.pressure, 127)));
  }
}

void Notes::express(const v3_event_note_expression_value& event) {
  const ExpressionType* type = ExpressionType::withId(event.type_id);
  // To the engine, no ID would mean every note.
  if (!type || event.note_id == kNoId) return;
  double value = type->toPlain(event.value);
  if (!type->kind) return player_.modulateParam(type->paramIndex, -1, -1, event.note_id, value);
  if (type->kind == Expression::Tuning) {
    if (const Started* note = newest([&](const Started& started) { return started.noteId == event.note_id; }))
      value += note->semitones;
  }
  player_.noteExpression(*type->kind, -1, -1, event.note_id, value);
}

}  // namespace foldline::vst3
