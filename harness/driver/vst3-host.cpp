#include "block-buffers.h"
#include "vst3-editor.h"
#include "vst3-events.h"
#include "vst3-listings.h"
#include "vst3-odd-calls.h"

namespace {

class Vst3Host final : public HostedPlugin {
 public:
  Vst3Host(const std::string& path, Habits firstHabits) : HostedPlugin(firstHabits), plugin_(path, firstHabits) {}

  ~Vst3Host() override {
    deactivate();
    plugin_.terminate();
    // Like a careless host, this one removes an open editor only now.
    editor.reset();
  }

  bool activate(double sampleRate, uint32_t maxFrames, bool offline) override {
    mode_ = offline ? V3_OFFLINE : V3_REALTIME;
    v3_process_setup setup{mode_, V3_SAMPLE_32, static_cast<int32_t>(maxFrames), sampleRate};
    if (plugin_.processor(&v3_audio_processor::setup_processing, &setup) != V3_OK) return false;
    active_ = plugin_.component(&v3_component::set_active, true) == V3_OK;
    require(active_, "the plugin took the set-up and then failed to start");
    return setProcessing(true) == V3_OK;
  }

  void deactivate() override {
    if (!std::exchange(active_, false)) return;
    setProcessing(false);
    expect(plugin_.component(&v3_component::set_active, false) == V3_OK, "the plugin did not stop");
  }

  void reset() override {
    for (const bool processing : {false, true}) setProcessing(processing);
  }

  uint32_t latencyFrames() override { return plugin_.processor(&v3_audio_processor::get_latency_samples); }
  uint32_t tailFrames() override { return plugin_.processor(&v3_audio_processor::get_tail_samples); }

  void setParams(std::span<Event> events) override {
    for (const Event& event : events) {
      plugin_.controller(&v3_edit_controller::set_parameter_normalised, event.id,
                         params_.toNormalized(event.id, event.value));
    }
  }

  std::vector<Report> idle() override {
    plugin_.runLoop.tick();
    runSystemLoop(true);
    return std::exchange(plugin_.handler.reports, {});
  }

  void createEditor(TimerSource timers) override {
    plugin_.handler.menus.menu.keepsItems = habits.has(Habit::KeepsMenuItems);
    plugin_.runLoop.refuses = timers == TimerSource::None;
    editor = std::make_unique<Vst3Editor>(plugin_.controller(&v3_edit_controller::create_view, "editor"),
                                          kLendsRunLoop && timers == TimerSource::Usual ? &plugin_.runLoop : nullptr);
  }

  bool save(StateStream& stream) override {
    if (stream.isControllers)
      return plugin_.controller(&v3_edit_controller::get_state, Stream(stream).as<v3_bstream>()) == V3_OK;
    return plugin_.component(&v3_component::get_state, Stream(stream).as<v3_bstream>()) == V3_OK;
  }

  bool load(StateStream& stream) override {
    if (stream.isControllers)
      return plugin_.controller(&v3_edit_controller::set_state, Stream(stream).as<v3_bstream>()) == V3_OK;
    if (plugin_.component(&v3_component::set_state, Stream(stream).as<v3_bstream>()) != V3_OK) return false;
    stream.position = 0;
    return plugin_.controller(&v3_edit_controller::set_component_state, Stream(stream).as<v3_bstream>()) == V3_OK;
  }

  std::vector<ParamInfo> params() override { return params_.list(); }
  double value(uint32_t id) override { return params_.toPlain(id, params_.normalized(id)); }
  std::optional<std::string> format(uint32_t id, double value) override { return params_.format(id, value); }
  std::optional<double> parse(uint32_t id, const std::string& text) override { return params_.parse(id, text); }
  OddCalls oddCalls() override { return makeOddCalls(plugin_); }

  Listing list(const std::string& topic, int32_t channel) override {
    if (topic == "outputs") return listOutputs(plugin_);
    if (topic == "programs") return listPrograms(plugin_, channel);
    if (topic == "expressions") return listExpressions(plugin_);
    if (topic == "gestures") return listGestures(plugin_);
    require(topic == "changes", "VST3 has no such list");
    return {rowOf("", std::exchange(plugin_.handler.lists.changes, 0))};
  }

 private:
  void activateOutput(uint32_t output, bool active) override {
    const auto index = static_cast<int32_t>(output);
    std::vector<v3_speaker_arrangement> stereo(output + 1, V3_SPEAKER_L | V3_SPEAKER_R);
    require(
        plugin_.processor(&v3_audio_processor::set_bus_arrangements, nullptr, 0, stereo.data(), index + 1) == V3_OK &&
            plugin_.component(&v3_component::activate_bus, V3_AUDIO, V3_OUTPUT, index, active) == V3_OK,
        "an output was not switched");
  }

  v3_result setProcessing(bool processing) const {
    return onAudioThread([&] { return plugin_.processor(&v3_audio_processor::set_processing, processing); });
  }

  bool process(const BlockCall& call, std::vector<Report>& reports) override {
    require(active_ || call.frames == 0, "the plugin is not active");
    Vst3Input input(call, params_, habits);
    Vst3Output output(habits);
    BlockBuffers buffers(call, habits);
    v3_process_context context{};
    context.state = call.transport.rolling ? V3_PROCESS_CTX_PLAYING : 0;
    if (call.transport.bpm > 0) context.state |= V3_PROCESS_CTX_TEMPO_VALID | V3_PROCESS_CTX_PROJECT_TIME_VALID;
    context.bpm = call.transport.bpm;
    context.project_time_quarters = call.transport.beats;
    // The plugin has to overwrite these flags.
    std::vector<v3_audio_bus_buffers> buses{{2, 0b11, {buffers.floats()}}};
    if (buffers.doubles()) buses[0].channel_buffers_64 = buffers.doubles();
    for (size_t at = 0; at < call.extraChannels.size(); at += 2) buses.push_back({2, 0b11, {&call.extraChannels[at]}});

    v3_process_data data{};
    data.process_mode = mode_;
    data.symbolic_sample_size = buffers.doubles() ? V3_SAMPLE_64 : V3_SAMPLE_32;
    data.nframes = static_cast<int32_t>(call.frames);
    data.num_output_buses = call.channels ? static_cast<int32_t>(buses.size()) : 0;
    data.outputs = call.channels ? buses.data() : nullptr;
    data.input_params = input.changes.as<v3_param_changes>();
    data.input_events = input.events.as<v3_event_list>();
    if (!habits.has(Habit::LendsNothing)) {
      data.output_params = output.changes.as<v3_param_changes>();
      data.output_events = output.events.as<v3_event_list>();
      data.ctx = call.channels ? &context : nullptr;
    }
    const v3_result result = onAudioThread([&] { return plugin_.processor(&v3_audio_processor::process, &data); });
    require((result == V3_OK) == !buffers.doubles(), "processing failed, or 64 bits were not refused");
    buffers.record();
    output.report(call, params_, reports);
    for (size_t at = 1; at < buses.size(); at++) checkExtraSilence(call, at - 1, buses[at].channel_silence_bitset);
    return buses[0].channel_silence_bitset == 0b11;
  }

  Vst3Plugin plugin_;
  Vst3Params params_{plugin_};
  int32_t mode_ = V3_REALTIME;
  bool active_ = false;
};

}  // namespace

std::unique_ptr<HostedPlugin> openVst3(const std::string& path, Habits habits) {
  return std::make_unique<Vst3Host>(path, habits);
}
