// Uses the core as an editor window does, and prints what follows; test/plugin/editor-calls.test.ts judges it.
#include <algorithm>
#include <iostream>

#include "core/core.h"

namespace {

using namespace foldline;

// From dsp/protocol.ts.
constexpr uint8_t kSend = 6;
constexpr uint8_t kSetEditorSize = 7;
constexpr uint32_t kVolume = 0;

struct PrintingHost final : HostLink, BlockOutput {
  void beginEdit(const Param& param) override { std::cout << "begin " << param.name << '\n'; }
  void performEdit(const Param& param, double value) override {
    std::cout << "edit " << param.name << ' ' << value << '\n';
  }
  void endEdit(const Param& param) override { std::cout << "end " << param.name << '\n'; }
  void notify(uint32_t notices) override {
    if (notices & kStateChanged) std::cout << "dirty\n";
  }
  void sysex(uint32_t, Bytes message) override { std::cout << "host gets " << message.size() << " bytes\n"; }
  bool paramChanged(uint32_t, const Param& param, double) override {
    std::cout << "echo " << param.name << '\n';
    return true;
  }
};

}  // namespace

int main() try {
  PrintingHost host;
  Core core(host);
  const auto playBlock = [&] {
    core.player().begin({.frames = 512, .output = &host});
    const bool silent = core.player().finish().silent;
    std::cout << (silent ? "silence\n" : "sound\n");
  };
  std::vector<uint8_t> image;
  const auto lookAtImage = [&] {
    const ImageChanges changes = core.mirror().updateImage(image);
    std::cout << "image" << (changes.live ? " live" : "") << (changes.memory ? " memory" : "") << '\n';
  };

  core.player().activate(48000);
  core.setEditorOpen(true);
  lookAtImage();

  core.beginEdit(kVolume);
  core.editParam(kVolume, 99);
  core.endEdit(kVolume);
  lookAtImage();
  playBlock();
  lookAtImage();

  core.command(std::vector<uint8_t>{kSetEditorSize, 0x20, 0x03, 0x58, 0x02});
  std::cout << "width " << core.mirror().editorSize().width << '\n';
  std::cout << (core.command(std::vector<uint8_t>{0xEE}) != 0 ? "refused\n" : "accepted\n");

  core.takeMonitor();
  core.playMidi(0x90, 60, 100);
  core.command(std::vector<uint8_t>{kSend, 0, 0});
  playBlock();
  std::cout << "monitor " << core.takeMonitor().size() << '\n';
  std::cout << "volume " << core.player().paramValue(kVolume) << '\n';
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
