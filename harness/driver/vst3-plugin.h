// One VST3 instance and its interfaces, from the library's factory to the last reference.
#pragma once

#include <travesty/component.h>
#include <travesty/factory.h>
#include <travesty/unit.h>

#include "vst3-services.h"

/// One of the plugin's interfaces.
template <class Methods>
struct Interface {
  Methods** object = nullptr;

  template <class Method, class... Args>
  auto operator()(Method Methods::*method, Args... args) const {
    return (v3_cpp_obj(object)->*method)(object, args...);
  }
};

inline v3_plugin_factory** newFactory(const std::string& path) {
  static std::set<std::string> started;
  if (!started.contains(path)) {
    require(startVst3Library(path), "the library did not start");
    started.insert(path);
  }
  return reinterpret_cast<v3_plugin_factory** (*)()>(findSymbol(path, "GetPluginFactory"))();
}

class Vst3Plugin {
 public:
  Vst3Plugin(const std::string& path, Habits habits) : factory{newFactory(path)}, habits_(habits) {
    lendRunLoop();
    require(factory(&v3_plugin_factory::get_class_info, 0, &classInfo) == V3_OK, "the factory has no class");
    const v3_result created = factory(&v3_plugin_factory::create_instance, classInfo.class_id, v3_component_iid,
                                      reinterpret_cast<void**>(&component.object));
    require(created == V3_OK, "the plugin was not created");
    query(v3_audio_processor_iid, processor);
    query(v3_edit_controller_iid, controller);
    query(v3_midi_mapping_iid, mapping);
    query(v3_unit_information_iid, units);
    if (habits.has(Habit::InitializesTwice)) {
      initialize();
      terminate();
    }
    initialize();
    setUpBuses();
  }

  Vst3Plugin(const Vst3Plugin&) = delete;
  Vst3Plugin& operator=(const Vst3Plugin&) = delete;

  /// `terminate` comes first.
  ~Vst3Plugin() {
    v3_cpp_obj_unref(processor.object);
    v3_cpp_obj_unref(controller.object);
    v3_cpp_obj_unref(mapping.object);
    v3_cpp_obj_unref(units.object);
    expect(v3_cpp_obj_unref(component.object) == 0, "the plugin outlived the host's last reference");
    v3_cpp_obj_unref(factory.object);
    runLoop.tick();
    expect(runLoop.references + context_.references + factoryContext_.references == 0,
           "the plugin kept a reference to the host's context or run loop");
  }

  void terminate() {
    if (habits_.has(Habit::InitializesTwice)) v3_cpp_obj_terminate(controller.object);
    expect(v3_cpp_obj_terminate(component.object) == V3_OK, "the plugin did not terminate");
    expect(handler.allReferences() == 0, "the plugin kept the handler after terminate");
    expect(!handler.gestures.anyOpen(), "a gesture was still open after terminate");
    expect(runLoop.timers.empty(), "a timer was still running after terminate");
  }

  template <class Methods>
  void query(const v3_tuid iid, Interface<Methods>& found) const {
    require(v3_cpp_obj_query_interface(component.object, iid, &found.object) == V3_OK, "an interface is missing");
  }

  RunLoop runLoop;
  EditHandler handler;
  v3_class_info classInfo{};
  Interface<v3_plugin_factory> factory;
  Interface<v3_component> component;
  Interface<v3_audio_processor> processor;
  Interface<v3_edit_controller> controller;
  Interface<v3_midi_mapping> mapping;
  Interface<v3_unit_information> units;

 private:
  void lendRunLoop() {
    if (!kLendsRunLoop || habits_.has(Habit::LendsNothing)) return;
    Lent& lender = habits_.has(Habit::LoopFromFactory) ? factoryContext_ : context_;
    lender.offeredId = v3_run_loop_iid;
    lender.offered = &runLoop;
    Interface<v3_plugin_factory_3> newest;
    require(v3_cpp_obj_query_interface(factory.object, v3_plugin_factory_3_iid, &newest.object) == V3_OK,
            "the factory takes no context");
    newest(&v3_plugin_factory_3::set_host_context, factoryContext_.as<v3_funknown>());
    v3_cpp_obj_unref(newest.object);
  }

  void initialize() {
    v3_funknown** context = habits_.has(Habit::LendsNothing) ? nullptr : context_.as<v3_funknown>();
    require(v3_cpp_obj_initialize(component.object, context) == V3_OK, "the plugin did not start");
    if (habits_.has(Habit::InitializesTwice))
      require(v3_cpp_obj_initialize(controller.object, context) == V3_OK, "the controller did not start");
    if (context) controller(&v3_edit_controller::set_component_handler, handler.as<v3_component_handler>());
  }

  /// The host relies on what it checks here.
  void setUpBuses() const {
    v3_speaker_arrangement stereo = V3_SPEAKER_L | V3_SPEAKER_R;
    require(processor(&v3_audio_processor::set_bus_arrangements, nullptr, 0, &stereo, 1) == V3_OK,
            "stereo was refused");
    require(component(&v3_component::get_bus_count, V3_AUDIO, V3_INPUT) == 0, "there is an audio input");
    activateBus(V3_AUDIO, V3_OUTPUT, 2, !habits_.has(Habit::NoBuffers));
    activateBus(V3_EVENT, V3_INPUT, 16, true);
    activateBus(V3_EVENT, V3_OUTPUT, 16, !habits_.has(Habit::SysexBusOff));
  }

  void activateBus(int32_t media, int32_t direction, int32_t channelCount, bool active) const {
    v3_bus_info bus{};
    require(component(&v3_component::get_bus_count, media, direction) >= 1 &&
                component(&v3_component::get_bus_info, media, direction, 0, &bus) == V3_OK && bus.media_type == media &&
                bus.direction == direction && bus.channel_count == channelCount && bus.bus_type == V3_MAIN &&
                bus.flags == V3_DEFAULT_ACTIVE && bus.bus_name[0] != 0 &&
                component(&v3_component::activate_bus, media, direction, 0, active) == V3_OK,
            "the first buses are not a stereo output and an event bus each way");
  }

  Habits habits_;
  Lent context_;
  Lent factoryContext_;
};
