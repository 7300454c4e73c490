// Hosts plugins for a parent process: it answers each request on standard input with one reply on standard output.
// A request is a command's name, the number of an instance and the arguments. A reply begins with an error text.
#include <chrono>
#include <cmath>
#include <cstdio>
#include <functional>
#include <future>
#include <map>

#include "hosted-plugin.h"

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>

#include "win32-window.h"
#endif

namespace {

struct Session {
  std::unique_ptr<HostedPlugin> plugin;
  /// A run on a thread of its own. It comes last, so that it is waited for before the plugin goes.
  std::future<Recording> background;
};

std::vector<Event> readEvents(Reader& in) {
  std::vector<Event> events(in.number<size_t>());
  for (Event& event : events) {
    event = {in.number<uint32_t>(), static_cast<EventKind>(in.number<int>()),
             in.number<int16_t>(),  in.number<int16_t>(),
             in.number<int32_t>(),  in.number<uint32_t>(),
             in.number(),           in.bytes()};
  }
  return events;
}

std::vector<uint32_t> readIntegers(Reader& in) {
  const ByteVector bytes = in.bytes();
  std::vector<uint32_t> integers(bytes.size() / sizeof(uint32_t));
  std::copy_n(bytes.data(), integers.size() * sizeof(uint32_t), reinterpret_cast<uint8_t*>(integers.data()));
  return integers;
}

std::function<Recording()> readRun(HostedPlugin& plugin, Reader& in) {
  const auto frames = in.number<uint32_t>();
  const std::vector<uint32_t> blockSizes = readIntegers(in);
  return [&plugin, frames, blockSizes, events = readEvents(in)]() mutable {
    return plugin.run(frames, blockSizes, std::move(events));
  };
}

void write(const std::vector<Report>& reports, Writer& out) {
  out.numbers(reports.size());
  for (const Report& report : reports) {
    out.numbers(static_cast<int>(report.kind), report.frame, report.id, report.value);
    out.bytes(report.bytes);
  }
}

void write(const Recording& recording, Writer& out) {
  out.bytes(recording.left);
  out.bytes(recording.right);
  out.numbers(recording.silentFrames, recording.denormalFrames);
  write(recording.reports, out);
  out.numbers(recording.extraChannels.size() / 2);
  for (const std::vector<float>& samples : recording.extraChannels) out.bytes(samples);
}

void activate(Session& session, Reader& in, Writer& out) {
  const double sampleRate = session.plugin->framesPerSecond = in.number();
  const auto maxFrames = in.number<uint32_t>();
  out.numbers(session.plugin->activate(sampleRate, maxFrames, in.number() != 0));
}

void setParams(Session& session, Reader& in, Writer&) {
  std::vector<Event> events = readEvents(in);
  session.plugin->setParams(events);
}

void save(Session& session, Reader& in, Writer& out) {
  StateStream stream{{}, in.number<size_t>(), in.number() != 0};
  require(session.plugin->save(stream), "the plugin did not save");
  out.bytes(stream.bytes);
}

void load(Session& session, Reader& in, Writer& out) {
  StateStream stream{in.bytes(), in.number<size_t>(), in.number() != 0};
  out.numbers(session.plugin->load(stream));
}

void listParams(Session& session, Reader&, Writer& out) {
  const std::vector<ParamInfo> params = session.plugin->params();
  out.numbers(params.size());
  for (const ParamInfo& param : params) {
    out.numbers(param.id);
    out.bytes(param.name);
    out.bytes(param.group);
    out.numbers(param.min, param.max, param.defaultValue, param.stepped, param.list, param.automatable, param.hidden);
  }
}

void list(Session& session, Reader& in, Writer& out) {
  const std::string topic = in.text();
  const Listing rows = session.plugin->list(topic, in.number<int32_t>());
  out.numbers(rows.size());
  for (const Row& row : rows) {
    out.bytes(row.text);
    out.bytes(row.numbers);
  }
}

void format(Session& session, Reader& in, Writer& out) {
  const auto id = in.number<uint32_t>();
  const std::optional<std::string> text = session.plugin->format(id, in.number());
  require(text.has_value(), "the value has no text");
  out.bytes(text.value_or(""));
}

void parse(Session& session, Reader& in, Writer& out) {
  const auto id = in.number<uint32_t>();
  out.numbers(session.plugin->parse(id, in.text()).value_or(NAN));
}

void readValues(Session& session, Reader& in, Writer& out) {
  for (const uint32_t id : readIntegers(in)) out.numbers(session.plugin->value(id));
}

void open(Session& session, Reader& in, Writer&) {
  const bool clap = in.text() == "clap";
  const std::string path = in.text();
  const Habits habits{in.number<uint32_t>()};
  session.plugin = clap ? openClap(path, habits) : openVst3(path, habits);
}

void makeOddCalls(Session& session, Reader&, Writer& out) {
  const OddCalls calls = session.plugin->oddCalls();
  out.numbers(calls.outcomes.size());
  for (const auto& [what, answeredWell] : calls.outcomes) {
    out.bytes(what);
    out.numbers(answeredWell);
  }
}

void isRunning(Session& session, Reader&, Writer& out) {
  out.numbers(session.background.wait_for(std::chrono::seconds(0)) != std::future_status::ready);
}

void useEditor(Session& session, Reader& in, Writer& out) {
  const std::string action = in.text();
  if (action == "create") session.plugin->createEditor(static_cast<TimerSource>(in.number<int>()));
  HostedEditor* editor = session.plugin->editor.get();
  require(editor != nullptr, "there is no editor");
  if (action == "attach") editor->attach(in.number<uintptr_t>());
  if (action == "scale") editor->setScale(in.number());
  if (action == "resize") editor->resize({in.number<uint32_t>(), in.number<uint32_t>()});
  const WindowSize size = action == "requested" ? editor->requestedSize : editor->size();
  out.numbers(size.width, size.height);
  if (action == "destroy") session.plugin->editor.reset();
}

using Command = void (*)(Session&, Reader&, Writer&);

const std::map<std::string, Command> kCommands = {
    {"open", open},
    {"habits", [](Session& session, Reader& in, Writer&) { session.plugin->habits = {in.number<uint32_t>()}; }},
    {"odd", makeOddCalls},
    {"activate", activate},
    {"deactivate", [](Session& session, Reader&, Writer&) { session.plugin->deactivate(); }},
    {"reset", [](Session& session, Reader&, Writer&) { session.plugin->reset(); }},
    {"latency", [](Session& session, Reader&, Writer& out) { out.numbers(session.plugin->latencyFrames()); }},
    {"tail", [](Session& session, Reader&, Writer& out) { out.numbers(session.plugin->tailFrames()); }},
    {"run", [](Session& session, Reader& in, Writer& out) { write(readRun(*session.plugin, in)(), out); }},
    {"start", [](Session& session, Reader& in,
                 Writer&) { session.background = std::async(std::launch::async, readRun(*session.plugin, in)); }},
    {"running", isRunning},
    {"join", [](Session& session, Reader&, Writer& out) { write(session.background.get(), out); }},
    {"set", setParams},
    {"idle", [](Session& session, Reader&, Writer& out) { write(session.plugin->idle(), out); }},
    {"save", save},
    {"load", load},
    {"presets", [](Session& session, Reader& in, Writer& out) { session.plugin->usePresets(in, out); }},
    {"params", listParams},
    {"list", list},
    {"outputs", [](Session& session, Reader& in, Writer&) { session.plugin->takeExtraOutputs(in.number<uint32_t>()); }},
    {"values", readValues},
    {"format", format},
    {"parse", parse},
    {"editor", useEditor},
};

Writer answer(std::map<int, Session>& sessions, Reader in) {
  Writer out;
  try {
    out.bytes(std::string());
    const std::string name = in.text();
    const int number = in.number<int>();
#ifdef _WIN32
    if (name == "win32") return win32::useWindow(in, out), out;
#endif
    require(name == "open" || sessions.contains(number), "the instance is closed");
    if (name == "close") sessions.erase(number);
    else kCommands.at(name)(sessions[number], in, out);
    if (const char* breach = firstBreach.exchange(nullptr)) throw std::runtime_error(breach);
  } catch (const std::exception& error) {
    out = {};
    out.bytes(std::string(error.what()));
  }
  return out;
}

}  // namespace

int main() {
#ifdef _WIN32
  _setmode(_fileno(stdin), _O_BINARY);
  _setmode(_fileno(stdout), _O_BINARY);
#endif
  std::map<int, Session> sessions;
  for (uint32_t length = 0; std::fread(&length, sizeof length, 1, stdin) == 1;) {
    ByteVector request(length);
    if (std::fread(request.data(), 1, length, stdin) != length) return 1;
    const ByteVector reply = answer(sessions, Reader(request)).message;
    length = static_cast<uint32_t>(reply.size());
    std::fwrite(&length, sizeof length, 1, stdout);
    std::fwrite(reply.data(), 1, length, stdout);
    std::fflush(stdout);
  }
  return 0;
}
