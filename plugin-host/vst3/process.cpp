// VST3's events and parameter changes, in and out. [audio thread]
#include "core/output-bus.h"
#include "vst3/instance.h"
#include "vst3/normalized.h"

namespace foldline::vst3 {

namespace {

constexpr uint32_t kDataIsSysex = 0;

class EventOutput final : public BlockOutput {
 public:
  EventOutput(const v3_process_data& data, bool sendsSysex) : data_(data), sendsSysex_(sendsSysex) {}

  // The message keeps its F0 and F7; docs/development/plugin-formats.md gives the reason.
  void sysex(uint32_t frame, Bytes message) override {
    if (!data_.output_events || !sendsSysex_) return;
    v3_event event{};
    event.sample_offset = static_cast<int32_t>(frame);
    event.type = V3_EVENT_DATA;
    event.data = {static_cast<uint32_t>(message.size()), kDataIsSysex, message.data()};
    invoke(data_.output_events, &v3_event_list::add_event, &event);
  }

  bool paramChanged(uint32_t frame, const Param& param, double value) override {
    if (!data_.output_params) return false;
    v3_param_id id = param.id;
    int32_t position = 0;
    v3_param_value_queue** queue = invoke(data_.output_params, &v3_param_changes::add_param_data, &id, &position);
    const auto offset = static_cast<int32_t>(frame);
    return queue &&
           invoke(queue, &v3_param_value_queue::add_point, offset, toNormalized(param, value), &position) == V3_OK;
  }

 private:
  const v3_process_data& data_;
  bool sendsSysex_;
};

OutputBus outputBusOf(const v3_audio_bus_buffers* buffers, int32_t sampleSize) {
  if (!buffers || buffers->num_channels <= 0) return {};
  const auto channelCount = static_cast<uint32_t>(buffers->num_channels);
  if (sampleSize == V3_SAMPLE_32) return {buffers->channel_buffers_32, nullptr, channelCount};
  return {nullptr, sampleSize == V3_SAMPLE_64 ? buffers->channel_buffers_64 : nullptr, channelCount};
}

void playProxy(Instance& instance, MidiProxy proxy, int32_t value) {
  const auto [status, data1, data2] = proxy.message(value);
  if (proxy.isProgram()) instance.lastPrograms[proxy.channel] = data1;
  instance.core.player().midi(status, data1, data2);
}

// Note IDs are left out: not every host repeats them in the note-off, and nothing here needs them.
void playEvent(Instance& instance, const v3_event& event) {
  Player& player = instance.core.player();
  switch (event.type) {
    case V3_EVENT_NOTE_ON: {
      const v3_event_note_on& note = event.note_on;
      if (note.velocity <= 0) {
        player.noteOff(note.channel, note.pitch, -1);
        break;
      }
      player.noteOn(note.channel, note.pitch, note.velocity, -1);
      if (note.tuning != 0)
        player.noteExpression(Expression::Tuning, note.channel, note.pitch, -1, note.tuning / 100.0);
      break;
    }
    case V3_EVENT_NOTE_OFF: player.noteOff(event.note_off.channel, event.note_off.pitch, -1); break;
    case V3_EVENT_POLY_PRESSURE: {
      const v3_event_poly_pressure& touch = event.poly_pressure;
      if (std::isnan(touch.pressure) || (touch.channel & ~0x0F) != 0 || (touch.pitch & ~0x7F) != 0) break;
      player.midi(static_cast<uint8_t>(0xA0 | touch.channel), static_cast<uint8_t>(touch.pitch),
                  static_cast<uint8_t>(toStep(touch.pressure, 127)));
      break;
    }
    case V3_EVENT_DATA:
      if (event.data.type == kDataIsSysex && event.data.bytes) player.sysex({event.data.bytes, event.data.size});
      break;
    // Meant for output only, but it is how JUCE hosts pass a program change.
    case V3_EVENT_LEGACY_MIDI_CC_OUT: {
      const v3_event_legacy_midi_cc_out& midi = event.midi_cc_out;
      if (const auto proxy = MidiProxy::forController(midi.channel, midi.cc_number)) {
        playProxy(instance, *proxy, (midi.value & 0x7F) | (midi.value2 & 0x7F) << 7);
      }
      break;
    }
    default: break;
  }
}

/// With `mayReselect`, a program change to the program that the host was shown is its own housekeeping, not music.
void playPoint(Instance& instance, const Moment& moment, bool mayReselect) {
  if (std::isnan(moment.normalized)) return;
  Player& player = instance.core.player();
  if (const int32_t found = Catalog::get().indexOf(moment.paramId); found >= 0) {
    const auto index = static_cast<uint32_t>(found);
    player.setParam(index, toPlainNear(Catalog::get().params[index], moment.normalized, player.paramValue(index)));
  } else if (const auto proxy = MidiProxy::withId(moment.paramId); proxy && !proxy->isReading(moment.normalized)) {
    const int32_t value = proxy->toValue(moment.normalized);
    if (mayReselect && proxy->isProgram() && value == instance.lastPrograms[proxy->channel]) return;
    playProxy(instance, *proxy, value);
  }
}

}  // namespace

v3_result V3_API process(void* self, v3_process_data* data) {
  if (!data || data->nframes < 0) return V3_INVALID_ARG;
  Instance& instance = Instance::of(self);
  Player& player = instance.core.player();
  // A call without frames only passes parameters. It may come at any time, with the other fields left blank.
  if (data->nframes > 0) {
    instance.running = true;
    instance.core.setOffline(data->process_mode == V3_OFFLINE);
  }
  if (instance.resetDue.exchange(false)) player.reset();

  EventOutput output(*data, instance.sysexBusActive);
  Block block{.frames = static_cast<uint32_t>(data->nframes), .output = &output};
  block.carriesEvents = data->nframes > 0 || data->output_events;
  v3_audio_bus_buffers* buffers = data->num_output_buses > 0 ? data->outputs : nullptr;
  const OutputBus bus = outputBusOf(buffers, data->symbolic_sample_size);
  bus.lendTo(block);

  const bool rolling = data->ctx && (data->ctx->state & V3_PROCESS_CTX_PLAYING) != 0;
  const bool justRestored = data->nframes > 0 ? instance.justRestored.exchange(false) : instance.justRestored.load();
  player.begin(block);
  if (data->ctx) player.setTransportRolling(rolling);
  instance.timeline.open(*data, player);
  while (const std::optional<Moment> moment = instance.timeline.next()) {
    player.renderUntil(moment->frame);
    if (moment->isEvent) playEvent(instance, moment->event);
    else playPoint(instance, *moment, justRestored && !rolling && moment->frame == 0);
  }
  const BlockResult result = player.finish();
  if (buffers) buffers->channel_silence_bitset = bus.silenceMask(result);
  // The events of such a block have been played all the same, because one may be a note-off.
  return data->nframes > 0 && data->symbolic_sample_size != V3_SAMPLE_32 ? V3_INVALID_ARG : V3_OK;
}

}  // namespace foldline::vst3
