// Tries the plugins that lie beside it on the user's own system, and writes a report. With --no-editor it opens no
// window.
#include <bit>
#include <chrono>
#include <functional>
#include <thread>

#include "../driver/hosted-plugin.h"
#include "known-take.h"
#include "report.h"
#include "window.h"

namespace {

using namespace std::chrono_literals;
using Clock = std::chrono::steady_clock;

constexpr uint32_t kBlockFrames = 512;
/// Only a fault or a very busy machine takes so long.
constexpr auto kPatience = 90s;
/// Long enough for the user to see whether the page was drawn.
constexpr auto kShowingTime = 2s;

/// FNV-1a on whole samples, as in scripts/build/known-take.ts.
uint32_t checksum(const Recording& recording, size_t firstFrame) {
  uint32_t sum = 0x811C9DC5;
  for (size_t frame = firstFrame; frame < firstFrame + kPartFrames; frame++) {
    // Adding zero drops the sign of a zero.
    for (const float sample : {recording.left[frame], recording.right[frame]})
      sum = (sum ^ std::bit_cast<uint32_t>(sample + 0.0F)) * 0x01000193;
  }
  return sum;
}

std::string checkSound(HostedPlugin& plugin) {
  require(plugin.activate(kSampleRate, kBlockFrames, false), "the plugin refused to start");
  std::vector<Event> events;
  events.reserve(std::size(kMessages));
  for (const auto& [frame, bytes] : kMessages) events.push_back({frame, EventKind::Midi, 0, 0, -1, 0, 0, bytes});
  const uint32_t latency = plugin.latencyFrames();
  const uint32_t frames = kPartFrames * static_cast<uint32_t>(kChecksums.size());
  const Clock::time_point start = Clock::now();
  const Recording recording = plugin.run(frames + latency, {kBlockFrames}, events);
  const auto tookMs = (Clock::now() - start) / 1ms;
  std::string differing;
  for (size_t part = 0; part < kChecksums.size(); part++) {
    if (checksum(recording, latency + part * kPartFrames) != kChecksums[part])
      differing += ' ' + std::to_string(part + 1);
  }
  if (!differing.empty()) throw std::runtime_error("the samples differ from the known ones in parts" + differing);
  return "the known samples, " + std::to_string(frames * 1000 / kSampleRate) + " ms of them in " +
         std::to_string(tookMs) + " ms";
}

std::string checkEditor(HostedPlugin& plugin) {
  const size_t logStart = report::text().size();
  const auto hasLogged = [&](const char* words) { return report::text().find(words, logStart) != std::string::npos; };
  plugin.createEditor(TimerSource::Usual);
  const std::unique_ptr<HostWindow> window = openHostWindow(plugin.editor->size());
  const auto runUntil = [&](const std::function<bool()>& isDone) {
    while (!isDone()) {
      window->handleEvents();
      plugin.idle();
      std::this_thread::sleep_for(10ms);
    }
  };
  const Clock::time_point start = Clock::now();
  plugin.editor->attach(window->handle());
  runUntil([&] { return hasLogged("the page answered") || hasLogged("failed") || Clock::now() > start + kPatience; });
  const Clock::time_point end = Clock::now();
  runUntil([&] { return Clock::now() > end + kShowingTime; });
  plugin.editor.reset();
  require(!hasLogged("failed"), "the editor could not be shown; the report has its reason");
  require(hasLogged("the page answered"), "the page did not answer");
  return "the page answered after " + std::to_string((end - start) / 1ms) + " ms";
}

bool passes(const std::string& step, const std::function<std::string()>& check) {
  report::say(step);
  try {
    const std::string outcome = check();
    if (const char* breach = firstBreach.exchange(nullptr)) throw std::runtime_error(breach);
    report::say("  OK: " + outcome);
    return true;
  } catch (const std::exception& error) {
    report::say(std::string("  FAILED: ") + error.what());
    return false;
  }
}

bool checkPlugin(const std::string& format, decltype(&openClap) open, const char* path, bool withEditor) {
  std::unique_ptr<HostedPlugin> plugin;
  const auto load = [&] {
    plugin = open(path, {});
    return std::to_string(plugin->params().size()) + " parameters";
  };
  if (!passes(format + ": loading", load)) return false;
  const bool sounds = passes(format + ": sound", [&] { return checkSound(*plugin); });
  const bool shows = !withEditor || passes(format + ": editor", [&] { return checkEditor(*plugin); });
  const auto close = [&] {
    plugin.reset();
    return "closed";
  };
  return passes(format + ": closing", close) && sounds && shows;
}

}  // namespace

int main(int argumentCount, char** arguments) try {
  const bool withEditor = argumentCount == 1;
  require(withEditor || (argumentCount == 2 && std::string_view(arguments[1]) == "--no-editor"),
          "The only option is --no-editor.");
  std::filesystem::current_path(ownPath().parent_path());
  require(report::begin(), "The report cannot be written here. Unpack the whole archive into a folder of your own.");
  setVariable("FOLDLINE_EDITOR_LOG", report::kFile);

  report::say("Foldline " FOLDLINE_VERSION " for " FOLDLINE_PROCESSOR ", on " + describeSystem());
  const bool clapPasses = checkPlugin("CLAP", openClap, "./" FOLDLINE_CLAP_BINARY, withEditor);
  const bool vst3Passes = checkPlugin("VST3", openVst3, "./" FOLDLINE_VST3_BINARY, withEditor);
  report::say(!clapPasses || !vst3Passes ? "Something failed."
              : withEditor               ? "Everything passed."
                                         : "The sound passed. The editor was not tried.");
  std::printf("\nThe report is %s, beside this program. Nothing was sent anywhere.\n", report::kFile);
  return clapPasses && vst3Passes ? 0 : 1;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
