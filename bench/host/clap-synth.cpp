#include "clap-synth.h"

#include <clap/entry.h>
#include <clap/ext/state.h>
#include <clap/plugin-factory.h>

#include <algorithm>

namespace {

void ignoreRequest(const clap_host_t*) {}
const void* noExtension(const clap_host_t*, const char*) { return nullptr; }

const clap_host_t kHost{CLAP_VERSION_INIT, nullptr,       "Benchmark",   "",           "", "1",
                        noExtension,       ignoreRequest, ignoreRequest, ignoreRequest};

const clap_plugin_factory_t* factoryIn(const std::string& path) {
  const auto* entry = static_cast<const clap_plugin_entry_t*>(findSymbol(path, "clap_entry"));
  require(entry->init(path.c_str()), "The plugin did not start");
  return static_cast<const clap_plugin_factory_t*>(entry->get_factory(CLAP_PLUGIN_FACTORY_ID));
}

int64_t readState(const clap_istream_t* stream, void* to, uint64_t wanted) {
  auto& rest = *static_cast<std::span<const uint8_t>*>(stream->ctx);
  const size_t count = std::min<size_t>(wanted, rest.size());
  std::copy_n(rest.begin(), count, static_cast<uint8_t*>(to));
  rest = rest.subspan(count);
  return static_cast<int64_t>(count);
}

clap_event_header_t header(uint32_t size, uint32_t frame, uint16_t type) {
  return {size, frame, CLAP_CORE_EVENT_SPACE_ID, type, 0};
}

}  // namespace

ClapSynth::ClapSynth(const std::string& path, std::span<const uint8_t> state) {
  static const clap_plugin_factory_t* const factory = factoryIn(path);
  plugin_ = factory->create_plugin(factory, &kHost, "org.foldline.foldline");
  require(plugin_ != nullptr && plugin_->init(plugin_), "The plugin was not created");
  if (!state.empty()) {
    const clap_istream_t stream{&state, readState};
    const auto* extension = static_cast<const clap_plugin_state_t*>(plugin_->get_extension(plugin_, CLAP_EXT_STATE));
    require(extension->load(plugin_, &stream), "The plugin refused the state");
  }
  require(plugin_->activate(plugin_, kSampleRate, 1, kMostFrames) && plugin_->start_processing(plugin_),
          "The plugin was not activated");
}

ClapSynth::~ClapSynth() {
  plugin_->stop_processing(plugin_);
  plugin_->deactivate(plugin_);
  plugin_->destroy(plugin_);
}

void ClapSynth::selectProgram(uint8_t program) {
  plugin_->reset(plugin_);
  midi(0xc0, program, 0);
}

void ClapSynth::midi(uint8_t status, uint8_t data1, uint8_t data2) {
  events_.push_back({.midi = {header(sizeof(clap_event_midi_t), 0, CLAP_EVENT_MIDI), 0, {status, data1, data2}}});
}

void ClapSynth::sysex(std::span<const uint8_t> bytes) {
  events_.push_back({.sysex = {header(sizeof(clap_event_midi_sysex_t), 0, CLAP_EVENT_MIDI_SYSEX), 0, bytes.data(),
                               static_cast<uint32_t>(bytes.size())}});
}

void ClapSynth::setParam(uint32_t frame, uint32_t id, double value) {
  events_.push_back({.param = {header(sizeof(clap_event_param_value_t), frame, CLAP_EVENT_PARAM_VALUE), id, nullptr, -1,
                               -1, -1, -1, value}});
}

void ClapSynth::process(uint32_t frames) {
  const clap_input_events_t input{this,
                                  [](const clap_input_events_t* list) {
                                    return static_cast<uint32_t>(static_cast<ClapSynth*>(list->ctx)->events_.size());
                                  },
                                  [](const clap_input_events_t* list, uint32_t index) -> const clap_event_header_t* {
                                    return &static_cast<ClapSynth*>(list->ctx)->events_[index].header;
                                  }};
  const clap_output_events_t output{this, [](const clap_output_events_t* list, const clap_event_header_t* event) {
                                      if (event->type == CLAP_EVENT_MIDI_SYSEX)
                                        static_cast<ClapSynth*>(list->ctx)->replies++;
                                      return true;
                                    }};
  std::array<float*, 2> channels{left.data(), right_.data()};
  clap_audio_buffer_t buffer{channels.data(), nullptr, 2, 0, 0};
  const clap_process_t call{-1, frames, nullptr, nullptr, &buffer, 0, 1, &input, &output};
  require(plugin_->process(plugin_, &call) != CLAP_PROCESS_ERROR, "The plugin failed to process");
  events_.clear();
}
