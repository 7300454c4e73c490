#pragma once

#include <clap/ext/gui.h>

#include "hosted-plugin.h"

class ClapEditor final : public HostedEditor {
 public:
  ClapEditor(const clap_plugin_t* plugin, const clap_plugin_gui_t* gui) : plugin_(plugin), gui_(gui) {
    require(gui_->is_api_supported(plugin_, kClapWindowApi, false),
            "the editor does not support this system's windows");
    require(gui_->create(plugin_, kClapWindowApi, false), "the editor was not created");
  }

  ~ClapEditor() override {
    if (!abandoned) gui_->destroy(plugin_);
  }

  void attach(uintptr_t parentWindow) override {
    clap_window_t window{kClapWindowApi, {}};
    window.uptr = parentWindow;
    require(gui_->set_parent(plugin_, &window) && gui_->show(plugin_), "the editor did not open");
  }

  void setScale(double scale) override { require(gui_->set_scale(plugin_, scale), "the scale was refused"); }

  void resize(WindowSize wanted) override {
    require(gui_->can_resize(plugin_) && gui_->adjust_size(plugin_, &wanted.width, &wanted.height) &&
                gui_->set_size(plugin_, wanted.width, wanted.height),
            "the editor was not resized");
  }

  WindowSize size() override {
    WindowSize present{};
    require(gui_->get_size(plugin_, &present.width, &present.height), "the editor has no size");
    return present;
  }

  /// Like a careless host, this one then destroys the plugin with its editor open.
  bool abandoned = false;

 private:
  const clap_plugin_t* plugin_;
  const clap_plugin_gui_t* gui_;
};
