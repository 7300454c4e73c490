#pragma once

#include <cstdint>
#include <functional>
#include <vector>

#include "core/host-menu.h"
#include "core/mirror.h"
#include "core/player.h"

namespace foldline {

/// What the core asks of the host, in either format. [main thread]
class HostLink {
 public:
  virtual void beginEdit(const Param& param) = 0;
  virtual void performEdit(const Param& param, double value) = 0;
  virtual void endEdit(const Param& param) = 0;
  /// `notices` is a set of `Notice` flags, never empty.
  virtual void notify(uint32_t notices) = 0;
  /// There are requests for the audio thread, which the host may have put to sleep.
  virtual void wakeAudio() {}
  virtual HostMenu menuFor(const Param& /*param*/, MenuPlace /*place*/) { return {}; }

 protected:
  ~HostLink() = default;
};

/// One plugin instance, whatever its format. Parameters are addressed by their index in the `Catalog`.
class Core {
 public:
  /// Moves up to `size` bytes; returns how many, 0 at the end, or a negative number on failure.
  using StreamReader = std::function<int64_t(uint8_t* bytes, size_t size)>;
  using StreamWriter = std::function<int64_t(const uint8_t* bytes, size_t size)>;

  /// Throws `std::bad_alloc`. It does not call the host.
  explicit Core(HostLink& host) : host_(host), player_(mirror_.exchange()) {}

  // [audio thread]
  Player& player() { return player_; }

  // [any thread]
  double paramValue(uint32_t index) { return exchange().values[index].load(std::memory_order_relaxed); }
  /// Changes what `paramValue` gives and nothing else, for a value that the host is also sending to the audio thread.
  void expectParam(uint32_t index, double value) { exchange().values[index].store(value, std::memory_order_relaxed); }
  uint32_t tailFrames() { return exchange().tailFrames; }
  uint32_t voiceCount() { return exchange().voiceCount; }
  /// The index of the parameter that a channel's program changes set.
  uint32_t programParam(uint8_t channel) { return exchange().programParams[channel]; }
  int32_t program(uint8_t channel) { return static_cast<int32_t>(paramValue(programParam(channel))); }
  void setOffline(bool offline) { exchange().offline = offline; }
  bool hasNotices() { return exchange().notices != 0; }

  // [main thread]
  Mirror& mirror() { return mirror_; }
  bool saveState(const StreamWriter& write) noexcept;
  /// Changes nothing unless it returns true.
  bool loadState(const StreamReader& read) noexcept;
  /// For a host that sets a value and may not process before it saves. The host is not called.
  void setParamFromHost(uint32_t index, double value);
  /// Passes the audio thread's notices to the host.
  void deliverNotices();

  // For an editor. It reads the state with `mirror().updateImage`. [main thread]
  /// While an editor is open, the plugin does not sleep.
  void setEditorOpen(bool open);
  void beginEdit(uint32_t index);
  void editParam(uint32_t index, double value);
  void endEdit(uint32_t index);
  HostMenu menuFor(uint32_t index, MenuPlace place) { return host_.menuFor(Catalog::get().params[index], place); }
  void playMidi(uint8_t status, uint8_t data1, uint8_t data2);
  /// Whole messages only.
  Refusal playSysex(Bytes messages);
  Refusal command(Bytes command);
  /// The engine's monitor, or nothing if it has not changed. Each call orders the next. Valid until the next call.
  Bytes takeMonitor();

 private:
  Exchange& exchange() { return mirror_.exchange(); }
  Refusal submit(Request request);
  Refusal submitFromHost(Request request);

  HostLink& host_;
  Mirror mirror_;
  Player player_;
};

}  // namespace foldline
