// Opens and plays a VST3 with the IDs, result codes and structures of Steinberg's SDK, which differ between systems.
// The test driver takes them from the same headers as the plugin, so it would share a mistake in those.
//   sdk-host LIBRARY CLASS-ID SYSEX-FILE SAMPLES-FILE
#include <pluginterfaces/vst/ivstaudioprocessor.h>
#include <pluginterfaces/vst/ivsteditcontroller.h>
#include <pluginterfaces/vst/ivstevents.h>
#include <pluginterfaces/vst/ivsthostapplication.h>
#include <pluginterfaces/vst/ivstunits.h>

#include <array>
#include <fstream>
#include <iostream>
#include <iterator>
#include <pluginterfaces/base/funknown.cpp>  // NOLINT(bugprone-suspicious-include): as a system file it is not linted
#include <stdexcept>
#include <vector>

#ifndef _WIN32
#include <dlfcn.h>
#endif

using namespace Steinberg;
using namespace Steinberg::Vst;

namespace {

constexpr int32 kFrames = 4096;

void require(bool condition, const char* breach) {
  if (!condition) throw std::runtime_error(breach);
}

/// Loaded, started, stopped and unloaded as each system's hosts do it.
class Library {
 public:
#ifdef _WIN32
  explicit Library(const char* path) : handle_(LoadLibraryA(path)) { require(call<bool>("InitDll"), "no start"); }
  void close() { require(call<bool>("ExitDll") && FreeLibrary(handle_), "no end"); }
#else
  explicit Library(const char* path) : handle_(dlopen(path, RTLD_NOW)) {
    require(call<bool>("ModuleEntry", handle_), "no start");
  }
  void close() { require(call<bool>("ModuleExit") && dlclose(handle_) == 0, "no end"); }
#endif

  template <class Result, class... Args>
  Result call(const char* name, Args... args) {
    void* symbol = handle_ ? find(name) : nullptr;
    if (!symbol) throw std::runtime_error(std::string("cannot find ") + name);
    return reinterpret_cast<Result (*)(Args...)>(symbol)(args...);
  }

 private:
#ifdef _WIN32
  void* find(const char* name) { return reinterpret_cast<void*>(GetProcAddress(handle_, name)); }
  HMODULE handle_;
#else
  void* find(const char* name) { return dlsym(handle_, name); }
  void* handle_;
#endif
};

/// An object of the host's that outlives the plugin, and offers no further interface.
template <class Interface>
struct Lent : Interface {
  tresult PLUGIN_API queryInterface(const TUID, void** found) override {
    *found = nullptr;
    return kNoInterface;
  }
  uint32 PLUGIN_API addRef() override { return 1; }
  uint32 PLUGIN_API release() override { return 1; }
};

struct DumpAndNote final : Lent<IEventList> {
  int32 PLUGIN_API getEventCount() override { return 2; }
  tresult PLUGIN_API addEvent(Event&) override { return kNotImplemented; }
  tresult PLUGIN_API getEvent(int32 index, Event& event) override {
    event = {};
    event.sampleOffset = 100 * index;
    event.type = index == 0 ? Event::kDataEvent : Event::kNoteOnEvent;
    if (index == 0) event.data = {static_cast<uint32>(sysex.size()), DataEvent::kMidiSysEx, sysex.data()};
    else event.noteOn = {0, 69, 0, 1, 0, -1};
    return kResultOk;
  }

  std::vector<uint8> sysex;
};

template <class Interface>
IPtr<Interface> query(FUnknown* object, const TUID iid) {
  Interface* found = nullptr;
  require(object->queryInterface(iid, reinterpret_cast<void**>(&found)) == kResultOk, "an interface is missing");
  return owned(found);
}

void describeFactory(IPluginFactory* factory) {
  PClassInfo2 info;
  const auto newer = query<IPluginFactory3>(factory, IPluginFactory3_iid);
  require(newer->getClassInfo2(0, &info) == kResultOk, "there is no class");
  std::array<char, 33> id{};
  FUID::fromTUID(info.cid).toString(id.data());
  std::cout << "class " << id.data() << ", " << info.category << ", " << info.name << ", " << info.subCategories
            << '\n';
  require(newer->getClassInfo2(1, &info) == kInvalidArgument, "a bad index gives the wrong code");
}

void describeController(IComponent* component) {
  query<IMidiMapping>(component, IMidiMapping_iid);
  query<IUnitInfo>(component, IUnitInfo_iid);
  query<FUnknown>(component, FUnknown_iid);
  void* absent = nullptr;
  require(component->queryInterface(IHostApplication_iid, &absent) == kNoInterface, "a refusal has the wrong code");

  const auto controller = query<IEditController>(component, IEditController_iid);
  ParameterInfo info{};
  require(controller->getParameterInfo(0, info) == kResultOk, "there is no parameter");
  std::cout << "parameters " << controller->getParameterCount() << ", the first " << info.id << ' ';
  for (const TChar* unit = info.title; *unit != 0; unit++) std::cout << static_cast<char>(*unit);
  std::cout << ", default " << info.defaultNormalizedValue << ", flags " << info.flags << '\n';
}

void play(IComponent* component, const char* sysexPath, const char* samplesPath) {
  BusInfo bus{};
  require(component->getBusInfo(kAudio, kOutput, 0, bus) == kResultOk && bus.channelCount == 2, "no stereo output");
  const auto processor = query<IAudioProcessor>(component, IAudioProcessor_iid);
  ProcessSetup setup{kRealtime, kSample32, kFrames, 48000};
  require(component->activateBus(kAudio, kOutput, 0, true) == kResultOk &&
              component->activateBus(kEvent, kInput, 0, true) == kResultOk &&
              processor->setupProcessing(setup) == kResultOk && component->setActive(true) == kResultOk &&
              processor->setProcessing(true) == kResultOk,
          "it did not become active");

  DumpAndNote events;
  std::ifstream dump(sysexPath, std::ios::binary);
  events.sysex.assign(std::istreambuf_iterator<char>(dump), {});
  std::array<float, kFrames> left{};
  std::array<float, kFrames> right{};
  std::array<float*, 2> channels{left.data(), right.data()};
  AudioBusBuffers output;
  output.numChannels = 2;
  output.channelBuffers32 = channels.data();
  ProcessData data;
  data.numSamples = kFrames;
  data.numOutputs = 1;
  data.outputs = &output;
  data.inputEvents = &events;
  require(processor->process(data) == kResultOk, "processing failed");
  std::ofstream(samplesPath, std::ios::binary).write(reinterpret_cast<const char*>(left.data()), sizeof left);
  processor->setProcessing(false);
  component->setActive(false);
}

void use(IPluginFactory* factory, char** arguments) {
  describeFactory(factory);
  // A project keeps the ID as this text.
  FUID savedId;
  require(savedId.fromString(arguments[2]), "that is no class ID");
  IComponent* created = nullptr;
  require(factory->createInstance(savedId, IComponent_iid, reinterpret_cast<void**>(&created)) == kResultOk,
          "there is no such class");
  Lent<FUnknown> context;
  const auto component = owned(created);
  require(component->initialize(&context) == kResultOk, "it did not start");
  describeController(component);
  play(component, arguments[3], arguments[4]);
  component->terminate();
}

}  // namespace

int main(int argumentCount, char** arguments) try {
  require(argumentCount == 5, "it takes four arguments");
  // Hosts scan a library, unload it, and load it again to play.
  for (int round = 0; round < 2; round++) {
    Library library(arguments[1]);
    use(owned(library.call<IPluginFactory*>("GetPluginFactory")), arguments);
    library.close();
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
