// What a CLAP host offers a plugin. Each callback checks the thread and the moment that the specification gives it.
#pragma once

#include <clap/ext/gui.h>
#include <clap/ext/params.h>
#include <clap/ext/state.h>
#include <clap/ext/timer-support.h>

#include <string_view>

#include "clap-menu.h"
#include "clap-presets.h"
#include "hosted-plugin.h"

class ClapServices {
 public:
  enum class Stage { Creating, Inactive, Active, Destroying };
  static constexpr clap_id kTimerId = 7;

  explicit ClapServices(HostedPlugin& owner) : owner_(owner) {}

  const clap_host_t host{CLAP_VERSION_INIT, this,           "Foldline test driver", "", "", "1", getExtension,
                         requestRestart,    requestProcess, requestCallback};

  std::atomic<Stage> stage{Stage::Creating};
  std::atomic<bool> processWanted{false};
  std::atomic<bool> flushWanted{false};
  std::atomic<bool> callbackWanted{false};
  std::atomic<bool> tailChanged{false};
  // [main thread]
  uint32_t voiceChanges = 0;
  bool lendsTimer = true;
  bool timerRuns = false;
  std::vector<Report> reports;

 private:
  /// The layout of two extensions that the headers lack.
  struct HostChanged {
    void(CLAP_ABI* changed)(const clap_host_t*);
  };

  static ClapServices& of(const clap_host_t* host) {
    auto& services = *static_cast<ClapServices*>(host->host_data);
    expect(services.stage != Stage::Creating, "the host was called before init");
    return services;
  }

  /// For a call that the host answers with calls of its own.
  static ClapServices& living(const clap_host_t* host) {
    expect(of(host).stage != Stage::Destroying, "the host was asked for something during destroy");
    return of(host);
  }

  static void report(const clap_host_t* host, ReportKind kind) {
    if (expect(isMainThread(), "a rescan or mark_dirty came from another thread than the main one"))
      living(host).reports.push_back({kind});
  }

  static void requestRestart(const clap_host_t*) { expect(false, "a restart was asked for, which cuts the sound"); }
  static void requestCallback(const clap_host_t* host) { of(host).callbackWanted = true; }
  static void markDirty(const clap_host_t* host) { report(host, ReportKind::Dirty); }

  static void requestProcess(const clap_host_t* host) {
    expect(living(host).stage == Stage::Active, "request_process would switch on an inactive plugin");
    of(host).processWanted = true;
  }

  static void rescan(const clap_host_t* host, clap_param_rescan_flags flags) {
    expect(flags != 0 && flags < CLAP_PARAM_RESCAN_INFO, "a rescan was for something other than values and texts");
    if (flags & CLAP_PARAM_RESCAN_VALUES) report(host, ReportKind::RescanValues);
    if (flags & CLAP_PARAM_RESCAN_TEXT) report(host, ReportKind::RescanTexts);
  }

  static void clear(const clap_host_t*, clap_id, clap_param_clear_flags) { expect(false, "automation was cleared"); }

  static void requestFlush(const clap_host_t* host) {
    expect(!inAudioCall, "request_flush came from the audio thread");
    living(host).flushWanted = true;
  }

  static void changeTail(const clap_host_t* host) {
    if (expect(inAudioCall, "a change of the tail came from another thread than the audio one"))
      of(host).tailChanged = true;
  }

  static void changeVoices(const clap_host_t* host) {
    if (expect(isMainThread(), "a change of the voices came from another thread than the main one"))
      living(host).voiceChanges++;
  }

  static bool isMenuCall(const ClapMenuTarget* target) {
    return expect(isMainThread() && target && target->kind == 1,
                  "a menu was for no parameter, or not on the main thread");
  }

  static bool populateMenu(const clap_host_t* host, const ClapMenuTarget* target, const ClapMenuBuilder* builder) {
    return isMenuCall(target) && !of(host).owner_.habits.has(Habit::KeepsMenuItems) && addMenuItems(builder);
  }

  static bool performMenuItem(const clap_host_t* host, const ClapMenuTarget* target, uint32_t action) {
    if (isMenuCall(target)) of(host).reports.push_back({ReportKind::MenuChoice, 0, 1.0 * target->id, 1.0 * action});
    return true;
  }

  static bool popUpMenu(const clap_host_t* host, const ClapMenuTarget* target, int32_t, int32_t x, int32_t y) {
    if (isMenuCall(target))
      of(host).reports.push_back({ReportKind::MenuPopup, static_cast<uint32_t>(x), 1.0 * target->id, 1.0 * y});
    return true;
  }

  static bool registerTimer(const clap_host_t* host, uint32_t, clap_id* id) {
    *id = kTimerId;
    return expect(isMainThread() && !std::exchange(living(host).timerRuns, true),
                  "a timer was registered twice, or not on the main thread");
  }

  static bool unregisterTimer(const clap_host_t* host, clap_id id) {
    return expect(isMainThread() && id == kTimerId && std::exchange(of(host).timerRuns, false),
                  "an unknown timer was unregistered, or not on the main thread");
  }

  static bool requestResize(const clap_host_t* host, uint32_t width, uint32_t height) {
    HostedEditor* editor = living(host).owner_.editor.get();
    if (!expect(editor != nullptr, "a size was asked for with no editor")) return false;
    editor->requestedSize = {width, height};
    return true;
  }

  static const void* getExtension(const clap_host_t* host, const char* id) {
    static constexpr clap_host_timer_support_t kTimers{registerTimer, unregisterTimer};
    static constexpr clap_host_gui_t kGui{nullptr, requestResize, nullptr, nullptr, nullptr};
    static constexpr clap_host_params_t kParams{rescan, clear, requestFlush};
    static constexpr clap_host_state_t kState{markDirty};
    static constexpr HostChanged kTail{changeTail};
    static constexpr HostChanged kVoices{changeVoices};
    static constexpr ClapHostMenu kMenu{populateMenu, performMenuItem, [](const clap_host_t*) { return true; },
                                        popUpMenu};
    const std::string_view name = id;
    if (of(host).owner_.habits.has(Habit::LendsNothing)) return nullptr;
    if (name == CLAP_EXT_TIMER_SUPPORT && of(host).lendsTimer) return &kTimers;
    if (name == CLAP_EXT_GUI) return &kGui;
    if (name == CLAP_EXT_PARAMS) return &kParams;
    if (name == CLAP_EXT_STATE) return &kState;
    if (name == foldline::clap::kPresetLoadIds[0]) return &clap_presets::kHost;
    if (name == "clap.voice-info") return &kVoices;
    if (name == "clap.context-menu/1") return &kMenu;
    return name == "clap.tail" ? &kTail : nullptr;
  }

  HostedPlugin& owner_;
};
