// Passes MIDI as Cubase does: controllers through IMidiMapping, and program changes through the channel's unit.
#include <travesty/component.h>
#include <travesty/factory.h>
#include <travesty/unit.h>

#include <cstdio>
#include <cstdlib>
#include <filesystem>
#include <map>
#include <utility>

#include "vst3-editor.h"

namespace {

v3_plugin_factory** factoryOf(const std::string& path) {
  static std::map<std::string, v3_plugin_factory**> factories;
  if (!factories[path]) {
#ifdef _WIN32
    require(reinterpret_cast<bool (*)()>(findSymbol(path, "InitDll"))(), "the library did not start");
#else
    require(reinterpret_cast<bool (*)(void*)>(findSymbol(path, "ModuleEntry"))(nullptr), "the library did not start");
#endif
    factories[path] = reinterpret_cast<v3_plugin_factory** (*)()>(findSymbol(path, "GetPluginFactory"))();
  }
  return factories[path];
}

std::string toUtf8(const int16_t* text) {
  std::u16string units;
  for (; *text != 0; text++) units += static_cast<char16_t>(*text);
  const std::u8string utf8 = std::filesystem::path(units).u8string();
  return {utf8.begin(), utf8.end()};
}

std::vector<int16_t> toUtf16(const std::string& text) {
  const std::u16string units = std::filesystem::path(std::u8string(text.begin(), text.end())).u16string();
  return {units.c_str(), units.c_str() + units.size() + 1};
}

/// One of the plugin's interfaces.
template <class Methods>
struct Interface {
  Methods** object = nullptr;

  template <class Method, class... Args>
  auto operator()(Method Methods::*method, Args... args) const {
    return (v3_cpp_obj(object)->*method)(object, args...);
  }
};

class Vst3Host final : public HostedPlugin {
 public:
  explicit Vst3Host(const std::string& path) {
    const Interface<v3_plugin_factory> factory{factoryOf(path)};
    v3_class_info info{};
    require(factory(&v3_plugin_factory::get_class_info, 0, &info) == V3_OK, "the factory has no class");
    const v3_result created = factory(&v3_plugin_factory::create_instance, info.class_id, v3_component_iid,
                                      reinterpret_cast<void**>(&component_.object));
    require(created == V3_OK, "the plugin was not created");
    context_.offeredId = v3_run_loop_iid;
    context_.offered = &runLoop_;
    require(v3_cpp_obj_initialize(component_.object, context_.as<v3_funknown>()) == V3_OK, "the plugin did not start");
    query(v3_audio_processor_iid, processor_);
    query(v3_edit_controller_iid, controller_);
    query(v3_midi_mapping_iid, mapping_);
    query(v3_unit_information_iid, units_);
    controller_(&v3_edit_controller::set_component_handler, handler_.as<v3_component_handler>());
    v3_speaker_arrangement stereo = V3_SPEAKER_L | V3_SPEAKER_R;
    require(processor_(&v3_audio_processor::set_bus_arrangements, nullptr, 0, &stereo, 1) == V3_OK,
            "stereo was refused");
  }

  ~Vst3Host() override {
    deactivate();
    v3_cpp_obj_terminate(component_.object);
    // Like a careless host, this one removes an open editor only now.
    editor.reset();
    v3_cpp_obj_unref(processor_.object);
    v3_cpp_obj_unref(controller_.object);
    v3_cpp_obj_unref(mapping_.object);
    v3_cpp_obj_unref(units_.object);
    const uint32_t left = v3_cpp_obj_unref(component_.object);
    if (left + handler_.references + handler_.dirty.references + runLoop_.references + runLoop_.timers.size() != 0) {
      std::fputs("The VST3 plugin left a reference or a timer behind.\n", stderr);
      std::abort();
    }
  }

  bool activate(double sampleRate, uint32_t maxFrames, bool offline) override {
    mode_ = offline ? V3_OFFLINE : V3_REALTIME;
    v3_process_setup setup{mode_, V3_SAMPLE_32, static_cast<int32_t>(maxFrames), sampleRate};
    active_ = processor_(&v3_audio_processor::setup_processing, &setup) == V3_OK &&
              component_(&v3_component::set_active, true) == V3_OK;
    return active_ && setProcessing(true) == V3_OK;
  }

  void deactivate() override {
    if (!std::exchange(active_, false)) return;
    setProcessing(false);
    component_(&v3_component::set_active, false);
  }

  void reset() override {
    for (const bool processing : {false, true}) setProcessing(processing);
  }

  uint32_t latencyFrames() override { return processor_(&v3_audio_processor::get_latency_samples); }
  uint32_t tailFrames() override { return processor_(&v3_audio_processor::get_tail_samples); }

  void setParams(std::span<Event> events) override {
    for (const Event& event : events)
      controller_(&v3_edit_controller::set_parameter_normalised, event.id, toNormalized(event.id, event.value));
  }

  std::vector<Report> idle() override {
    for (v3_timer_handler** timer : runLoop_.timers) v3_cpp_obj(timer)->on_timer(timer);
    return std::exchange(handler_.reports, {});
  }

  void createEditor(TimerSource timers) override {
    runLoop_.refuses = timers == TimerSource::None;
    editor = std::make_unique<Vst3Editor>(controller_(&v3_edit_controller::create_view, "editor"),
                                          timers == TimerSource::Usual ? &runLoop_ : nullptr);
  }

  bool save(StateStream& stream) override {
    return component_(&v3_component::get_state, Stream(stream).as<v3_bstream>()) == V3_OK;
  }

  bool load(StateStream& stream) override {
    if (component_(&v3_component::set_state, Stream(stream).as<v3_bstream>()) != V3_OK) return false;
    stream.position = 0;
    return controller_(&v3_edit_controller::set_component_state, Stream(stream).as<v3_bstream>()) == V3_OK;
  }

  std::vector<ParamInfo> params() override {
    const std::map<int32_t, std::string> paths = unitPaths();
    std::vector<ParamInfo> all;
    for (const v3_param_info& info : paramInfos()) {
      const auto has = [&](int32_t flag) { return (info.flags & flag) != 0; };
      const v3_param_id id = info.param_id;
      all.push_back({id, toUtf8(info.title), paths.at(info.unit_id), toPlain(id, 0), toPlain(id, 1),
                     toPlain(id, info.default_normalised_value), info.step_count > 0, has(V3_PARAM_IS_LIST),
                     has(V3_PARAM_CAN_AUTOMATE), has(V3_PARAM_IS_HIDDEN)});
    }
    return all;
  }

  double value(uint32_t id) override {
    return toPlain(id, controller_(&v3_edit_controller::get_parameter_normalised, id));
  }

  std::optional<std::string> format(uint32_t id, double value) override {
    v3_str_128 text = {};
    if (controller_(&v3_edit_controller::get_parameter_string_for_value, id, toNormalized(id, value), text) != V3_OK)
      return std::nullopt;
    return toUtf8(text);
  }

  std::optional<double> parse(uint32_t id, const std::string& text) override {
    double normalized = 0;
    if (controller_(&v3_edit_controller::get_parameter_value_for_string, id, toUtf16(text).data(), &normalized) !=
        V3_OK)
      return std::nullopt;
    return toPlain(id, normalized);
  }

 private:
  template <class Methods>
  void query(const v3_tuid iid, Interface<Methods>& found) {
    require(v3_cpp_obj_query_interface(component_.object, iid, &found.object) == V3_OK, "an interface is missing");
  }

  v3_result setProcessing(bool processing) {
    return watched([&] { return processor_(&v3_audio_processor::set_processing, processing); });
  }

  double toPlain(v3_param_id id, double value) const {
    return controller_(&v3_edit_controller::normalised_parameter_to_plain, id, value);
  }
  double toNormalized(v3_param_id id, double value) const {
    return controller_(&v3_edit_controller::plain_parameter_to_normalised, id, value);
  }

  std::vector<v3_param_info> paramInfos() const {
    std::vector<v3_param_info> infos(static_cast<size_t>(controller_(&v3_edit_controller::get_parameter_count)));
    int32_t index = 0;
    for (v3_param_info& info : infos)
      require(controller_(&v3_edit_controller::get_parameter_info, index++, &info) == V3_OK,
              "a listed parameter has no info");
    return infos;
  }

  std::map<int32_t, std::string> unitPaths() const {
    std::map<int32_t, std::string> paths;
    for (int32_t index = 0; index < units_(&v3_unit_information::get_unit_count); index++) {
      v3_unit_info unit{};
      require(units_(&v3_unit_information::get_unit_info, index, &unit) == V3_OK, "a listed unit has no info");
      const std::string parent = unit.parent_unit_id <= 0 ? "" : paths.at(unit.parent_unit_id) + "/";
      require(paths.emplace(unit.id, unit.id == 0 ? "" : parent + toUtf8(unit.name)).second, "two units share an ID");
    }
    return paths;
  }

  v3_param_id programParam(int32_t channel) {
    if (programParams_.empty()) {
      for (const v3_param_info& info : paramInfos()) {
        if (info.flags & V3_PARAM_PROGRAM_CHANGE) programParams_[info.unit_id] = info.param_id;
      }
    }
    int32_t unit = 0;
    require(units_(&v3_unit_information::get_unit_by_bus, V3_EVENT, V3_INPUT, 0, channel, &unit) == V3_OK,
            "a channel has no unit");
    return programParams_.at(unit);
  }

  v3_param_id controllerParam(int16_t channel, int16_t controller) const {
    v3_param_id id = 0;
    require(mapping_(&v3_midi_mapping::get_midi_controller_assignment, 0, channel, controller, &id) == V3_OK,
            "a controller is not mapped");
    return id;
  }

  void addMidi(const ByteVector& midi, int32_t offset, Vst3Input& input) {
    const auto channel = static_cast<int16_t>(midi[0] & 0x0F);
    const float amount = static_cast<float>(midi[2]) / 127;
    switch (midi[0] & 0xF0) {
      case 0x80: input.addEvent(V3_EVENT_NOTE_OFF, offset).note_off = {channel, midi[1], amount, -1, 0}; break;
      case 0x90: input.addEvent(V3_EVENT_NOTE_ON, offset).note_on = {channel, midi[1], 0, amount, 0, -1}; break;
      case 0xA0: input.addEvent(V3_EVENT_POLY_PRESSURE, offset).poly_pressure = {channel, midi[1], amount, -1}; break;
      case 0xB0: input.params.addPoint(controllerParam(channel, midi[1]), offset, amount); break;
      case 0xC0: input.params.addPoint(programParam(channel), offset, static_cast<float>(midi[1]) / 127); break;
      case 0xD0: input.params.addPoint(controllerParam(channel, 128), offset, static_cast<float>(midi[1]) / 127); break;
      case 0xE0:
        input.params.addPoint(controllerParam(channel, 129), offset,
                              static_cast<float>(midi[1] | midi[2] << 7) / 16383);
        break;
      default: break;
    }
  }

  void add(const Event& event, int32_t offset, Vst3Input& input) {
    const ByteVector& bytes = event.bytes;
    const auto velocity = static_cast<float>(event.value);
    switch (event.kind) {
      case EventKind::Midi: addMidi(bytes, offset, input); break;
      case EventKind::Sysex:
        input.addEvent(V3_EVENT_DATA, offset).data = {static_cast<uint32_t>(bytes.size()), 0, bytes.data()};
        break;
      case EventKind::Param: input.params.addPoint(event.id, offset, toNormalized(event.id, event.value)); break;
      case EventKind::SinglePrecisionParam:
        input.params.addPoint(event.id, offset, static_cast<float>(toNormalized(event.id, event.value)));
        break;
      case EventKind::NoteOn:
        input.addEvent(V3_EVENT_NOTE_ON, offset).note_on = {event.channel, event.key, 0, velocity, 0, event.noteId};
        break;
      case EventKind::NoteOff:
        input.addEvent(V3_EVENT_NOTE_OFF, offset).note_off = {event.channel, event.key, 0, event.noteId, 0};
        break;
      case EventKind::LegacyProgram:
        input.addEvent(V3_EVENT_LEGACY_MIDI_CC_OUT, offset).midi_cc_out = {130, static_cast<int8_t>(event.channel),
                                                                           static_cast<int8_t>(event.value), 0};
        break;
      case EventKind::Transport: break;
      default: throw std::runtime_error("VST3 has no such event");
    }
  }

  bool process(const BlockCall& call, std::vector<Report>& reports) override {
    require(active_, "the plugin is not active");
    Vst3Input input;
    for (const Event& event : call.events)
      add(event, call.frames == 0 ? 0 : static_cast<int32_t>(event.frame - call.start), input);

    EventList sent;
    ParamChanges changed;
    v3_process_context context{};
    context.state = call.rolling ? V3_PROCESS_CTX_PLAYING : 0;
    v3_audio_bus_buffers bus{2, 0, {call.channels}};
    v3_process_data data{mode_,
                         V3_SAMPLE_32,
                         static_cast<int32_t>(call.frames),
                         0,
                         call.channels ? 1 : 0,
                         nullptr,
                         call.channels ? &bus : nullptr,
                         input.params.as<v3_param_changes>(),
                         changed.as<v3_param_changes>(),
                         input.events.as<v3_event_list>(),
                         sent.as<v3_event_list>(),
                         call.channels ? &context : nullptr};
    require(watched([&] { return processor_(&v3_audio_processor::process, &data); }) == V3_OK, "processing failed");

    // Like real hosts, this one reads the bytes only after the call.
    for (const v3_event& event : sent.events) {
      require(event.type == V3_EVENT_DATA, "an event other than SysEx was sent");
      const uint32_t frame = call.start + static_cast<uint32_t>(event.sample_offset);
      reports.push_back({ReportKind::Sysex, frame, 0, 0, {event.data.bytes, event.data.bytes + event.data.size}});
    }
    for (const PointQueue& queue : changed.queues) {
      for (const auto& [offset, normalized] : queue.points) {
        reports.push_back({ReportKind::Param, call.start + static_cast<uint32_t>(offset), static_cast<double>(queue.id),
                           toPlain(queue.id, normalized)});
      }
    }
    return bus.channel_silence_bitset == 0b11;
  }

  Lent context_;
  RunLoop runLoop_;
  EditHandler handler_;
  Interface<v3_component> component_;
  Interface<v3_audio_processor> processor_;
  Interface<v3_edit_controller> controller_;
  Interface<v3_midi_mapping> mapping_;
  Interface<v3_unit_information> units_;
  std::map<int32_t, v3_param_id> programParams_;
  int32_t mode_ = V3_REALTIME;
  bool active_ = false;
};

}  // namespace

std::unique_ptr<HostedPlugin> openVst3(const std::string& path) { return std::make_unique<Vst3Host>(path); }
