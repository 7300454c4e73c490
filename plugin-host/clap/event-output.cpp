#include "clap/event-output.h"

#include <utility>

namespace foldline::clap {

namespace {

clap_event_param_value_t paramValue(clap_id id, double value) { return {{}, id, nullptr, -1, -1, -1, -1, value}; }

clap_event_param_gesture_t gestureOf(uint32_t paramIndex) { return {{}, Catalog::get().params[paramIndex].id}; }

}  // namespace

EventOutput::EventOutput() : gestures_(Catalog::get().params.size()) {}

template <class Event>
bool EventOutput::push(Event event, uint16_t type, uint32_t frame, uint32_t flags) {
  event.header = {sizeof(Event), frame, CLAP_CORE_EVENT_SPACE_ID, type, flags};
  lastFrame_ = frame;
  return events_ && events_->try_push(events_, &event.header);
}

bool EventOutput::begin(const clap_output_events_t* events, Mailbox<Edit>& edits) {
  events_ = events;
  lastFrame_ = 0;
  if (std::exchange(gestureEndsOwed_, false)) {
    for (uint32_t index = 0; index < gestures_.size(); index++) endGestureIfOwed(index);
  }
  bool valuesTaken = true;
  edits.receive([&](const Edit& edit, uint64_t) { valuesTaken &= pushEdit(edit); });
  return valuesTaken;
}

/// Returns false for a value that was refused.
bool EventOutput::pushEdit(const Edit& edit) {
  Gesture& gesture = gestures_[edit.paramIndex];
  if (edit.eventType == CLAP_EVENT_PARAM_VALUE) {
    const clap_id id = Catalog::get().params[edit.paramIndex].id;
    return push(paramValue(id, edit.value), edit.eventType, 0, CLAP_EVENT_IS_LIVE);
  }
  if (edit.eventType == CLAP_EVENT_PARAM_GESTURE_BEGIN) {
    if (gesture != Gesture::None || push(gestureOf(edit.paramIndex), edit.eventType, 0, CLAP_EVENT_IS_LIVE))
      gesture = Gesture::Open;
  } else if (gesture == Gesture::Open) {
    gesture = Gesture::EndOwed;
    endGestureIfOwed(edit.paramIndex);
  }
  return true;
}

/// A host that never hears the end goes on writing over the parameter's automation.
void EventOutput::endGestureIfOwed(uint32_t paramIndex) {
  if (gestures_[paramIndex] != Gesture::EndOwed) return;
  if (push(gestureOf(paramIndex), CLAP_EVENT_PARAM_GESTURE_END, 0, CLAP_EVENT_IS_LIVE))
    gestures_[paramIndex] = Gesture::None;
  else gestureEndsOwed_ = true;
}

void EventOutput::sysex(uint32_t frame, Bytes message) {
  push(clap_event_midi_sysex_t{{}, 0, message.data(), static_cast<uint32_t>(message.size())}, CLAP_EVENT_MIDI_SYSEX,
       frame);
}

bool EventOutput::paramChanged(uint32_t frame, const Param& param, double value) {
  // The cause is a MIDI message that the host can record. Automation recorded as well would fight it on playback.
  return push(paramValue(param.id, value), CLAP_EVENT_PARAM_VALUE, frame, CLAP_EVENT_DONT_RECORD);
}

void EventOutput::noteStarting(int channel, int key, int32_t noteId) {
  if (noteId >= 0 || channel < 0 || channel >= kChannels || key < 0 || key >= kKeys) return;
  KeyVoice& voice = keyVoice(channel, key);
  voice.notes++;
  voice.open = true;
  keyVoicesOpen_ = true;
}

void EventOutput::noteEnded(uint32_t frame, int channel, int key, int32_t noteId) {
  if (noteId >= 0) {
    pushNoteEnd(frame, channel, key, noteId);
  } else if (KeyVoice& voice = keyVoice(channel, key); voice.notes > 0) {
    voice.notes--;
    keyVoicesEnded_ = true;
  }
}

void EventOutput::pushNoteEnd(uint32_t frame, int channel, int key, int32_t noteId) {
  push(clap_event_note_t{{}, noteId, 0, static_cast<int16_t>(channel), static_cast<int16_t>(key), 0},
       CLAP_EVENT_NOTE_END, frame);
}

bool EventOutput::finish(const BlockResult& result) {
  // A trap loses notes without a word, so silence ends them all.
  const bool allEnded = result.idle && std::exchange(keyVoicesOpen_, false);
  if (std::exchange(keyVoicesEnded_, false) || allEnded) endKeyVoices(allEnded);
  return !gestureEndsOwed_;
}

void EventOutput::endKeyVoices(bool all) {
  for (int channel = 0; channel < kChannels; channel++) {
    for (int key = 0; key < kKeys; key++) {
      KeyVoice& voice = keyVoice(channel, key);
      if (!voice.open || (voice.notes > 0 && !all)) continue;
      voice = {};
      pushNoteEnd(lastFrame_, channel, key, -1);
    }
  }
}

}  // namespace foldline::clap
