#pragma once

#include <travesty/audio_processor.h>
#include <travesty/component.h>
#include <travesty/edit_controller.h>
#include <travesty/unit.h>
#include <travesty/view.h>

#include <array>
#include <atomic>

#include "core/core.h"
#include "core/output-bus.h"
#include "vst3/com.h"
#include "vst3/interfaces.h"
#include "vst3/midi-proxy.h"
#include "vst3/notes.h"
#include "vst3/notice-timer.h"
#include "vst3/timeline.h"

namespace foldline::vst3 {

struct View;

/// Processor and controller in one object, which VST3 allows: both need the same core.
struct Instance final : HostLink, Counted<Instance> {
  using Facet = vst3::Facet<Instance>;
  static constexpr int32_t kUnknown = -1;

  /// `factoryLoop` is the run loop that the host has lent to the factory, or null.
  explicit Instance(v3_run_loop** factoryLoop);

  static Instance& of(void* self) { return Facet::ownerOf(self); }

  // [any thread]
  void* findInterface(const v3_tuid iid);

  // [main thread] Hosts may call these for the component, the controller or both.
  static v3_result V3_API initialize(void* self, v3_funknown** context);
  static v3_result V3_API terminate(void* self);

  void beginEdit(const Param& param) override;
  void performEdit(const Param& param, double value) override;
  void endEdit(const Param& param) override;
  void notify(uint32_t notices) override;
  HostMenu menuFor(const Param& param, MenuPlace place) override;

  // [main thread]
  void deliverNotices();
  /// Counts the present programs as known to the host. Returns whether any was not.
  bool notePrograms();
  /// In a host that lends no run loop the editor runs on another thread, from which the host must not be called. It
  /// hears of all the edits at once when the calls resume.
  void holdHostCalls() { holdingHostCalls_ = true; }
  void resumeHostCalls();

  Facet component;
  Facet processor;
  Facet contextRequirements;
  Facet controller;
  Facet midiMapping;
  Facet units;
  Facet noteExpressions;
  Facet physicalUi;

  Core core{*this};

  // [main thread]
  Reference<v3_component_handler> handler;
  NoticeTimer noticeTimer{[this] { deliverNotices(); }};
  View* attachedView = nullptr;
  double sampleRate = 48000;
  /// The rate of the last activation, or 0 while inactive.
  double activeSampleRate = 0;

  // [audio thread]
  Timeline timeline;
  Notes notes{core.player()};

  // [any thread]
  /// From the first block with frames until processing is switched off.
  std::atomic<bool> running{false};
  std::atomic<bool> resetDue{false};
  /// Not every host activates the buses that it uses, so this one is on until it is switched off.
  std::atomic<bool> sysexBusActive{true};
  ActiveOutputs activeOutputs{1};
  /// What the host last read, or `kUnknown` if it has not asked since it was told of a change.
  std::atomic<int64_t> knownTailFrames{kUnknown};
  /// By channel: the program that the host has last heard of.
  std::array<std::atomic<int32_t>, kChannelCount> knownPrograms{};
  /// By channel, until a block has been played: what the host was shown when it saved the project, or `kUnknown`.
  std::array<std::atomic<int32_t>, kChannelCount> savedPrograms{};

 private:
  friend Counted;
  ~Instance() = default;
  bool mayCallHost(uint32_t noticesIfNot);

  Reference<v3_run_loop> factoryLoop_;
  std::atomic<bool> holdingHostCalls_{false};
  std::atomic<uint32_t> heldNotices_{0};
};

extern const PluginVtable<v3_component> kComponent;
extern const Vtable<v3_audio_processor> kProcessor;
extern const Vtable<v3_process_context_requirements> kContextRequirements;
extern const PluginVtable<v3_edit_controller> kController;
extern const Vtable<v3_midi_mapping> kMidiMapping;
extern const Vtable<v3_unit_information> kUnits;
extern const Vtable<NoteExpressionController> kNoteExpressions;
extern const Vtable<PhysicalUiMapping> kPhysicalUi;

v3_result V3_API process(void* self, v3_process_data* data);

/// Unit IDs are permanent as long as a group keeps its path.
int32_t groupUnitId(uint32_t group);
int32_t channelUnitId(uint8_t channel);
int32_t programListId(int32_t channel);

}  // namespace foldline::vst3
