// Times the built plugin for bench/speed.ts, and prints rows of numbers. All times are the thread's CPU time.
//
// - voices CLAP STATE HEXTER: for each of 64 programs, ns per note and sample and RMS, of Foldline and of hexter
// - held CLAP STATE NOTES [RUNS]: ns per sample and RMS, with that many notes down
// - blocks CLAP STATE [BANK ID...]: for each 64-sample block, ns, RMS and the replies so far
// - instances CLAP: for each of 20 new instances, ms until it has sounded, resident bytes added and RMS
#include <unistd.h>

#include <algorithm>
#include <cmath>
#include <ctime>
#include <fstream>
#include <iostream>
#include <iterator>
#include <memory>

#include "clap-synth.h"
#include "dssi-synth.h"

namespace {

using Args = std::vector<std::string>;

constexpr int kPrograms = 64;
constexpr int kNotes = 16;
constexpr uint32_t kHeldFrames = 2 * kSampleRate;
constexpr uint32_t kShortBlock = 64;
/// The least of several runs is the one that other work disturbed least.
constexpr int kRuns = 3;

double cpuNs() {
  timespec now{};
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return static_cast<double>(now.tv_sec) * 1e9 + static_cast<double>(now.tv_nsec);
}

std::vector<uint8_t> readFile(const std::string& path) {
  std::ifstream file(path, std::ios::binary);
  require(file.is_open(), "Cannot read " + path);
  return {std::istreambuf_iterator<char>(file), {}};
}

double rms(const Synth& synth, uint32_t frames) {
  double sum = 0;
  for (const double sample : std::span(synth.left).first(frames)) sum += sample * sample;
  return std::sqrt(sum / frames);
}

/// Every third key from E2 to C#6; more than 16 notes fill the gaps, and then go on below and above.
void pressKeys(Synth& synth, int notes) {
  for (int note = 0; note < notes; note++) {
    const int index = note % kNotes;
    const int key = note < 3 * kNotes ? 40 + 3 * index + note / kNotes : index < 8 ? 32 + index : 80 + index;
    synth.noteOn(static_cast<uint8_t>(key), 100);
  }
}

struct Cost {
  double nsPerSample = INFINITY;
  double rms = 0;
};

void timeHeldNotes(Synth& synth, int program, int notes, Cost& least) {
  synth.selectProgram(static_cast<uint8_t>(program));
  pressKeys(synth, notes);
  const double start = cpuNs();
  for (uint32_t block = 0; block < kHeldFrames / kMostFrames; block++) {
    synth.process(kMostFrames);
    // Listening to every block would add to the time.
    if (block % 32 == 4) least.rms = std::max(least.rms, rms(synth, kMostFrames));
  }
  least.nsPerSample = std::min(least.nsPerSample, (cpuNs() - start) / kHeldFrames);
}

void voices(const Args& args) {
  ClapSynth ours(args.at(1), readFile(args.at(2)));
  DssiSynth peer(args.at(3));
  ours.noteOn(60, 1);  // ends the time in which a program change is taken for a host's echo
  ours.process(1);
  for (int program = 0; program < kPrograms; program++) {
    Cost our;
    Cost their;
    for (int run = 0; run < kRuns; run++) {
      timeHeldNotes(ours, program, kNotes, our);
      timeHeldNotes(peer, program, kNotes, their);
    }
    std::cout << our.nsPerSample / kNotes << ' ' << our.rms << ' ' << their.nsPerSample / kNotes << ' ' << their.rms
              << '\n';
  }
}

void held(const Args& args) {
  ClapSynth synth(args.at(1), readFile(args.at(2)));
  Cost cost;
  const int runs = args.size() > 4 ? std::stoi(args[4]) : 20 * kRuns;
  for (int run = 0; run < runs; run++) timeHeldNotes(synth, 0, std::stoi(args.at(3)), cost);
  std::cout << cost.nsPerSample << ' ' << cost.rms << '\n';
}

/// The notes of each program are struck together and held. With a bank, that arrives twice in each, and every parameter
/// moves in every block, each at a frame of its own.
void blocks(const Args& args) {
  constexpr uint32_t kBlocksPerProgram = kHeldFrames / kShortBlock;
  ClapSynth synth(args.at(1), readFile(args.at(2)));
  const std::vector<uint8_t> bank = args.size() > 3 ? readFile(args[3]) : std::vector<uint8_t>();
  std::vector<uint32_t> ids;
  for (size_t at = 4; at < args.size(); at++) ids.push_back(static_cast<uint32_t>(std::stoul(args[at])));
  for (uint32_t block = 0; block < kPrograms * kBlocksPerProgram; block++) {
    if (block % kBlocksPerProgram == 0) {
      synth.selectProgram(static_cast<uint8_t>(block / kBlocksPerProgram));
      pressKeys(synth, kNotes);
    }
    if (!bank.empty() && block % kBlocksPerProgram >= kBlocksPerProgram - 200 && block % 100 == 50) synth.sysex(bank);
    for (uint32_t index = 0; index < ids.size(); index++) {
      const auto frame = static_cast<uint32_t>(size_t{index} * kShortBlock / ids.size());
      synth.setParam(frame, ids[index], 80 + std::abs(static_cast<int>((block + index) % 38) - 19));
    }
    const double start = cpuNs();
    synth.process(kShortBlock);
    const double spent = cpuNs() - start;
    std::cout << spent << ' ' << rms(synth, kShortBlock) << ' ' << synth.replies << '\n';
  }
}

double residentBytes() {
  double pages = 0;
  std::ifstream("/proc/self/statm") >> pages >> pages;
  return pages * static_cast<double>(sysconf(_SC_PAGESIZE));
}

void instances(const Args& args) {
  std::vector<std::unique_ptr<ClapSynth>> synths;
  while (synths.size() < 20) {
    const double bytes = residentBytes();
    const double start = cpuNs();
    ClapSynth& synth = *synths.emplace_back(std::make_unique<ClapSynth>(args.at(1), std::span<const uint8_t>()));
    synth.noteOn(60, 100);
    synth.process(kMostFrames);
    const double milliseconds = (cpuNs() - start) / 1e6;
    std::cout << milliseconds << ' ' << residentBytes() - bytes << ' ' << rms(synth, kMostFrames) << '\n';
  }
}

}  // namespace

int main(int argc, char** argv) try {
  const Args args(argv + 1, argv + argc);
  const std::string& command = args.at(0);
  if (command == "voices") voices(args);
  else if (command == "held") held(args);
  else if (command == "blocks") blocks(args);
  else if (command == "instances") instances(args);
  else require(false, "Unknown command " + command);
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 1;
}
