#pragma once

#include <cstdint>
#include <mutex>
#include <optional>
#include <string>
#include <vector>

#include "core/engine.h"
#include "core/exchange.h"

namespace foldline {

struct EditorSize {
  uint32_t width;
  uint32_t height;
};

/// Which parts of the state image differ from an earlier copy.
struct ImageChanges {
  bool live;
  bool memory;
};

/// The main thread's copy of the instrument: the newest snapshot, plus the requests that the audio thread has yet to
/// carry out. It has a lock because some hosts save or ask for texts from worker threads. [not the audio thread]
class Mirror {
 public:
  struct Outcome {
    Refusal refusal;
    uint32_t notices;
  };

  Mirror() : exchange_(engine_.image()) {}

  Exchange& exchange() { return exchange_; }

  /// Carries out the request here and passes it on to the playing instance.
  Outcome submit(Request request);
  /// For a host that may ask before the next block.
  void publishTail();

  std::vector<uint8_t> saveState();
  Refusal loadState(Bytes state);
  size_t longestStateBytes() const { return engine_.inputCapacity(); }

  double paramValue(uint32_t index);
  std::string formatParam(uint32_t index, double value);
  std::optional<double> parseParam(uint32_t index, std::string_view text);
  std::string refusalText(Refusal refusal);
  /// Both are 0 before the first resize.
  EditorSize editorSize();

  /// Brings the caller's copy of the image up to date. An empty one is filled.
  ImageChanges updateImage(std::vector<uint8_t>& copy);
  size_t liveBytes() const { return engine_.liveBytes(); }

 private:
  /// Gives the result of `work` on the up-to-date engine, under the lock. It runs again if it traps.
  template <class Work>
  auto upToDate(Work work);
  void catchUp();
  Outcome tryRequest(Request& request);
  Refusal tryState(Bytes state);
  void publishValue(uint32_t index);
  bool publishChangedValues();

  std::mutex mutex_;
  Engine engine_;
  Exchange exchange_;
  /// The serial number of a restore that a later one would make pointless, or 0.
  uint64_t replaceableRestore_ = 0;
};

}  // namespace foldline
