#include "core/engine.h"

#include <algorithm>
#include <cstdlib>
#include <new>

namespace foldline {

Engine::Engine() {
  // calloc leaves the pages that an instance never uses without backing, but does not align to a cache line.
  size_t bytes = sizeof(w2c_engine) + alignof(w2c_engine);
  void* const allocation = std::calloc(1, bytes);
  if (!allocation) throw std::bad_alloc();
  void* start = allocation;
  std::align(alignof(w2c_engine), sizeof(w2c_engine), start, bytes);
  instance_ = {static_cast<w2c_engine*>(start), FreeInstance{allocation}};
  rebuild();
  inputAt_ = call(w2c_engine_inputAddress);
  inputCapacity_ = call(w2c_engine_inputCapacity);
  outputAt_ = call(w2c_engine_outputAddress);
  imageAt_ = call(w2c_engine_imageAddress);
  imageBytes_ = call(w2c_engine_imageBytes);
  liveBytes_ = call(w2c_engine_liveBytes);
  samplesAt_[0] = call(w2c_engine_leftAddress);
  samplesAt_[1] = call(w2c_engine_rightAddress);
  maxFrames_ = call(w2c_engine_maxFrames);
  paramCount_ = call(w2c_engine_paramCount);
  if (trapped_) throw std::bad_alloc();
}

void Engine::FreeInstance::operator()(w2c_engine* instance) const {
  wasm2c_engine_free(instance);
  std::free(allocation);
}

void Engine::rebuild() {
  trapped_ = false;
  call(wasm2c_engine_instantiate);
}

std::span<uint8_t> Engine::memory(uint32_t address, size_t length) {
  wasm_rt_memory_t& memory = instance_->w2c_memory;
  if (uint64_t{address} + length > memory.size) return {};
  return {memory.data + address, length};
}

bool Engine::setInput(Bytes bytes) {
  if (bytes.size() > inputCapacity_) return false;
  std::ranges::copy(bytes, memory(inputAt_, inputCapacity_).begin());
  return true;
}

Refusal Engine::submit(uint32_t (*function)(w2c_engine*, uint32_t), Bytes bytes) {
  return setInput(bytes) ? callForIndex(function, bytes.size()) : kEngineFault;
}

Refusal Engine::sysex(Bytes bytes) {
  Refusal firstRefusal = 0;
  while (!bytes.empty()) {
    const Bytes piece = bytes.first(std::min(bytes.size(), inputCapacity()));
    const Refusal refusal = submit(w2c_engine_sysex, piece);
    if (firstRefusal == 0) firstRefusal = refusal;
    bytes = bytes.subspan(piece.size());
  }
  return firstRefusal;
}

std::optional<uint32_t> Engine::takeChangedParam() {
  const uint32_t index = callOr(UINT32_MAX, w2c_engine_takeChangedParam);
  return index < paramCount_ ? std::optional(index) : std::nullopt;
}

void Engine::skipChangedParams() {
  while (takeChangedParam()) {
  }
}

void Engine::replaceImage(Bytes bytes) {
  std::ranges::copy(bytes, image().begin());
  call(w2c_engine_imageReplaced);
}

void Engine::restoreImage(Bytes bytes) {
  std::ranges::copy(bytes, image().begin());
  call(w2c_engine_imageRestored);
}

}  // namespace foldline
