// A block's events and parameter changes, as a VST3 host holds them. MIDI goes as in Cubase: controllers through
// IMidiMapping, and program changes through the channel's unit.
#pragma once

#include <algorithm>

#include "vst3-params.h"

class Vst3Input {
 public:
  Vst3Input(const BlockCall& call, Vst3Params& params, Habits habits) : params_(params), habits_(habits) {
    for (const Event& event : call.events)
      add(event, call.frames == 0 ? 0 : static_cast<int32_t>(event.frame - call.start));
    if (habits.has(Habit::UnsortedEvents))
      std::ranges::stable_sort(events.events, std::greater(), &v3_event::sample_offset);
  }

  EventList events;
  ParamChanges changes;

 private:
  v3_event& addEvent(uint16_t type, int32_t offset) {
    v3_event& event = events.events.emplace_back();
    event.type = type;
    event.sample_offset = offset;
    return event;
  }

  PointQueue& queueFor(v3_param_id id) {
    int32_t index = 0;
    return habits_.has(Habit::QueuePerPoint) ? changes.append(id) : *changes.add(&id, &index);
  }

  /// Points are joined by straight lines, so a jump is two of them.
  void addJump(v3_param_id id, int32_t offset, double normalized) {
    auto& points = queueFor(id).points;
    if (offset > (points.empty() ? 0 : points.back().first + 1) && params_.isContinuous(id))
      points.emplace_back(offset - 1, points.empty() ? params_.normalized(id) : points.back().second);
    points.emplace_back(offset, normalized);
  }

  void addProxy(v3_param_id id, int32_t offset, int value, float highest = 127) {
    queueFor(id).points.emplace_back(offset, static_cast<float>(value) / highest);
  }

  void addMidi(const ByteVector& midi, int32_t offset) {
    const auto channel = static_cast<int16_t>(midi[0] & 0x0F);
    const float amount = static_cast<float>(midi[2]) / 127;
    switch (midi[0] & 0xF0) {
      case 0x80: addEvent(V3_EVENT_NOTE_OFF, offset).note_off = {channel, midi[1], amount, -1, 0}; break;
      case 0x90: addEvent(V3_EVENT_NOTE_ON, offset).note_on = {channel, midi[1], 0, amount, 0, -1}; break;
      case 0xA0: addEvent(V3_EVENT_POLY_PRESSURE, offset).poly_pressure = {channel, midi[1], amount, -1}; break;
      case 0xB0: addProxy(params_.controllerParam(channel, midi[1]), offset, midi[2]); break;
      case 0xC0: addProxy(params_.programParam(channel), offset, midi[1]); break;
      case 0xD0: addProxy(params_.controllerParam(channel, 128), offset, midi[1]); break;
      case 0xE0: addProxy(params_.controllerParam(channel, 129), offset, midi[1] | midi[2] << 7, 16383); break;
      default: break;
    }
  }

  /// The event has CLAP's type and units. Pressure that names a key is an event of its own.
  void addExpression(const Event& event, int32_t offset) {
    constexpr uint32_t kVolume = 0, kTuning = 2, kPressure = 6, kCustomPressure = 100'000;
    if (event.id == kPressure && event.key >= 0) {
      addEvent(V3_EVENT_POLY_PRESSURE, offset).poly_pressure = {event.channel, event.key,
                                                                static_cast<float>(event.value), event.noteId};
      return;
    }
    const double value = event.id == kVolume   ? event.value / 4
                         : event.id == kTuning ? event.value / 240 + 0.5
                                               : event.value;
    addEvent(V3_EVENT_NOTE_EXP_VALUE, offset).note_exp_value = {event.id == kPressure ? kCustomPressure : event.id,
                                                                event.noteId, value};
  }

  void addModulation(const Event& event, int32_t offset) {
    require(event.noteId >= 0, "VST3 modulates only single notes");
    const double span = params_.toPlain(event.id, 1) - params_.toPlain(event.id, 0);
    addEvent(V3_EVENT_NOTE_EXP_VALUE, offset).note_exp_value = {101'000 + event.id, event.noteId,
                                                                (event.value / span + 1) / 2};
  }

  void add(const Event& event, int32_t offset) {
    const ByteVector& bytes = event.bytes;
    const auto normalized = [&] { return params_.toNormalized(event.id, event.value); };
    switch (event.kind) {
      case EventKind::Midi: addMidi(bytes, offset); break;
      case EventKind::Sysex:
        addEvent(V3_EVENT_DATA, offset).data = {static_cast<uint32_t>(bytes.size()), 0, bytes.data()};
        break;
      case EventKind::Param: addJump(event.id, offset, normalized()); break;
      case EventKind::SinglePrecisionParam: addJump(event.id, offset, static_cast<float>(normalized())); break;
      case EventKind::RampedParam: queueFor(event.id).points.emplace_back(offset, normalized()); break;
      case EventKind::NoteOn:
        addEvent(V3_EVENT_NOTE_ON, offset).note_on = {event.channel, event.key, 0, static_cast<float>(event.value), 0,
                                                      event.noteId};
        break;
      case EventKind::TunedNoteOn:
        addEvent(V3_EVENT_NOTE_ON, offset).note_on = {event.channel, event.key, static_cast<float>(event.value), 1, 0,
                                                      event.noteId};
        break;
      case EventKind::Expression: addExpression(event, offset); break;
      case EventKind::Modulation: addModulation(event, offset); break;
      case EventKind::NoteOff:
        addEvent(V3_EVENT_NOTE_OFF, offset).note_off = {event.channel, event.key, 0, event.noteId, 0};
        break;
      case EventKind::LegacyProgram:
        addEvent(V3_EVENT_LEGACY_MIDI_CC_OUT, offset).midi_cc_out = {130, static_cast<int8_t>(event.channel),
                                                                     static_cast<int8_t>(event.value), 0};
        break;
      case EventKind::Transport: break;
      default: throw std::runtime_error("VST3 has no such event");
    }
  }

  Vst3Params& params_;
  Habits habits_;
};

struct Vst3Output {
  explicit Vst3Output(Habits habits) { events.isFull = changes.isFull = habits.has(Habit::FullOutput); }

  /// Like real hosts, this one reads the bytes only after the call.
  void report(const BlockCall& call, const Vst3Params& params, std::vector<Report>& reports) const {
    const auto frameOf = [&](int32_t offset) {
      require(static_cast<uint32_t>(offset) < std::max(call.frames, 1U), "output is outside the block");
      return call.start + static_cast<uint32_t>(offset);
    };
    require(std::ranges::is_sorted(events.events, {}, &v3_event::sample_offset), "output events are out of order");
    for (const v3_event& event : events.events) {
      require(event.type == V3_EVENT_DATA && event.bus_index == 0, "an event other than SysEx was sent");
      const uint8_t* bytes = event.data.bytes;
      reports.push_back({ReportKind::Sysex, frameOf(event.sample_offset), 0, 0, {bytes, bytes + event.data.size}});
    }
    for (const PointQueue& queue : changes.queues) {
      for (const auto& [offset, normalized] : queue.points) {
        require(normalized >= 0 && normalized <= 1, "an output value is outside 0 to 1");
        reports.push_back(
            {ReportKind::Param, frameOf(offset), static_cast<double>(queue.id), params.toPlain(queue.id, normalized)});
      }
    }
  }

  EventList events;
  ParamChanges changes;
};
