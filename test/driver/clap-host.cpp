#include <clap/entry.h>
#include <clap/ext/latency.h>
#include <clap/ext/params.h>
#include <clap/ext/state.h>
#include <clap/ext/timer-support.h>
#include <clap/plugin-factory.h>

#include <atomic>
#include <map>
#include <utility>

#include "clap-editor.h"
#include "clap-events.h"
#include "hosted-plugin.h"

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
constexpr clap_id kTimerId = 7;

const clap_plugin_factory_t* factoryOf(const std::string& path) {
  static std::map<std::string, const clap_plugin_factory_t*> factories;
  if (!factories[path]) {
    const auto* entry = static_cast<const clap_plugin_entry_t*>(findSymbol(path, "clap_entry"));
    require(entry->init(path.c_str()), "the library did not start");
    factories[path] = static_cast<const clap_plugin_factory_t*>(entry->get_factory(CLAP_PLUGIN_FACTORY_ID));
  }
  return factories[path];
}

class ClapHost final : public HostedPlugin {
 public:
  explicit ClapHost(const std::string& path) {
    const clap_plugin_factory_t* factory = factoryOf(path);
    plugin_ = factory->create_plugin(factory, &host_, "org.foldline.foldline");
    require(plugin_ && plugin_->init(plugin_), "the plugin was not created");
    params_ = extension<clap_plugin_params_t>(CLAP_EXT_PARAMS);
  }

  ~ClapHost() override {
    deactivate();
    if (editor) static_cast<ClapEditor&>(*editor).abandoned = true;
    plugin_->destroy(plugin_);
    if (timerRuns_) std::abort();
  }

  bool activate(double sampleRate, uint32_t maxFrames, bool offline) override {
    require(extension<PluginRender>("clap.render")->set(plugin_, offline), "the render mode was refused");
    active_ = plugin_->activate(plugin_, sampleRate, 1, maxFrames);
    return active_ && watched([&] { return plugin_->start_processing(plugin_); });
  }

  void deactivate() override {
    if (!std::exchange(active_, false)) return;
    watched([&] { plugin_->stop_processing(plugin_); });
    plugin_->deactivate(plugin_);
  }

  void reset() override {
    watched([&] { plugin_->reset(plugin_); });
  }
  uint32_t latencyFrames() override { return extension<clap_plugin_latency_t>(CLAP_EXT_LATENCY)->get(plugin_); }
  uint32_t tailFrames() override { return extension<PluginTail>("clap.tail")->get(plugin_); }

  void setParams(std::span<Event> events) override {
    const ClapInput input(events, 0, 0);
    ClapOutput output(0, 0, mainReports_);
    watched([&] { params_->flush(plugin_, &input.list, &output.list); });
  }

  std::vector<Report> idle() override {
    if (callbackWanted_.exchange(false)) plugin_->on_main_thread(plugin_);
    if (timerRuns_) extension<clap_plugin_timer_support_t>(CLAP_EXT_TIMER_SUPPORT)->on_timer(plugin_, kTimerId);
    if (flushWanted_.exchange(false)) setParams({});
    return std::exchange(mainReports_, {});
  }

  void createEditor(TimerSource timers) override {
    lendsTimer_ = timers == TimerSource::Usual;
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

 private:
  bool process(const BlockCall& call, std::vector<Report>& reports) override {
    require(active_, "the plugin is not active");
    const ClapInput input(call.events, call.start, call.frames);
    ClapOutput output(call.start, call.frames, reports);
    clap_event_transport_t transport{};
    transport.header = {sizeof transport, 0, CLAP_CORE_EVENT_SPACE_ID, CLAP_EVENT_TRANSPORT, 0};
    transport.flags = call.rolling ? CLAP_TRANSPORT_IS_PLAYING : 0;
    clap_audio_buffer_t port{call.channels, nullptr, 2, 0, 0};
    const clap_process_t block{-1, call.frames, &transport, nullptr, &port, 0, 1, &input.list, &output.list};
    require(watched([&] { return plugin_->process(plugin_, &block); }) != CLAP_PROCESS_ERROR, "processing failed");
    require(output.inOrder, "output events are out of order or outside the block");
    return port.constant_mask == 0b11;
  }

  template <class Extension>
  const Extension* extension(const char* id) const {
    const void* found = plugin_->get_extension(plugin_, id);
    require(found != nullptr, "an extension is missing");
    return static_cast<const Extension*>(found);
  }

  static ClapHost& of(const clap_host_t* host) { return *static_cast<ClapHost*>(host->host_data); }
  static void ignore(const clap_host_t*) {}
  static void requestCallback(const clap_host_t* host) { of(host).callbackWanted_ = true; }
  static void markDirty(const clap_host_t* host) { of(host).mainReports_.push_back({ReportKind::Dirty}); }

  static void rescan(const clap_host_t* host, clap_param_rescan_flags flags) {
    if (flags & CLAP_PARAM_RESCAN_VALUES) of(host).mainReports_.push_back({ReportKind::RescanValues});
    if (flags & CLAP_PARAM_RESCAN_TEXT) of(host).mainReports_.push_back({ReportKind::RescanTexts});
  }

  static void requestFlush(const clap_host_t* host) { of(host).flushWanted_ = true; }

  static bool registerTimer(const clap_host_t* host, uint32_t, clap_id* id) {
    *id = kTimerId;
    return !std::exchange(of(host).timerRuns_, true);
  }

  static bool unregisterTimer(const clap_host_t* host, clap_id id) {
    return id == kTimerId && std::exchange(of(host).timerRuns_, false);
  }

  static bool requestResize(const clap_host_t* host, uint32_t width, uint32_t height) {
    of(host).editor->requestedSize = {width, height};
    return true;
  }

  static const void* hostExtension(const clap_host_t* host, const char* id) {
    static const clap_host_timer_support_t kTimers{registerTimer, unregisterTimer};
    static const clap_host_gui_t kGui{ignore, requestResize, nullptr, nullptr, nullptr};
    static const clap_host_params_t kParams{rescan, [](const clap_host_t*, clap_id, clap_param_clear_flags) {},
                                            requestFlush};
    static const clap_host_state_t kState{markDirty};
    if (std::string_view(id) == CLAP_EXT_TIMER_SUPPORT && of(host).lendsTimer_) return &kTimers;
    if (std::string_view(id) == CLAP_EXT_GUI) return &kGui;
    if (std::string_view(id) == CLAP_EXT_PARAMS) return &kParams;
    return std::string_view(id) == CLAP_EXT_STATE ? &kState : nullptr;
  }

  clap_host_t host_{CLAP_VERSION_INIT, this, "Foldline test driver", "", "", "1", hostExtension, ignore, ignore,
                    requestCallback};
  const clap_plugin_t* plugin_ = nullptr;
  const clap_plugin_params_t* params_ = nullptr;
  bool active_ = false;
  bool lendsTimer_ = true;
  bool timerRuns_ = false;
  std::atomic<bool> flushWanted_{false};
  std::atomic<bool> callbackWanted_{false};
  std::vector<Report> mainReports_;
};

}  // namespace

std::unique_ptr<HostedPlugin> openClap(const std::string& path) { return std::make_unique<ClapHost>(path); }
