#pragma once

#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "habits.h"
#include "hosted-editor.h"
#include "rules.h"
#include "system.h"
#include "wire.h"

/// harness/plugin/plugin-events.ts has the same list.
enum class EventKind {
  Midi,
  Sysex,
  Param,
  NoteOn,
  NoteOff,
  Choke,
  Expression,
  Transport,
  SinglePrecisionParam,
  LegacyProgram,
  RampedParam,
  Modulation,
  TunedNoteOn,
};

struct Event {
  uint32_t frame;  // from the start of the run
  EventKind kind;
  int16_t channel;
  int16_t key;
  int32_t noteId;
  uint32_t id;  // of a parameter or an expression
  double value;
  ByteVector bytes;
};

/// harness/plugin/plugin-session.ts has the same list.
enum class ReportKind {
  Sysex,
  Param,
  RecordedParam,
  Gesture,
  NoteEnd,
  RescanValues,
  RescanTexts,
  Dirty,
  MenuChoice,
  MenuPopup,
};

/// Something that the plugin told the host.
struct Report {
  ReportKind kind;
  uint32_t frame = 0;
  double id = 0;     // a parameter's or a note's
  double value = 0;  // a parameter's, or a note's channel * 128 + key
  ByteVector bytes{};
};

struct ParamInfo {
  uint32_t id;
  std::string name;
  std::string group;
  double min;
  double max;
  double defaultValue;
  bool stepped;
  bool list;
  bool automatable;
  bool hidden;
};

struct Row {
  std::string text;
  std::vector<double> numbers;
};
using Listing = std::vector<Row>;

template <class... Numbers>
Row rowOf(std::string text, Numbers... numbers) {
  return {std::move(text), {static_cast<double>(numbers)...}};
}

/// What the `id` of a Transport event sets. harness/plugin/plugin-events.ts has the same list.
enum class TransportPart { Rolling, Tempo, Beats };

struct Transport {
  bool rolling = true;
  /// While it is 0, the host tells neither tempo nor position.
  double bpm = 0;
  double beats = 0;
};

struct BlockCall {
  uint32_t start;
  uint32_t frames;
  std::span<Event> events;
  float** channels;  // null when there are no frames
  Transport transport;
  /// Left and right of each extra output, if the host takes any.
  std::span<float*> extraChannels{};
};

struct Recording {
  std::vector<float> left;
  std::vector<float> right;
  std::vector<Report> reports;
  uint32_t silentFrames = 0;    // in blocks that the plugin marked as silent
  uint32_t denormalFrames = 0;  // in blocks that met a denormal number
  std::vector<std::vector<float>> extraChannels{};
};

/// A host's state stream, which moves at most `pieceBytes` in one call.
struct StateStream {
  ByteVector bytes;
  size_t pieceBytes;
  /// VST3's controller has a state of its own.
  bool isControllers = false;
  size_t position = 0;

  size_t read(void* to, size_t size);
  size_t write(const void* from, size_t size);
};

/// Calls that break the format's rules, and whether each got the answer that it should.
struct OddCalls {
  std::vector<std::pair<std::string, bool>> outcomes;

  void add(std::string what, bool answeredWell) { outcomes.emplace_back(std::move(what), answeredWell); }
};

/// A plugin of either format, with the host around it. Any breach of the format's rules fails the command.
class HostedPlugin {
 public:
  explicit HostedPlugin(Habits firstHabits) : habits(firstHabits) {}
  virtual ~HostedPlugin() = default;

  /// Of the last activation.
  double framesPerSecond = 48000;
  virtual bool activate(double sampleRate, uint32_t maxFrames, bool offline) = 0;
  virtual void deactivate() = 0;
  virtual void reset() = 0;
  virtual uint32_t latencyFrames() = 0;
  virtual uint32_t tailFrames() = 0;

  /// Plays `frames` in blocks whose sizes cycle through `blockSizes`. With no frames it makes one call without buffers.
  Recording run(uint32_t frames, const std::vector<uint32_t>& blockSizes, std::vector<Event> events);
  /// Sets parameters the way that the format does when no audio is running.
  virtual void setParams(std::span<Event> events) = 0;
  /// Gives the plugin its turn on the main thread, and returns what it has said there since the last time.
  virtual std::vector<Report> idle() = 0;

  virtual bool save(StateStream& stream) = 0;
  virtual bool load(StateStream& stream) = 0;
  virtual void usePresets(Reader&, Writer&) { require(false, "this format loads presets as states"); }

  virtual std::vector<ParamInfo> params() = 0;
  virtual double value(uint32_t id) = 0;
  virtual std::optional<std::string> format(uint32_t id, double value) = 0;
  virtual std::optional<double> parse(uint32_t id, const std::string& text) = 0;

  virtual OddCalls oddCalls() = 0;
  /// `Topic` in harness/plugin/plugin-session.ts explains the rows.
  virtual Listing list(const std::string& topic, int32_t channel) = 0;
  /// From now on all extra outputs get buffers. `active` has a bit for each that is switched on.
  void takeExtraOutputs(uint32_t active);

  virtual void createEditor(TimerSource timers) = 0;
  /// Null while there is none.
  std::unique_ptr<HostedEditor> editor;
  Habits habits;

 protected:
  /// Returns whether the plugin marked the block as silent.
  virtual bool process(const BlockCall& call, std::vector<Report>& reports) = 0;
  virtual void activateOutput(uint32_t output, bool active) = 0;
  static void checkExtraSilence(const BlockCall& call, size_t extra, uint64_t silenceMask);

 private:
  Transport transport_;
  size_t extraOutputCount_ = 0;
};

std::unique_ptr<HostedPlugin> openClap(const std::string& path, Habits habits);
std::unique_ptr<HostedPlugin> openVst3(const std::string& path, Habits habits);
