// The layouts and numbers are those of <mach-o/loader.h> and <mach-o/fat.h>.
#include "loader/image.h"

#include <sys/mman.h>

#include <cstring>
#include <filesystem>
#include <fstream>
#include <utility>

#include "loader/symbols.h"

struct Image::Segment {
  uint32_t command, commandBytes;
  char name[16];
  uint64_t address, sizeBytes, fileOffset, fileBytes;
  int32_t mostProtection, protection;
  uint32_t sectionCount, flags;
};

struct Image::Section {
  char name[16], segmentName[16];
  uint64_t address, sizeBytes;
  uint32_t fileOffset, alignment, relocations, relocationCount, flags, reserved[3];

  uint32_t type() const { return flags & 0xFF; }
};

namespace {

#ifdef __x86_64__
constexpr uint32_t kProcessor = 0x01000007;
#else
constexpr uint32_t kProcessor = 0x0100000C;
#endif
constexpr uint32_t kFatMagic = 0xCAFEBABE;
constexpr uint32_t kMagic = 0xFEEDFACF;
constexpr size_t kHeaderBytes = 32;
constexpr size_t kPointerBytes = 8;

enum Command : uint32_t { kSegment = 0x19, kLinkerInfo = 0x80000022, kMain = 0x80000028 };
enum SectionType : uint32_t { kInitPointers = 9, kThreadData = 0x11, kThreadZeros = 0x12, kThreadVariables = 0x13 };

uint32_t word(const uint8_t* bytes, size_t index) {
  uint32_t value = 0;
  std::memcpy(&value, bytes + 4 * index, 4);
  return value;
}

const uint8_t* ownSlice(const uint8_t* file) {
  const auto fatWord = [&](size_t index) { return __builtin_bswap32(word(file, index)); };
  for (size_t slice = 0; fatWord(0) == kFatMagic && slice < fatWord(1); slice++) {
    if (fatWord(2 + 5 * slice) == kProcessor) return file + fatWord(4 + 5 * slice);
  }
  return file;
}

/// Reads the linker's byte code.
struct Cursor {
  uint64_t number(bool isSigned = false) {
    uint64_t value = 0;
    for (unsigned shift = 7;; shift += 7) {
      const uint8_t byte = *next++;
      value |= uint64_t{byte & 0x7FU} << (shift - 7);
      if (byte < 0x80) return isSigned && shift < 64 && (byte & 0x40) ? value | (UINT64_MAX << shift) : value;
    }
  }

  std::string text() {
    std::string read = reinterpret_cast<const char*>(next);
    next += read.size() + 1;
    return read;
  }

  const uint8_t* next;
};

template <class Item>
std::span<Item> itemsIn(uint8_t* start, uint64_t sizeBytes) {
  return {reinterpret_cast<Item*>(start), sizeBytes / sizeof(Item)};
}

}  // namespace

Image::Image(std::string filePath, const Resolve& resolve)
    : path(std::move(filePath)), file_(std::filesystem::file_size(path)) {
  std::ifstream(path).read(reinterpret_cast<char*>(file_.data()), static_cast<std::streamsize>(file_.size()));
  const uint8_t* slice = file_.size() > kHeaderBytes ? ownSlice(file_.data()) : nullptr;
  if (!slice || word(slice, 0) != kMagic || word(slice, 1) != kProcessor)
    throw std::runtime_error(path + " has no code for this processor");

  const uint8_t* info = nullptr;
  uint32_t entryOffset = 0;
  const uint8_t* command = slice + kHeaderBytes;
  for (uint32_t left = word(slice, 4); left > 0; left--, command += word(command, 1)) {
    if (word(command, 0) == kSegment) segments_.push_back(reinterpret_cast<const Segment*>(command));
    if (word(command, 0) == kLinkerInfo) info = command;
    if (word(command, 0) == kMain) entryOffset = word(command, 2);
  }
  if (!info) die(path + " has chained fix-ups, which this loader does not read");
  const auto table = [&](size_t index) {
    return std::span(slice + word(info, 2 + 2 * index), word(info, 3 + 2 * index));
  };

  map(slice);
  if (entryOffset) entry = reinterpret_cast<int (*)(int, char**)>(header + entryOffset);
  if (!table(4).empty()) exports_ = table(4).data();
  rebase(table(0));
  bind(table(1), resolve);
  // The table between these is for joining weak symbols, which stay as they were bound.
  bind(table(3), resolve);
  setUpThreadVariables();
  for (const Segment* segment : segments_) {
    if (segment->protection) mprotect(at(segment->address), segment->sizeBytes, segment->protection);
  }
}

void Image::map(const uint8_t* slice) {
  // A program begins with a segment that only keeps low addresses free.
  firstAddress_ = segments_[segments_[0]->protection ? 0 : 1]->address;
  sizeBytes_ = segments_.back()->address + segments_.back()->sizeBytes - firstAddress_;
  header = static_cast<uint8_t*>(mmap(nullptr, sizeBytes_, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
  for (const Segment* segment : segments_) {
    if (segment->fileBytes) std::memcpy(at(segment->address), slice + segment->fileOffset, segment->fileBytes);
    for (const Section& section : std::span(reinterpret_cast<const Section*>(segment + 1), segment->sectionCount))
      sections_.push_back(&section);
  }
  __builtin___clear_cache(reinterpret_cast<char*>(header), reinterpret_cast<char*>(header + sizeBytes_));
}

void Image::rebase(std::span<const uint8_t> program) const {
  enum { kPlace = 2, kAdvance, kAdvancePointers, kFew, kMany, kOneAndSkip, kManyAndSkip };
  Cursor code{program.data()};
  uint64_t address = 0;
  const auto slide = [&](uint64_t count, uint64_t skipBytes) {
    for (; count > 0; count--, address += kPointerBytes + skipBytes)
      *reinterpret_cast<uint64_t*>(at(address)) += reinterpret_cast<uintptr_t>(header) - firstAddress_;
  };
  while (code.next < program.data() + program.size()) {
    const size_t operand = *code.next & 0xF;
    switch (*code.next++ >> 4) {
      case kPlace: address = segments_[operand]->address + code.number(); break;
      case kAdvance: address += code.number(); break;
      case kAdvancePointers: address += operand * kPointerBytes; break;
      case kFew: slide(operand, 0); break;
      case kMany: slide(code.number(), 0); break;
      case kOneAndSkip: slide(1, code.number()); break;
      case kManyAndSkip: {
        const uint64_t count = code.number();
        slide(count, code.number());
      }
    }
  }
}

void Image::bind(std::span<const uint8_t> program, const Resolve& resolve) const {
  enum {
    kLibrary = 2,
    kSymbol = 4,
    kAddend = 6,
    kPlace,
    kAdvance,
    kOne,
    kOneAndSkip,
    kOneAndSkipPointers,
    kManyAndSkip
  };
  Cursor code{program.data()};
  uint64_t address = 0;
  uint64_t addend = 0;
  uintptr_t target = 0;
  const auto store = [&](uint64_t count, uint64_t skipBytes) {
    for (; count > 0; count--, address += kPointerBytes + skipBytes)
      *reinterpret_cast<uint64_t*>(at(address)) = target + addend;
  };
  while (code.next < program.data() + program.size()) {
    const size_t operand = *code.next & 0xF;
    switch (*code.next++ >> 4) {
      case kLibrary: code.number(); break;
      case kSymbol: target = reinterpret_cast<uintptr_t>(resolve(code.text().substr(1))); break;
      case kAddend: addend = code.number(true); break;
      case kPlace: address = segments_[operand]->address + code.number(); break;
      case kAdvance: address += code.number(); break;
      case kOne: store(1, 0); break;
      case kOneAndSkip: store(1, code.number()); break;
      case kOneAndSkipPointers: store(1, operand * kPointerBytes); break;
      case kManyAndSkip: {
        const uint64_t count = code.number();
        store(count, code.number());
      }
    }
  }
}

/// There is one thread, so each variable stays in its template. `_tlv_bootstrap` returns the address stored here.
void Image::setUpThreadVariables() const {
  struct Variable {
    void* getter;
    uint8_t* address;
    uint64_t offset;
  };
  uint64_t start = UINT64_MAX;
  for (const Section* section : sections_) {
    if (section->type() == kThreadData || section->type() == kThreadZeros) start = std::min(start, section->address);
  }
  for (const Section* section : sections_) {
    if (section->type() != kThreadVariables) continue;
    for (Variable& variable : itemsIn<Variable>(at(section->address), section->sizeBytes))
      variable.address = at(start + variable.offset);
  }
}

void Image::runInitializers() const {
  for (const Section* section : sections_) {
    if (section->type() != kInitPointers) continue;
    for (const auto initialize : itemsIn<void (*)()>(at(section->address), section->sizeBytes)) initialize();
  }
}

/// Walks the tree of exported names.
void* Image::find(const std::string& name) const {
  std::string rest = '_' + name;
  for (const uint8_t* node = exports_; node;) {
    Cursor code{std::exchange(node, nullptr)};
    const uint64_t entryBytes = code.number();
    if (rest.empty() && entryBytes > 0) {
      code.number();
      return header + code.number();
    }
    code.next += entryBytes;
    for (uint8_t children = *code.next++; children > 0 && !node; children--) {
      const std::string label = code.text();
      const uint64_t offset = code.number();
      if (!rest.starts_with(label)) continue;
      rest.erase(0, label.size());
      node = exports_ + offset;
    }
  }
  return nullptr;
}

std::span<uint8_t> Image::section(std::string_view name) const {
  for (const Section* section : sections_) {
    if (name == std::string_view(section->name, strnlen(section->name, sizeof section->name)))
      return {at(section->address), section->sizeBytes};
  }
  return {};
}

bool Image::contains(const void* address) const { return address >= header && address < header + sizeBytes_; }
