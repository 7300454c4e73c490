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

std::unique_lock<std::mutex> Mirror::lockUpToDate() {
  std::unique_lock lock(mutex_);
  if (!exchange_.snapshots.update() && !engine_.trapped()) return lock;

  if (engine_.trapped()) engine_.rebuild();
  const Snapshot& snapshot = exchange_.snapshots.current();
  engine_.replaceImage(snapshot.image);
  exchange_.requests.forget(snapshot.lastRequest);
  exchange_.requests.rereadAfter(snapshot.lastRequest, [&](const Request& request) {
    request.applyTo(engine_);
    discardMessages(engine_);
  });
  return lock;
}

Mirror::Outcome Mirror::submit(Request request) {
  const auto lock = lockUpToDate();
  // What changed before this request is the audio thread's news, which it has published itself.
  while (engine_.callForIndex(w2c_engine_takeChangedParam) >= 0) {
  }
  const uint32_t liveBefore = engine_.call(w2c_engine_liveRevision);
  const uint32_t memoryBefore = engine_.call(w2c_engine_memoryRevision);
  const Refusal refusal = request.applyTo(engine_);
  discardMessages(engine_);
  if (refusal == kEngineFault || engine_.trapped()) return {kEngineFault, 0};

  uint32_t notices = publishChangedValues() ? uint32_t{kValuesChanged} : 0;
  if (engine_.call(w2c_engine_memoryRevision) != memoryBefore) notices |= kTextsChanged | kStateChanged;
  if (request.kind == Request::Kind::SetParam) {
    exchange_.values[request.paramIndex] = engine_.call(w2c_engine_paramValue, request.paramIndex);
  } else if (engine_.call(w2c_engine_liveRevision) != liveBefore) {
    notices |= kStateChanged;
  }

  // Refused SysEx goes on too, because the playing instance answers it. A refused command has no effect to repeat.
  if (refusal == 0 || request.kind == Request::Kind::Sysex) {
    if (request.kind == Request::Kind::Command) replaceableRestore_ = 0;
    exchange_.requests.post(std::move(request));
  }
  return {refusal, notices};
}

bool Mirror::publishChangedValues() {
  bool any = false;
  for (int32_t index = 0; (index = engine_.callForIndex(w2c_engine_takeChangedParam)) >= 0; any = true) {
    exchange_.values[static_cast<size_t>(index)] = engine_.call(w2c_engine_paramValue, index);
  }
  return any;
}

std::vector<uint8_t> Mirror::saveState() {
  const auto lock = lockUpToDate();
  const Bytes state = engine_.callForBytes(w2c_engine_saveState);
  return {state.begin(), state.end()};
}

Refusal Mirror::loadState(Bytes state) {
  const auto lock = lockUpToDate();
  if (const Refusal refusal = engine_.submit(w2c_engine_loadState, state); refusal != 0) return refusal;
  for (size_t index = 0; index < exchange_.values.size(); index++) {
    exchange_.values[index] = engine_.call(w2c_engine_paramValue, index);
  }
  const Bytes image = engine_.image();
  const uint64_t serial =
      exchange_.requests.post({.kind = Request::Kind::Restore, .bytes = {image.begin(), image.end()}});
  // Otherwise browsing presets in a host that is not processing would pile up images.
  exchange_.requests.withdraw(std::exchange(replaceableRestore_, serial));
  return 0;
}

double Mirror::paramValue(uint32_t index) {
  const auto lock = lockUpToDate();
  return engine_.call(w2c_engine_paramValue, index);
}

std::string Mirror::formatParam(uint32_t index, double value) {
  const auto lock = lockUpToDate();
  return std::string(engine_.callForText(w2c_engine_formatParam, index, value));
}

std::optional<double> Mirror::parseParam(uint32_t index, std::string_view text) {
  const auto lock = lockUpToDate();
  if (!engine_.setInput({reinterpret_cast<const uint8_t*>(text.data()), text.size()})) return std::nullopt;
  const double value = engine_.callOr(NAN, w2c_engine_parseParam, index, text.size());
  return std::isnan(value) ? std::nullopt : std::optional(value);
}

std::string Mirror::refusalText(Refusal refusal) {
  if (refusal == kEngineFault) return "The engine could not take this. Nothing was changed.";
  const auto lock = lockUpToDate();
  return std::string(engine_.callForText(w2c_engine_refusalText, refusal));
}

EditorSize Mirror::editorSize() {
  const auto lock = lockUpToDate();
  return {engine_.call(w2c_engine_editorWidth), engine_.call(w2c_engine_editorHeight)};
}

ImageChanges Mirror::updateImage(std::vector<uint8_t>& copy) {
  const auto lock = lockUpToDate();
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
