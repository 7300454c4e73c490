#include "core/mirror.h"

#include <algorithm>
#include <cmath>

namespace foldline {

namespace {

/// Only the playing instance speaks to the outside.
void discardMessages(Engine& engine) {
  while (engine.call(w2c_engine_takeMessage) != 0) {
  }
}

bool copyIfDifferent(Bytes from, std::span<uint8_t> to) {
  if (std::ranges::equal(from, to)) return false;
  std::ranges::copy(from, to.begin());
  return true;
}

}  // namespace

template <class Work>
auto Mirror::upToDate(Work work) {
  const std::lock_guard lock(mutex_);
  for (int tries = 1;; tries++) {
    catchUp();
    auto result = work();
    if (!engine_.trapped() || tries == kTries) return result;
  }
}

void Mirror::catchUp() {
  if (!exchange_.snapshots.update() && !engine_.trapped()) return;

  if (engine_.trapped()) engine_.rebuild();
  const Snapshot& snapshot = exchange_.snapshots.current();
  engine_.replaceImage(snapshot.image);
  exchange_.requests.forget(snapshot.lastRequest);
  exchange_.requests.rereadAfter(snapshot.lastRequest, [&](const Request& request) {
    request.applyTo(engine_);
    discardMessages(engine_);
  });
}

Mirror::Outcome Mirror::submit(Request request) {
  return upToDate([&] { return tryRequest(request); });
}

/// Takes the request away only if nothing has trapped.
Mirror::Outcome Mirror::tryRequest(Request& request) {
  // What changed before this request is the audio thread's news, which it has published itself.
  engine_.skipChangedParams();
  const uint32_t liveBefore = engine_.call(w2c_engine_liveRevision);
  const uint32_t memoryBefore = engine_.call(w2c_engine_memoryRevision);
  const Refusal refusal = request.applyTo(engine_);
  discardMessages(engine_);
  if (refusal == kEngineFault || engine_.trapped()) return {kEngineFault, 0};

  uint32_t notices = publishChangedValues() ? uint32_t{kValuesChanged} : 0;
  notices |= exchange_.publishSetUp(engine_);
  if (engine_.call(w2c_engine_memoryRevision) != memoryBefore) notices |= kTextsChanged | kStateChanged;
  if (request.kind == Request::Kind::SetParam) {
    publishValue(request.paramIndex);
  } else if (engine_.call(w2c_engine_liveRevision) != liveBefore) {
    notices |= kStateChanged;
  }
  if (engine_.trapped()) return {kEngineFault, 0};

  // Refused SysEx goes on too, because the playing instance answers it. A refused command has no effect to repeat.
  if (refusal == 0 || request.kind == Request::Kind::Sysex) {
    if (request.kind == Request::Kind::Command) replaceableRestore_ = 0;
    exchange_.requests.post(std::move(request));
  }
  return {refusal, notices};
}

void Mirror::publishTail() {
  exchange_.tailFrames = upToDate([&] {
    engine_.call(w2c_engine_setTempo, exchange_.tempoBpm.load());
    return engine_.callOr(exchange_.tailFrames, w2c_engine_tailFramesAt, exchange_.sampleRate.load());
  });
}

void Mirror::publishValue(uint32_t index) {
  const double value = engine_.call(w2c_engine_paramValue, index);
  if (!engine_.trapped()) exchange_.values[index] = value;
}

bool Mirror::publishChangedValues() {
  bool any = false;
  for (; const std::optional<uint32_t> index = engine_.takeChangedParam(); any = true) publishValue(*index);
  return any;
}

std::vector<uint8_t> Mirror::saveState() {
  return upToDate([&] {
    const Bytes state = engine_.callForBytes(w2c_engine_saveState);
    return std::vector<uint8_t>(state.begin(), state.end());
  });
}

Refusal Mirror::loadState(Bytes state) {
  return upToDate([&] { return tryState(state); });
}

Refusal Mirror::tryState(Bytes state) {
  if (const Refusal refusal = engine_.submit(w2c_engine_loadState, state); refusal != 0) return refusal;
  for (uint32_t index = 0; index < exchange_.values.size(); index++) publishValue(index);
  exchange_.notices |= exchange_.publishSetUp(engine_) | kProgramNamesChanged;
  if (engine_.trapped()) return kEngineFault;
  const Bytes image = engine_.image();
  const uint64_t serial =
      exchange_.requests.post({.kind = Request::Kind::Restore, .bytes = {image.begin(), image.end()}});
  // Otherwise browsing presets in a host that is not processing would pile up images.
  exchange_.requests.withdraw(std::exchange(replaceableRestore_, serial));
  return 0;
}

double Mirror::paramValue(uint32_t index) {
  return upToDate([&] { return engine_.callOr(exchange_.values[index], w2c_engine_paramValue, index); });
}

std::string Mirror::formatParam(uint32_t index, double value) {
  return upToDate([&] { return std::string(engine_.callForText(w2c_engine_formatParam, index, value)); });
}

std::optional<double> Mirror::parseParam(uint32_t index, std::string_view text) {
  return upToDate([&]() -> std::optional<double> {
    if (!engine_.setInput({reinterpret_cast<const uint8_t*>(text.data()), text.size()})) return std::nullopt;
    const double value = engine_.callOr(NAN, w2c_engine_parseParam, index, text.size());
    return std::isnan(value) ? std::nullopt : std::optional(value);
  });
}

std::string Mirror::refusalText(Refusal refusal) {
  if (refusal == kEngineFault) return "The engine could not take this. Nothing was changed.";
  return upToDate([&] { return std::string(engine_.callForText(w2c_engine_refusalText, refusal)); });
}

EditorSize Mirror::editorSize() {
  return upToDate([&] {
    return EditorSize{engine_.call(w2c_engine_editorWidth), engine_.call(w2c_engine_editorHeight)};
  });
}

ImageChanges Mirror::updateImage(std::vector<uint8_t>& copy) {
  const std::lock_guard lock(mutex_);
  catchUp();
  // A trap may have left anything in the engine's memory. The next call rebuilds it.
  if (engine_.trapped()) return {.live = false, .memory = false};
  const Bytes image = engine_.image();
  if (copy.size() != image.size()) {
    copy.assign(image.begin(), image.end());
    return {.live = true, .memory = true};
  }
  return {
      .live = copyIfDifferent(image.first(liveBytes()), std::span(copy).first(liveBytes())),
      .memory = copyIfDifferent(image.subspan(liveBytes()), std::span(copy).subspan(liveBytes())),
  };
}

}  // namespace foldline
