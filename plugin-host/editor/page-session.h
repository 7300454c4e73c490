#pragma once

#include <chrono>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "core/core.h"
#include "editor/protocol.h"

namespace foldline {

/// The conversation with one page: carries out what it asks, and knows what it has yet to be told. [main thread]
class PageSession {
 public:
  using Time = std::chrono::steady_clock::time_point;

  explicit PageSession(Core& core) : core_(core) {}

  /// Returns why the message was refused, if it was. The next update tells the page.
  std::optional<std::string> receive(std::string_view json);
  /// The script that brings the page up to date; empty if it is.
  std::string takeUpdate(Time now = std::chrono::steady_clock::now());
  /// Ends all that the page has left going: gestures, held keys, the solo.
  void end();

  /// In the host's pixels.
  EditorSize windowSize{};

 private:
  Refusal carryOut(const PageMessage& message);
  void connect();
  void setParam(uint32_t index, double normalized);
  void playMidi(uint8_t status, uint8_t data1, uint8_t data2);
  void openMenu(uint32_t index, double across, double down);
  void chooseFromMenu(size_t position);
  std::string takeStateUpdate();
  std::string takeMonitorUpdate(Time now);

  Core& core_;
  bool connected_ = false;

  std::set<uint32_t> gestures_;
  /// For each key or pedal that is down, the status and first data byte that release it.
  std::set<std::pair<uint8_t, uint8_t>> releases_;

  // What the page was last told.
  std::vector<uint8_t> image_;
  std::vector<double> values_;
  Time monitorTime_;

  uint32_t mark_ = 0;
  bool markDue_ = false;
  std::string complaintDue_;
  HostMenu menu_;
  bool menuDue_ = false;
};

}  // namespace foldline
