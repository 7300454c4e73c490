#pragma once

#include <clap/ext/gui.h>
#include <clap/ext/timer-support.h>

#include <memory>

#include "editor/editor.h"
#include "editor/system.h"
#include "editor/ticker.h"

namespace foldline::clap {

/// The editor, from `create` to `destroy`, and what makes it tick. [main thread]
class Gui {
 public:
  Gui(const clap_plugin_t* plugin, const clap_host_t* host, Core& core) : editor(core), plugin_(plugin), host_(host) {}
  ~Gui();
  Gui(const Gui&) = delete;
  Gui& operator=(const Gui&) = delete;

  bool open(uintptr_t parentWindow);
  bool setScale(double scale);
  void tick();

  Editor editor;

 private:
  void startTicking();
  bool askHostToResize() const;

  const clap_plugin_t* plugin_;
  const clap_host_t* host_;
  bool isOpen_ = false;
  std::unique_ptr<MainThreadTimer> systemTimer_;
  /// Null unless `timerId_` is registered with it.
  const clap_host_timer_support_t* timers_ = nullptr;
  clap_id timerId_ = CLAP_INVALID_ID;
  std::unique_ptr<Ticker> ticker_;
};

/// Gives the editor its turn, if there is one. [main thread]
void tickGui(const clap_plugin_t* plugin);

extern const clap_plugin_gui_t kGui;
extern const clap_plugin_timer_support_t kTimerSupport;

}  // namespace foldline::clap
