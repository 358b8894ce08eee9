// The records are those of Intel's "Hexadecimal Object File Format Specification". They become words as in Intel's
// altera_mf.v: a word takes whole bytes, the highest first, and a record's address counts words.
#include <fmt/format.h>

#include <algorithm>
#include <charconv>
#include <numeric>

#include "project/memory_files/formats.hpp"

namespace psim {
namespace {

enum class HexType { data, end, segment, segment_start, linear, linear_start };

struct HexRecord {
  HexType type = HexType::data;
  std::int64_t address = 0;
  std::vector<std::uint8_t> bytes;
  int line = 0;

  std::int64_t size() const { return static_cast<std::int64_t>(bytes.size()); }
};

HexRecord read_hex_record(MemoryText& text) {
  // The count, the address and the type come before the data, and the checksum after.
  constexpr std::size_t kHead = 4;
  text.expect(":");
  const std::string_view digits = text.word("a record");
  std::vector<std::uint8_t> bytes(digits.size() / 2);
  for (std::size_t n = 0; n < bytes.size(); ++n) {
    const char* pair = digits.data() + 2 * n;
    if (std::from_chars(pair, pair + 2, bytes[n], 16).ptr != pair + 2)
      text.fail(excerpt({pair, 2}) + " in the record is not hexadecimal");
  }
  if (bytes.empty() || digits.size() != 2 * (kHead + bytes[0] + 1))
    text.fail("the record is not as long as its first byte says");
  if (const auto sum = static_cast<std::uint8_t>(std::accumulate(bytes.begin(), bytes.end(), 0U)); sum != 0) {
    text.fail(fmt::format("the record's checksum is {:02X}, but should be {:02X}", bytes.back(),
                          static_cast<std::uint8_t>(bytes.back() - sum)));
  }
  if (bytes[3] > static_cast<int>(HexType::linear_start))
    text.fail(fmt::format("there is no record of type {:02X}", bytes[3]));
  return {static_cast<HexType>(bytes[3]),
          bytes[1] << 8 | bytes[2],
          {bytes.begin() + kHead, bytes.end() - 1},
          text.place().line};
}

/// The records with data, each with its whole address.
std::vector<HexRecord> read_hex_data(MemoryText& text) {
  std::vector<HexRecord> records;
  for (std::int64_t base = 0;;) {
    if (text.at_end()) text.fail("the file ends without the record :00000001FF");
    HexRecord record = read_hex_record(text);
    if (record.type == HexType::end) return records;
    if (record.type == HexType::segment || record.type == HexType::linear) {
      if (record.size() != 2) text.fail("a record that extends the address must have two bytes");
      base = std::int64_t{record.bytes[0] << 8 | record.bytes[1]} << (record.type == HexType::segment ? 4 : 16);
    }
    record.address += base;
    if (record.type == HexType::data && record.size() > 0) records.push_back(std::move(record));
  }
}

}  // namespace

void read_intel_hex(MemoryText& text, MemoryContents& contents) {
  const std::vector<HexRecord> records = read_hex_data(text);
  const std::int64_t per_word = (contents.shape().width + 7) / 8;
  Place place = text.place();
  const bool counts_bytes = per_word > 1 && records.size() > 1 && records[0].size() >= per_word &&
                            records[1].address == records[0].address + records[0].size();
  // Intel's model knows addresses of bytes only in a file that starts at 0 and has one word in a record.
  const bool known = counts_bytes && records[1].address == per_word &&
                     std::all_of(records.begin(), records.end(),
                                 [&](const HexRecord& record) { return record.address % per_word == 0; });
  if (counts_bytes && !known) {
    place.line = records[1].line;
    contents.warnings.push_back(
        fmt::format("{}: the addresses seem to count bytes, but Quartus takes them for words of {} bytes and leaves "
                    "gaps, as was simulated; write the file with one word in each record",
                    place.text(), per_word));
  }
  MemoryWord word;
  for (const HexRecord& record : records) {
    place.line = record.line;
    for (std::int64_t first = 0; first < record.size(); first += per_word) {
      const std::int64_t size = std::min(per_word, record.size() - first);
      word.assign(size / 4 + 1, 0);
      for (std::int64_t n = 0; n < size; ++n)
        word[n / 4] |= std::uint32_t{record.bytes[first + size - 1 - n]} << n % 4 * 8;
      contents.put(record.address / (known ? per_word : 1) + first / per_word, word, place);
    }
  }
}

}  // namespace psim
