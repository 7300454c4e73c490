// A block's event lists, as a CLAP host holds them.
#pragma once

#include <clap/events.h>

#include "hosted-plugin.h"

class ClapInput {
 public:
  ClapInput(std::span<const Event> events, uint32_t start, uint32_t frames) {
    for (const Event& event : events) add(event, frames == 0 ? 0 : event.frame - start);
  }

  const clap_input_events_t list{
      this,
      [](const clap_input_events_t* self) {
        return static_cast<uint32_t>(static_cast<ClapInput*>(self->ctx)->events_.size());
      },
      [](const clap_input_events_t* self, uint32_t index) -> const clap_event_header_t* {
        return &static_cast<ClapInput*>(self->ctx)->events_[index].header;
      },
  };

  clap_event_header_t& header(size_t index) { return events_[index].header; }

 private:
  union AnyEvent {
    clap_event_header_t header;
    clap_event_note_t note;
    clap_event_note_expression_t expression;
    clap_event_param_value_t param;
    clap_event_param_mod_t modulation;
    clap_event_midi_t midi;
    clap_event_midi_sysex_t sysex;
  };

  void add(const Event& event, uint32_t time) {
    const auto header = [time](uint16_t type, uint32_t size) {
      return clap_event_header_t{size, time, CLAP_CORE_EVENT_SPACE_ID, type, 0};
    };
    const auto note = [&](uint16_t type) {
      return AnyEvent{
          .note = {header(type, sizeof(clap_event_note_t)), event.noteId, 0, event.channel, event.key, event.value}};
    };
    const ByteVector& bytes = event.bytes;
    switch (event.kind) {
      case EventKind::Midi:
        return events_.push_back(
            {.midi = {header(CLAP_EVENT_MIDI, sizeof(clap_event_midi_t)), 0, {bytes[0], bytes[1], bytes[2]}}});
      case EventKind::Sysex:
        return events_.push_back({.sysex = {header(CLAP_EVENT_MIDI_SYSEX, sizeof(clap_event_midi_sysex_t)), 0,
                                            bytes.data(), static_cast<uint32_t>(bytes.size())}});
      case EventKind::Param:
        return events_.push_back({.param = {header(CLAP_EVENT_PARAM_VALUE, sizeof(clap_event_param_value_t)), event.id,
                                            nullptr, -1, -1, -1, -1, event.value}});
      case EventKind::Modulation:
        return events_.push_back({.modulation = {header(CLAP_EVENT_PARAM_MOD, sizeof(clap_event_param_mod_t)), event.id,
                                                 nullptr, event.noteId, -1, event.channel, event.key, event.value}});
      case EventKind::NoteOn: return events_.push_back(note(CLAP_EVENT_NOTE_ON));
      case EventKind::NoteOff: return events_.push_back(note(CLAP_EVENT_NOTE_OFF));
      case EventKind::Choke: return events_.push_back(note(CLAP_EVENT_NOTE_CHOKE));
      case EventKind::Expression:
        return events_.push_back(
            {.expression = {header(CLAP_EVENT_NOTE_EXPRESSION, sizeof(clap_event_note_expression_t)),
                            static_cast<int32_t>(event.id), event.noteId, 0, event.channel, event.key, event.value}});
      case EventKind::Transport: return;
      default: throw std::runtime_error("CLAP has no such event");
    }
  }

  std::vector<AnyEvent> events_;
};

/// What a host has to remember of the plugin's output from one block to the next.
struct ClapLedger {
  Gestures gestures;
  /// Each channel * 128 + key on which the host has started a note.
  std::set<int> keys;
};

class ClapOutput {
 public:
  ClapOutput(const BlockCall& call, Habits habits, ClapLedger& ledger, std::vector<Report>& reports)
      : call_(call), isFull_(habits.has(Habit::FullOutput)), ledger_(ledger), reports_(reports) {
    for (const Event& event : call.events) {
      if (event.kind == EventKind::NoteOn) ledger.keys.insert(event.channel * 128 + event.key);
    }
  }

  const clap_output_events_t list{this, [](const clap_output_events_t* self, const clap_event_header_t* event) {
                                    return static_cast<ClapOutput*>(self->ctx)->add(*event);
                                  }};

 private:
  template <class Typed>
  static const Typed& as(const clap_event_header_t& header) {
    expect(header.size == sizeof(Typed) && header.space_id == CLAP_CORE_EVENT_SPACE_ID,
           "an output event has a wrong size or space");
    return reinterpret_cast<const Typed&>(header);
  }

  bool add(const clap_event_header_t& header) {
    if (isFull_) return false;
    const Unwatched host;
    expect(header.time >= std::exchange(lastTime_, header.time) && header.time < std::max(call_.frames, 1U),
           "output events are out of order or outside the block");
    Report& report = reports_.emplace_back(Report{ReportKind::Gesture, call_.start + header.time});
    if (header.type == CLAP_EVENT_MIDI_SYSEX) {
      const auto& event = as<clap_event_midi_sysex_t>(header);
      report.kind = ReportKind::Sysex;
      report.bytes.assign(event.buffer, event.buffer + event.size);
    } else if (header.type == CLAP_EVENT_PARAM_VALUE) {
      const auto& event = as<clap_event_param_value_t>(header);
      report.kind = header.flags & CLAP_EVENT_DONT_RECORD ? ReportKind::Param : ReportKind::RecordedParam;
      report.id = event.param_id;
      report.value = event.value;
    } else if (header.type == CLAP_EVENT_NOTE_END) {
      const auto& event = as<clap_event_note_t>(header);
      expect(ledger_.keys.contains(event.channel * 128 + event.key), "a note ended that the host had not started");
      report.kind = ReportKind::NoteEnd;
      report.id = event.note_id;
      report.value = event.channel * 128 + event.key;
    } else {
      const clap_id id = as<clap_event_param_gesture_t>(header).param_id;
      report.id = id;
      report.value = header.type == CLAP_EVENT_PARAM_GESTURE_BEGIN;
      if (header.type == CLAP_EVENT_PARAM_GESTURE_BEGIN) ledger_.gestures.begin(id);
      else ledger_.gestures.end(id);
    }
    return true;
  }

  const BlockCall& call_;
  bool isFull_;
  ClapLedger& ledger_;
  std::vector<Report>& reports_;
  uint32_t lastTime_ = 0;
};
