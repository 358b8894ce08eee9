#include "pcf8576/byte_record.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <set>

#include "core/text.hpp"
#include "pcf8576/expectation.hpp"

namespace psim {
namespace {

using SegmentBytes = ByteRecord::Transfer;

struct ByteHypothesis {
  Words words;
  std::function<void(SegmentBytes&)> undo;
};

bool is_pointer_command(std::uint8_t code) { return (code & 0x40U) == 0; }

/// How many of the bytes are commands.
std::size_t command_count(const SegmentBytes& bytes) {
  std::size_t count = 0;
  while (count < bytes.size() && (bytes[count++] & Pcf8576::kContinue) != 0) {
  }
  return count;
}

void add_continuation_faults(std::vector<ByteHypothesis>& all, const std::vector<SegmentBytes>& transfers) {
  constexpr std::size_t kMostCodes = 8;
  constexpr std::size_t kMostCommands = 4;
  std::set<std::uint8_t> enders;
  std::set<std::uint8_t> continuers;
  for (const SegmentBytes& bytes : transfers) {
    const std::size_t count = command_count(bytes);
    if (count < bytes.size() && enders.size() < kMostCodes) enders.insert(bytes[count - 1]);
    for (std::size_t i = 0; i + 1 < count && continuers.size() < 4 * kMostCodes; ++i) continuers.insert(bytes[i]);
  }
  for (const std::uint8_t code : enders) {
    for (std::size_t more = 1; more <= kMostCommands; ++more) {
      all.push_back(
          {{fmt::format("command 0x{:02X} lacks its continuation bit, so the chip stores the commands after it as data",
                        code),
            "", fmt::format("set bit 7 in every command but the last: 0x{:02X}", code | Pcf8576::kContinue)},
           [code, more](SegmentBytes& bytes) {
             const std::size_t count = command_count(bytes);
             if (count == 0 || bytes[count - 1] != code || count + more > bytes.size()) return;
             for (std::size_t i = count - 1; i < count - 1 + more; ++i) bytes[i] |= Pcf8576::kContinue;
           }});
    }
  }
  for (const std::uint8_t code : continuers) {
    all.push_back(
        {{fmt::format("command 0x{:02X} has its continuation bit set, so the chip takes the data after it as commands",
                      code),
          "", fmt::format("clear bit 7 in the last command: 0x{:02X}", code ^ Pcf8576::kContinue)},
         [code](SegmentBytes& bytes) {
           const auto commands_end = bytes.begin() + static_cast<std::ptrdiff_t>(command_count(bytes));
           if (const auto found = std::find(bytes.begin(), commands_end, code); found != commands_end)
             *found ^= Pcf8576::kContinue;
         }});
  }
}

/// The faults that leave a chip set up and lit, so that only an expectation can show them.
void add_placement_faults(std::vector<ByteHypothesis>& all) {
  const auto to_data = [&](const Words& words, std::uint8_t (*change)(std::uint8_t)) {
    all.push_back({words, [change](SegmentBytes& bytes) {
                     for (std::size_t i = command_count(bytes); i < bytes.size(); ++i) bytes[i] = change(bytes[i]);
                   }});
  };
  to_data({"the bits of each data byte are in reverse order", "", "put the first cell, on backplane 0, in bit 7"},
          [](std::uint8_t byte) {
            Word reversed = 0;
            for (int i = 0; i < 8; ++i) reversed |= (byte & bit(i)) != 0 ? bit(7 - i) : 0;
            return static_cast<std::uint8_t>(reversed);
          });
  to_data({"the two halves of each data byte are exchanged", "", "put the first segment in bits 7 to 4"},
          [](std::uint8_t byte) { return std::rotl(byte, 4); });
  to_data({"the data is inverted", "", "send 1 for a cell that is lit"},
          [](std::uint8_t byte) { return static_cast<std::uint8_t>(~byte); });

  const auto to_pointer = [&](const Words& words, int factor, int offset) {
    all.push_back({words, [factor, offset](SegmentBytes& bytes) {
                     for (std::size_t i = 0; i < command_count(bytes); ++i) {
                       const int pointer = (bytes[i] & 0x3F) * factor + offset;
                       if (is_pointer_command(bytes[i]) && pointer >= 0 && pointer < Pcf8576::kSegments)
                         bytes[i] = static_cast<std::uint8_t>((bytes[i] & Pcf8576::kContinue) | pointer);
                     }
                   }});
  };
  to_pointer({"the data pointer counts bytes, but it must count segment outputs", "",
              "in 1:4 drive, step it by 2 for each byte"},
             2, 0);
  for (int by = 1; by <= 8; ++by) {
    for (const int offset : {-by, by}) {
      to_pointer({fmt::format("the data is shifted: the data pointer is {} too {}", counted(by, "segment"),
                              offset < 0 ? "high" : "low"),
                  "", "load the data pointer with the first segment output, counted from 0"},
                 1, offset);
    }
  }
}

/// What a fresh chip makes of some transfers.
struct SegmentTrial {
  bool as_expected = false;
  /// Every command is defined, the drive is the one that the glass is made for, and something is lit.
  bool sound = false;
  /// No RAM that is known to be on show is unwritten.
  bool filled = false;
};

SegmentTrial try_transfers(const Setup& setup, const std::vector<SegmentBytes>& transfers,
                           const std::function<void(SegmentBytes&)>& undo) {
  const auto& glass = setup.part.get<SegmentSettings>();
  Pcf8576 chip(glass.subaddress);
  bool defined = true;
  for (SegmentBytes bytes : transfers) {
    undo(bytes);
    const std::size_t commands = command_count(bytes);
    for (std::size_t i = 0; i < commands; ++i) defined = chip.command(bytes[i]).defined && defined;
    for (std::size_t i = commands; i < bytes.size(); ++i) chip.data(bytes[i]);
  }
  SegmentTrial trial;
  if (const auto* expected = setup.expect.find<ExpectedSegments>())
    trial.as_expected = defined && join(segment_differences(setup.part, chip, *expected), "").empty();
  trial.sound = defined && chip.multiplex() == (glass.multiplex == 0 ? Pcf8576::kBackplanes : glass.multiplex) &&
                chip.half_bias() == (glass.bias == 2) &&
                !SegmentGlass(setup.part, chip.displayed(false)).lit_segments().empty();
  trial.filled =
      glass.is_bare() || SegmentGlass(setup.part, chip.displayed(chip.unwritten(), false)).lit_segments().empty();
  return trial;
}

}  // namespace

void ByteRecord::begin_transfer() {
  whole_ = whole_ && ++size_ <= kMostBytes;
  if (whole_) transfers_.emplace_back();
}

void ByteRecord::add(std::uint8_t byte) {
  whole_ = whole_ && ++size_ <= kMostBytes;
  if (whole_ && !transfers_.empty()) transfers_.back().push_back(byte);
}

std::optional<ByteRecord::Mistake> ByteRecord::find_mistake(const Setup& setup) const {
  const auto* expected = setup.expect.find<ExpectedSegments>();
  if (expected != nullptr && expects_no_segment(*expected)) return std::nullopt;
  // The last transfer of a record that is not whole may be cut short.
  std::vector<Transfer> transfers = transfers_;
  if (!whole_ && !transfers.empty()) transfers.pop_back();
  const SegmentTrial captured = try_transfers(setup, transfers, [](Transfer& /*bytes*/) {});
  if (captured.as_expected || (expected == nullptr && captured.sound)) return std::nullopt;

  std::vector<ByteHypothesis> all;
  add_continuation_faults(all, transfers);
  if (expected != nullptr) add_placement_faults(all);
  for (ByteHypothesis& hypothesis : all) {
    const SegmentTrial mended = try_transfers(setup, transfers, hypothesis.undo);
    if (expected != nullptr ? !mended.as_expected : !mended.sound) continue;
    hypothesis.words.context = expected != nullptr
                                   ? "with that undone, the same bytes give the expected segments"
                                   : "with that undone, the same bytes set the chip up and light the glass";
    return Mistake{hypothesis.words, mended.filled};
  }
  return std::nullopt;
}

bool ByteRecord::has_commands_as_data(int subaddress) const {
  return std::any_of(transfers_.begin(), transfers_.end(), [&](const Transfer& bytes) {
    const std::size_t count = command_count(bytes);
    return count + 2 < bytes.size() && !is_pointer_command(bytes[count - 1]) && bytes[count] == (0xE0 | subaddress) &&
           (bytes[count + 1] & 0x7F) < Pcf8576::kSegments;
  });
}

}  // namespace psim
