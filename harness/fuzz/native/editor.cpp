// Fuzzes the messages from the editor's page, through the session into the core. An input has a message on each line.
// At an empty line the host plays a block, and the page is brought up to date.
#include <string>

#include "editor/base64.h"
#include "editor/page-session.h"
#include "mutate.h"
#include "oracle.h"

using namespace foldline;
using namespace foldline::fuzz;

namespace {

constexpr size_t kMostLines = 32;
constexpr std::string_view kDataMember = R"("data":")";

std::string_view textOf(const Buffer& line) { return {reinterpret_cast<const char*>(line.data()), line.size()}; }

/// Nothing that a page has sent may come back to it as code: the script is calls with numbers and quoted Base64.
void expectOnlyCalls(std::string_view script) {
  while (!script.empty()) {
    const size_t end = script.find(");");
    const bool isCall = end != std::string_view::npos && (script.starts_with("SPVFD(") || script.starts_with("SAMFD("));
    expect(isCall, "the script for the page holds something else than calls");
    const std::string_view arguments = script.substr(6, end - 6);
    const size_t quote = std::min(arguments.find('\''), arguments.size());
    const bool hasNumbers = arguments.substr(0, quote).find_first_not_of("0123456789,.e-") == std::string_view::npos;
    const bool hasOneText = quote == arguments.size() || arguments.find('\'', quote + 1) == arguments.size() - 1;
    expect(hasNumbers && hasOneText, "a call to the page has a strange argument");
    script.remove_prefix(end + 2);
  }
}

/// SysEx may hold several messages, of which one is taken and one refused; sysex.cpp judges that.
void receive(PageSession& session, Core& core, std::string_view json) {
  const Buffer before = imageOf(core);
  const std::optional<std::string> complaint = session.receive(json);
  if (!complaint) return;
  expectSentence(*complaint);
  const std::optional<PageMessage> message = readPageMessage(json, Catalog::get().params.size());
  if (!message || message->kind != PageMessage::Kind::Sysex) expectUnchanged(before, imageOf(core));
}

bool mutateData(std::string& line, Dice& dice) {
  const size_t member = line.find(kDataMember);
  if (member == std::string::npos) return false;
  const size_t start = member + kDataMember.size();
  const size_t length = line.find('"', start) - start;
  std::optional<Buffer> bytes = fromBase64(std::string_view(line).substr(start, length));
  if (!bytes) return false;
  if (dice.oneIn(2)) mutateFreely(*bytes, bytes->size() + 16);
  else if (!mutateRecordOfDump(*bytes, dice)) mutateInPlace(*bytes, dice);
  line.replace(start, length, toBase64(*bytes));
  return true;
}

bool mutateNumber(std::string& line, Dice& dice) {
  const size_t colon = line.find(':', dice.below(line.size() + 1));
  if (colon == std::string::npos || line[colon + 1] == '"') return false;
  constexpr const char* kOddValues[] = {"-1", "1e999", "4294967296", "18446744073709551616", "-0.0", "null", "[]", "1"};
  const std::string value = dice.oneIn(8)   ? kOddValues[dice.below(std::size(kOddValues))]
                            : dice.oneIn(4) ? "0." + std::to_string(dice.below(1000))
                                            : std::to_string(dice.below(size_t{2} << dice.below(12)));
  line.replace(colon + 1, line.find_first_of(",}", colon) - colon - 1, value);
  return true;
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t* data, size_t size) {
  CheckingHost host(48000);
  PageSession session(host.core());
  std::vector<Buffer> lines = split({data, size}, '\n');
  lines.resize(std::min(lines.size(), kMostLines));
  std::chrono::steady_clock::time_point now;
  for (const Buffer& line : lines) {
    if (line.empty()) {
      host.playBlock();
      expectOnlyCalls(session.takeUpdate(now += std::chrono::milliseconds(20)));
    } else {
      receive(session, host.core(), textOf(line));
    }
  }
  session.end();
  expect(!host.hasOpenGesture(), "a gesture outlives the page");
  host.playBlock();
  host.playChordAndCheckParams();
  return 0;
}

extern "C" size_t LLVMFuzzerCustomMutator(uint8_t* data, size_t size, size_t maxSize, unsigned seed) {
  Dice dice(seed);
  if (dice.oneIn(16)) return LLVMFuzzerMutate(data, size, maxSize);
  std::vector<Buffer> lines = split({data, size}, '\n');
  Buffer& line = lines[dice.below(lines.size())];
  std::string text(textOf(line));
  const bool staysJson = !dice.oneIn(4) && ((!dice.oneIn(4) && mutateData(text, dice)) || mutateNumber(text, dice));
  if (staysJson) line.assign(text.begin(), text.end());
  else mutateFreely(line, line.size() + 32);
  return handBack(join(lines, '\n'), data, maxSize);
}

extern "C" size_t LLVMFuzzerCustomCrossOver(const uint8_t* first, size_t firstSize, const uint8_t* second,
                                            size_t secondSize, uint8_t* out, size_t maxSize, unsigned seed) {
  Dice dice(seed);
  return handBack(splice({first, firstSize}, {second, secondSize}, '\n', dice), out, maxSize);
}
