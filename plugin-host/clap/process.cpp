// CLAP's blocks and the events that come with them. [audio thread]
#include <cmath>
#include <optional>

#include "clap/instance.h"

namespace foldline::clap {

namespace {

/// Every CLAP event begins with its header.
template <class Event>
const Event& as(const clap_event_header_t& header) {
  return *reinterpret_cast<const Event*>(&header);
}

std::optional<Expression> expressionFor(clap_note_expression id) {
  switch (id) {
    case CLAP_NOTE_EXPRESSION_VOLUME: return Expression::Volume;
    case CLAP_NOTE_EXPRESSION_PAN: return Expression::Pan;
    case CLAP_NOTE_EXPRESSION_TUNING: return Expression::Tuning;
    case CLAP_NOTE_EXPRESSION_BRIGHTNESS: return Expression::Brightness;
    case CLAP_NOTE_EXPRESSION_PRESSURE: return Expression::Pressure;
    default: return std::nullopt;
  }
}

void playTransport(Player& player, const clap_event_transport_t& transport) {
  const bool rolling = (transport.flags & CLAP_TRANSPORT_IS_PLAYING) != 0;
  player.setTransportRolling(rolling);
  player.setTempo((transport.flags & CLAP_TRANSPORT_HAS_TEMPO) != 0 ? transport.tempo : 0);
  // A stopped song stands still, and LFOs must not.
  if (rolling && (transport.flags & CLAP_TRANSPORT_HAS_BEATS_TIMELINE) != 0)
    player.setSongPosition(static_cast<double>(transport.song_pos_beats) / static_cast<double>(CLAP_BEATTIME_FACTOR));
}

void playNote(Player& player, const clap_event_note_t& note) {
  if (note.header.type == CLAP_EVENT_NOTE_ON) player.noteOn(note.channel, note.key, note.velocity, note.note_id);
  else if (note.header.type == CLAP_EVENT_NOTE_OFF) player.noteOff(note.channel, note.key, note.note_id);
  else player.noteChoke(note.channel, note.key, note.note_id);
}

/// Plays any event but a parameter's value.
void playEvent(Player& player, const clap_event_header_t& header) {
  switch (header.type) {
    case CLAP_EVENT_NOTE_ON:
    case CLAP_EVENT_NOTE_OFF:
    case CLAP_EVENT_NOTE_CHOKE: playNote(player, as<clap_event_note_t>(header)); break;
    case CLAP_EVENT_NOTE_EXPRESSION: {
      const auto& event = as<clap_event_note_expression_t>(header);
      if (const auto kind = expressionFor(event.expression_id)) {
        player.noteExpression(*kind, event.channel, event.key, event.note_id, event.value);
      }
      break;
    }
    case CLAP_EVENT_PARAM_MOD: {
      const auto& event = as<clap_event_param_mod_t>(header);
      if (const int32_t index = Catalog::get().indexOf(event.param_id); index >= 0)
        player.modulateParam(static_cast<uint32_t>(index), event.channel, event.key, event.note_id, event.amount);
      break;
    }
    case CLAP_EVENT_MIDI: {
      const auto& event = as<clap_event_midi_t>(header);
      player.midi(event.data[0], event.data[1], event.data[2]);
      break;
    }
    case CLAP_EVENT_MIDI_SYSEX: {
      const auto& event = as<clap_event_midi_sysex_t>(header);
      if (event.buffer) player.sysex({event.buffer, event.size});
      break;
    }
    case CLAP_EVENT_TRANSPORT: playTransport(player, as<clap_event_transport_t>(header)); break;
    default: break;
  }
}

/// Plays a host's list in its own order, except that selectors lead the parameter changes of their frame.
class EventInput {
 public:
  EventInput(Instance& instance, const clap_input_events_t* events)
      : instance_(instance),
        player_(instance.core.player()),
        events_(events),
        count_(events ? events->size(events) : 0) {}

  void play() {
    uint32_t selectorsDoneBefore = 0;
    for (uint32_t at = 0; at < count_; at++) {
      const clap_event_header_t* header = coreEvent(at);
      if (!header) continue;
      player_.renderUntil(header->time);
      if (header->type == CLAP_EVENT_NOTE_ON) {
        const auto& note = as<clap_event_note_t>(*header);
        instance_.output.noteStarting(note.channel, note.key, note.note_id);
      }
      playEvent(player_, *header);
      if (const auto change = paramChange(*header)) {
        if (at >= selectorsDoneBefore) selectorsDoneBefore = playSelectors(at, header->time);
        if (!change->selector) player_.setParam(change->index, change->value);
      }
    }
  }

 private:
  struct ParamChange {
    uint32_t index;
    double value;
    bool selector;
  };

  const clap_event_header_t* coreEvent(uint32_t at) const {
    const clap_event_header_t* header = events_->get(events_, at);
    return header && header->space_id == CLAP_CORE_EVENT_SPACE_ID ? header : nullptr;
  }

  static std::optional<ParamChange> paramChange(const clap_event_header_t& header) {
    if (header.type != CLAP_EVENT_PARAM_VALUE) return std::nullopt;
    const auto& event = as<clap_event_param_value_t>(header);
    const int32_t found = Catalog::get().indexOf(event.param_id);
    if (found < 0) return std::nullopt;
    const auto index = static_cast<uint32_t>(found);
    return ParamChange{index, event.value, Catalog::get().params[index].is(kSelector)};
  }

  /// Returns the position of the first event of another frame.
  uint32_t playSelectors(uint32_t at, uint32_t frame) {
    for (; at < count_; at++) {
      const clap_event_header_t* header = coreEvent(at);
      if (!header) continue;
      if (header->time != frame) break;
      const auto change = paramChange(*header);
      if (change && change->selector) instance_.pendingSelectors[change->index] = change->value;
    }
    for (const uint32_t index : Catalog::get().selectors) {
      const double value = std::exchange(instance_.pendingSelectors[index], NAN);
      if (!std::isnan(value)) player_.setParam(index, value);
    }
    return at;
  }

  Instance& instance_;
  Player& player_;
  const clap_input_events_t* events_;
  uint32_t count_;
};

BlockResult runBlock(Instance& instance, Block block, const clap_event_transport_t* transport,
                     const clap_input_events_t* in, const clap_output_events_t* out) {
  if (!instance.output.begin(out, instance.edits)) instance.editMissed = true;
  block.output = &instance.output;
  Player& player = instance.core.player();
  player.begin(block);
  if (transport) playTransport(player, *transport);
  EventInput(instance, in).play();
  BlockResult result = player.finish();
  result.idle &= instance.output.finish(result);
  if (instance.core.hasNotices() || instance.editMissed) instance.host->request_callback(instance.host);
  const uint32_t tailFrames = instance.core.tailFrames();
  if (instance.active && std::exchange(instance.reportedTailFrames, tailFrames) != tailFrames && instance.hostTail)
    instance.hostTail->changed(instance.host);
  return result;
}

OutputBus busOf(const clap_audio_buffer_t& port) { return {port.data32, port.data64, port.channel_count}; }

}  // namespace

// [audio thread, active]
clap_process_status CLAP_ABI process(const clap_plugin_t* plugin, const clap_process_t* process) {
  Instance& instance = Instance::of(plugin);
  if (!process) return CLAP_PROCESS_ERROR;
  const size_t portCount = std::min<size_t>(process->audio_outputs_count, Catalog::get().outputs.size());
  const std::span ports(process->audio_outputs, process->audio_outputs ? portCount : 0);
  Block block{.frames = process->frames_count};
  for (uint32_t at = 0; at < ports.size(); at++) busOf(ports[at]).lendTo(block, at, instance.activeOutputs.has(at));

  const BlockResult result = runBlock(instance, block, process->transport, process->in_events, process->out_events);
  for (uint32_t at = 0; at < ports.size(); at++) ports[at].constant_mask = busOf(ports[at]).silenceMask(result, at);
  if (!ports.empty() && ports[0].data64 && !ports[0].data32) return CLAP_PROCESS_ERROR;
  return result.idle ? CLAP_PROCESS_SLEEP : CLAP_PROCESS_CONTINUE;
}

// [audio thread if active, otherwise main thread]
void CLAP_ABI flush(const clap_plugin_t* plugin, const clap_input_events_t* in, const clap_output_events_t* out) {
  Instance& instance = Instance::of(plugin);
  runBlock(instance, {.carriesEvents = false}, nullptr, in, out);
  // A parameter can start a dump or the patchboard, and both need blocks.
  if (in && in->size(in) > 0) instance.wakeAudio();
}

}  // namespace foldline::clap
