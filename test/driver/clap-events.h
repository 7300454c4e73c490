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

 private:
  union AnyEvent {
    clap_event_header_t header;
    clap_event_note_t note;
    clap_event_note_expression_t expression;
    clap_event_param_value_t param;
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

class ClapOutput {
 public:
  ClapOutput(uint32_t start, uint32_t frames, std::vector<Report>& reports)
      : start_(start), frames_(frames), reports_(reports) {}

  const clap_output_events_t list{this, [](const clap_output_events_t* self, const clap_event_header_t* event) {
                                    static_cast<ClapOutput*>(self->ctx)->add(*event);
                                    return true;
                                  }};
  bool inOrder = true;

 private:
  void add(const clap_event_header_t& header) {
    const Unwatched host;
    inOrder &= header.time >= lastTime_ && header.time < std::max(frames_, 1U);
    lastTime_ = header.time;
    Report report{ReportKind::Gesture, start_ + header.time};
    if (header.type == CLAP_EVENT_MIDI_SYSEX) {
      const auto& event = reinterpret_cast<const clap_event_midi_sysex_t&>(header);
      report.kind = ReportKind::Sysex;
      report.bytes.assign(event.buffer, event.buffer + event.size);
    } else if (header.type == CLAP_EVENT_PARAM_VALUE) {
      const auto& event = reinterpret_cast<const clap_event_param_value_t&>(header);
      report.kind = header.flags & CLAP_EVENT_DONT_RECORD ? ReportKind::Param : ReportKind::RecordedParam;
      report.id = event.param_id;
      report.value = event.value;
    } else if (header.type == CLAP_EVENT_NOTE_END) {
      const auto& event = reinterpret_cast<const clap_event_note_t&>(header);
      report.kind = ReportKind::NoteEnd;
      report.id = event.note_id;
      report.value = event.channel * 128 + event.key;
    } else {
      report.id = reinterpret_cast<const clap_event_param_gesture_t&>(header).param_id;
      report.value = header.type == CLAP_EVENT_PARAM_GESTURE_BEGIN;
    }
    reports_.push_back(std::move(report));
  }

  uint32_t start_;
  uint32_t frames_;
  uint32_t lastTime_ = 0;
  std::vector<Report>& reports_;
};
