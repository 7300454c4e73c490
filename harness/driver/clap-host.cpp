#include <clap/ext/latency.h>

#include "block-buffers.h"
#include "clap-editor.h"
#include "clap-events.h"
#include "clap-listings.h"
#include "clap-odd-calls.h"
#include "clap-services.h"

namespace {

// Two extensions that the headers lack.
struct PluginTail {
  uint32_t(CLAP_ABI* get)(const clap_plugin_t*);
};

struct PluginRender {
  bool(CLAP_ABI* hasHardRealtimeRequirement)(const clap_plugin_t*);
  bool(CLAP_ABI* set)(const clap_plugin_t*, int32_t mode);
};

constexpr uint32_t kParamIsEnum = 1U << 16;

using Stage = ClapServices::Stage;

class ClapHost final : public HostedPlugin {
 public:
  ClapHost(const std::string& path, Habits firstHabits) : HostedPlugin(firstHabits), path_(path) {
    const clap_plugin_factory_t* factory = clapFactory(path);
    plugin_ = factory->create_plugin(factory, &services_.host, kClapPluginId);
    services_.stage = Stage::Inactive;
    require(plugin_ && plugin_->init(plugin_), "the plugin was not created");
    checkPorts(plugin_);
    params_ = extension<clap_plugin_params_t>(CLAP_EXT_PARAMS);
    tail_ = extension<PluginTail>("clap.tail");
  }

  ~ClapHost() override {
    deactivate();
    if (editor) static_cast<ClapEditor&>(*editor).abandoned = true;
    services_.stage = Stage::Destroying;
    plugin_->destroy(plugin_);
    expect(!services_.timerRuns, "a timer was still running after destroy");
  }

  bool activate(double sampleRate, uint32_t maxFrames, bool offline) override {
    require(extension<PluginRender>("clap.render")->set(plugin_, offline), "the render mode was refused");
    if (!plugin_->activate(plugin_, sampleRate, 1, maxFrames)) return false;
    services_.stage = Stage::Active;
    knownTailFrames_ = tailFrames();
    return true;
  }

  void deactivate() override {
    if (!isActive()) return;
    setProcessing(false);
    plugin_->deactivate(plugin_);
    services_.stage = Stage::Inactive;
    asleep_ = false;
  }

  void reset() override {
    onAudioThread([&] { plugin_->reset(plugin_); });
  }
  uint32_t latencyFrames() override { return extension<clap_plugin_latency_t>(CLAP_EXT_LATENCY)->get(plugin_); }
  uint32_t tailFrames() override { return tail_->get(plugin_); }

  void setParams(std::span<Event> events) override {
    const BlockCall call{0, 0, events, nullptr, {}};
    const ClapInput input(events, 0, 0);
    ClapOutput output(call, habits, ledger_, services_.reports);
    const auto flush = [&] { params_->flush(plugin_, &input.list, &output.list); };
    if (isActive()) onAudioThread(flush);
    else flush();
  }

  std::vector<Report> idle() override {
    runSystemLoop(false);
    if (services_.callbackWanted.exchange(false)) plugin_->on_main_thread(plugin_);
    if (services_.timerRuns)
      extension<clap_plugin_timer_support_t>(CLAP_EXT_TIMER_SUPPORT)->on_timer(plugin_, ClapServices::kTimerId);
    if (services_.flushWanted.exchange(false)) setParams({});
    return std::exchange(services_.reports, {});
  }

  void createEditor(TimerSource timers) override {
    services_.lendsTimer = timers == TimerSource::Usual;
    editor = std::make_unique<ClapEditor>(plugin_, extension<clap_plugin_gui_t>(CLAP_EXT_GUI));
  }

  bool save(StateStream& stream) override {
    const clap_ostream_t out{&stream, [](const clap_ostream_t* self, const void* from, uint64_t size) {
                               return static_cast<int64_t>(static_cast<StateStream*>(self->ctx)->write(from, size));
                             }};
    return extension<clap_plugin_state_t>(CLAP_EXT_STATE)->save(plugin_, &out);
  }

  bool load(StateStream& stream) override {
    const clap_istream_t in{&stream, [](const clap_istream_t* self, void* to, uint64_t size) {
                              return static_cast<int64_t>(static_cast<StateStream*>(self->ctx)->read(to, size));
                            }};
    return extension<clap_plugin_state_t>(CLAP_EXT_STATE)->load(plugin_, &in);
  }

  void usePresets(Reader& in, Writer& out) override { clap_presets::answer(path_, plugin_, in, out); }

  std::vector<ParamInfo> params() override {
    std::vector<ParamInfo> all;
    for (uint32_t index = 0; index < params_->count(plugin_); index++) {
      clap_param_info_t info{};
      require(params_->get_info(plugin_, index, &info), "a listed parameter has no info");
      const auto has = [&](uint32_t flag) { return (info.flags & flag) != 0; };
      all.push_back({info.id, info.name, info.module, info.min_value, info.max_value, info.default_value,
                     has(CLAP_PARAM_IS_STEPPED), has(kParamIsEnum), has(CLAP_PARAM_IS_AUTOMATABLE),
                     has(CLAP_PARAM_IS_HIDDEN)});
    }
    return all;
  }

  double value(uint32_t id) override {
    double result = 0;
    require(params_->get_value(plugin_, id, &result), "a parameter has no value");
    return result;
  }

  std::optional<std::string> format(uint32_t id, double value) override {
    char text[256] = {};
    return params_->value_to_text(plugin_, id, value, text, sizeof text) ? std::optional<std::string>(text)
                                                                         : std::nullopt;
  }

  std::optional<double> parse(uint32_t id, const std::string& text) override {
    double result = 0;
    return params_->text_to_value(plugin_, id, text.c_str(), &result) ? std::optional(result) : std::nullopt;
  }

  OddCalls oddCalls() override { return makeOddCalls(path_, services_.host, plugin_); }

  Listing list(const std::string& topic, int32_t) override {
    if (topic == "outputs") return listOutputs(plugin_);
    if (topic == "pages") return listPages(plugin_);
    if (topic == "voices") return listVoices(plugin_);
    if (topic == "modulatable") return listModulatable(plugin_);
    require(topic == "changes", "CLAP has no such list");
    return {rowOf("", std::exchange(services_.voiceChanges, 0))};
  }

 private:
  void activateOutput(uint32_t output, bool active) override {
    const auto* ports = extension<PluginPortActivation>("clap.audio-ports-activation/2");
    require(ports->canActivateWhileProcessing(plugin_) && ports->setActive(plugin_, false, output, active, 32),
            "an output was not switched");
  }

  bool isActive() const { return services_.stage == Stage::Active; }

  void setProcessing(bool processing) {
    if (std::exchange(processing_, processing) == processing) return;
    if (processing) expect(onAudioThread([&] { return plugin_->start_processing(plugin_); }), "processing was refused");
    else onAudioThread([&] { plugin_->stop_processing(plugin_); });
  }

  bool process(const BlockCall& call, std::vector<Report>& reports) override {
    require(isActive(), "the plugin is not active");
    setProcessing(services_.processWanted.exchange(false) || !asleep_ || !call.events.empty());
    if (!processing_) {
      BlockBuffers(call, {}).silence();
      return true;
    }

    const ClapInput input(call.events, call.start, call.frames);
    ClapOutput output(call, habits, ledger_, reports);
    BlockBuffers buffers(call, habits);
    clap_event_transport_t transport{};
    transport.header = {sizeof transport, 0, CLAP_CORE_EVENT_SPACE_ID, CLAP_EVENT_TRANSPORT, 0};
    transport.flags = call.transport.rolling ? CLAP_TRANSPORT_IS_PLAYING : 0;
    if (call.transport.bpm > 0) transport.flags |= CLAP_TRANSPORT_HAS_TEMPO | CLAP_TRANSPORT_HAS_BEATS_TIMELINE;
    transport.tempo = call.transport.bpm;
    transport.song_pos_beats = static_cast<clap_beattime>(call.transport.beats * CLAP_BEATTIME_FACTOR);
    // The plugin has to overwrite this mask.
    std::vector<clap_audio_buffer_t> ports{{buffers.floats(), buffers.doubles(), 2, 0, 0b11}};
    for (size_t at = 0; at < call.extraChannels.size(); at += 2)
      ports.push_back({&call.extraChannels[at], nullptr, 2, 0, 0b11});
    const auto portCount = static_cast<uint32_t>(ports.size());
    const clap_event_transport_t* lentTransport = habits.has(Habit::LendsNothing) ? nullptr : &transport;
    const clap_process_t block{-1, call.frames, lentTransport, nullptr,     ports.data(),
                               0,  portCount,   &input.list,   &output.list};
    const clap_process_status status = onAudioThread([&] { return plugin_->process(plugin_, &block); });
    require((status != CLAP_PROCESS_ERROR) == !buffers.doubles(), "processing failed, or 64 bits were not refused");
    buffers.record();
    asleep_ = habits.has(Habit::Sleeps) && status == CLAP_PROCESS_SLEEP;

    if (services_.tailChanged.exchange(false) || habits.has(Habit::LendsNothing)) knownTailFrames_ = tailFrames();
    // Beside a run on another thread, a state may be loaded after any block has ended.
    require(knownTailFrames_ == tailFrames() || !isMainThread(), "the tail changed, and the host was not told");
    for (size_t at = 1; at < ports.size(); at++) checkExtraSilence(call, at - 1, ports[at].constant_mask);
    return ports[0].constant_mask == 0b11;
  }

  template <class Extension>
  const Extension* extension(const char* id) const {
    return extensionOf<Extension>(plugin_, id);
  }

  std::string path_;
  ClapServices services_{*this};
  ClapLedger ledger_;
  const clap_plugin_t* plugin_ = nullptr;
  const clap_plugin_params_t* params_ = nullptr;
  const PluginTail* tail_ = nullptr;
  bool processing_ = false;
  bool asleep_ = false;
  uint32_t knownTailFrames_ = 0;
};

}  // namespace

std::unique_ptr<HostedPlugin> openClap(const std::string& path, Habits habits) {
  return std::make_unique<ClapHost>(path, habits);
}
