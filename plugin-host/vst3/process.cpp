// VST3's events and parameter changes, in and out. [audio thread]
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

OutputBus outputBusOf(const v3_audio_bus_buffers& buffers, int32_t sampleSize) {
  if (buffers.num_channels <= 0) return {};
  const auto channelCount = static_cast<uint32_t>(buffers.num_channels);
  if (sampleSize == V3_SAMPLE_32) return {buffers.channel_buffers_32, nullptr, channelCount};
  return {nullptr, sampleSize == V3_SAMPLE_64 ? buffers.channel_buffers_64 : nullptr, channelCount};
}

void playProxy(Instance& instance, MidiProxy proxy, int32_t value) {
  const auto [status, data1, data2] = proxy.message(value);
  if (proxy.isProgram()) instance.knownPrograms[proxy.channel] = data1;
  instance.core.player().midi(status, data1, data2);
}

void playEvent(Instance& instance, const v3_event& event) {
  Player& player = instance.core.player();
  switch (event.type) {
    case V3_EVENT_NOTE_ON: instance.notes.start(event.note_on); break;
    case V3_EVENT_NOTE_OFF:
      instance.notes.release(event.note_off.channel, event.note_off.pitch, event.note_off.note_id);
      break;
    case V3_EVENT_POLY_PRESSURE: instance.notes.press(event.poly_pressure); break;
    case V3_EVENT_NOTE_EXP_VALUE: instance.notes.express(event.note_exp_value); break;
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

/// With `mayReselect`, a program change to the program that the host saved is its own housekeeping, not music.
void playPoint(Instance& instance, const Moment& moment, bool mayReselect) {
  if (std::isnan(moment.normalized)) return;
  Player& player = instance.core.player();
  if (const int32_t found = Catalog::get().indexOf(moment.paramId); found >= 0) {
    const auto index = static_cast<uint32_t>(found);
    player.setParam(index, toPlainNear(Catalog::get().params[index], moment.normalized, player.paramValue(index)));
  } else if (const auto proxy = MidiProxy::withId(moment.paramId); proxy && !proxy->isReading(moment.normalized)) {
    const int32_t value = proxy->toValue(moment.normalized);
    if (mayReselect && proxy->isProgram() && value == instance.savedPrograms[proxy->channel]) return;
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
  const size_t busCount = data->outputs ? static_cast<size_t>(std::max(data->num_output_buses, 0)) : 0;
  const std::span buses(data->outputs, std::min(busCount, Catalog::get().outputs.size()));
  const auto bus = [&](uint32_t at) { return outputBusOf(buses[at], data->symbolic_sample_size); };
  for (uint32_t at = 0; at < buses.size(); at++) bus(at).lendTo(block, at, instance.activeOutputs.has(at));

  const bool rolling = data->ctx && (data->ctx->state & V3_PROCESS_CTX_PLAYING) != 0;
  player.begin(block);
  if (data->ctx) {
    player.setTransportRolling(rolling);
    player.setTempo((data->ctx->state & V3_PROCESS_CTX_TEMPO_VALID) != 0 ? data->ctx->bpm : 0);
  }
  // A stopped song stands still, and LFOs must not.
  if (rolling && (data->ctx->state & V3_PROCESS_CTX_PROJECT_TIME_VALID) != 0)
    player.setSongPosition(data->ctx->project_time_quarters);
  instance.timeline.open(*data, player);
  while (const std::optional<Moment> moment = instance.timeline.next()) {
    player.renderUntil(moment->frame);
    if (moment->isEvent) playEvent(instance, moment->event);
    else playPoint(instance, *moment, !rolling && moment->frame == 0);
  }
  const BlockResult result = player.finish();
  for (uint32_t at = 0; at < buses.size(); at++) buses[at].channel_silence_bitset = bus(at).silenceMask(result, at);
  if (block.frames > 0) std::ranges::fill(instance.savedPrograms, Instance::kUnknown);
  // The events of such a block have been played all the same, because one may be a note-off.
  return data->nframes > 0 && data->symbolic_sample_size != V3_SAMPLE_32 ? V3_INVALID_ARG : V3_OK;
}

}  // namespace foldline::vst3
