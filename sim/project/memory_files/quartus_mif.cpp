// The format is that of Quartus's help, "Memory Initialization File (.mif) Definition". A file must agree with its own
// header. Quartus only warns if that differs from the memory, and so does MemoryContents.
#include <fmt/format.h>

#include <map>

#include "core/text.hpp"
#include "project/memory_files/formats.hpp"

namespace psim {
namespace {

class MifReader {
 public:
  MifReader(MemoryText& text, MemoryContents& contents) : text_(text), contents_(contents) {}

  void read() {
    text_.set_comments({"--", "%", "%"});
    while (!text_.take("CONTENT")) read_setting();
    text_.expect("BEGIN");
    if (width_ == 0 || depth_ == 0) text_.fail("WIDTH and DEPTH must be given before CONTENT, and be at least 1");
    while (!text_.take("END")) {
      if (text_.at_end()) text_.fail("the file ends without END");
      if (!text_.take(";")) read_entry();
    }
  }

 private:
  void read_setting() {
    const std::string key = upper_case(text_.word("WIDTH, DEPTH, ADDRESS_RADIX, DATA_RADIX or CONTENT"));
    if (key != "WIDTH" && key != "DEPTH" && key != "ADDRESS_RADIX" && key != "DATA_RADIX")
      text_.fail(excerpt(key) + " is none of WIDTH, DEPTH, ADDRESS_RADIX, DATA_RADIX and CONTENT");
    text_.expect("=");
    if (key.ends_with("RADIX")) {
      (key == "DATA_RADIX" ? data_radix_ : address_radix_) = read_radix();
    } else {
      (key == "WIDTH" ? width_ : depth_) = text_.count(key, 10);
    }
    if (width_ > MemoryText::kWidestWord)
      text_.fail(fmt::format("WIDTH is {}, but no memory has words of over {} bits", width_, MemoryText::kWidestWord));
    text_.expect(";");
  }

  int read_radix() {
    static const std::map<std::string, int> radices{{"BIN", 2}, {"OCT", 8}, {"DEC", 10}, {"UNS", 10}, {"HEX", 16}};
    const std::string name = upper_case(text_.word("a radix"));
    if (!radices.contains(name)) text_.fail(excerpt(name) + " is none of the radices BIN, OCT, DEC, UNS and HEX");
    return radices.at(name);
  }

  std::int64_t within_depth(std::int64_t address) const {
    if (address >= depth_) text_.fail(fmt::format("address {} is past the file's DEPTH of {}", address, depth_));
    return address;
  }
  std::int64_t read_address() { return within_depth(text_.count("an address", address_radix_)); }
  const MemoryWord& read_value() { return text_.value(text_.word("a value"), data_radix_, static_cast<int>(width_)); }

  void read_entry() {
    if (text_.take("[")) {
      read_range();
      return;
    }
    std::int64_t address = read_address();
    text_.expect(":");
    do {
      const MemoryWord& word = read_value();
      contents_.put(within_depth(address++), word, text_.place());
    } while (!text_.take(";"));
  }

  /// The values repeat until the range is full.
  void read_range() {
    const std::int64_t first = read_address();
    text_.expect("..");
    const std::int64_t last = read_address();
    if (last < first) text_.fail("the range of addresses ends before it starts");
    text_.expect("]");
    text_.expect(":");
    std::vector<MemoryWord> words;
    do {
      words.push_back(read_value());
    } while (!text_.take(";"));
    // One round past the memory's end shows all that would be lost there.
    const auto round = static_cast<std::int64_t>(words.size());
    const std::int64_t end = std::min(last + 1, std::max(first, contents_.shape().depth) + round);
    filled_ += end - first - round;
    if (filled_ > MemoryText::kMostWords / kShareForRanges)
      text_.fail("the ranges up to here fill the memory over and over");
    for (std::int64_t address = first; address < end; ++address)
      contents_.put(address, words[(address - first) % round], text_.place());
  }

  /// Ranges may fill this share of the most words, which bounds the time that a small file can take.
  static constexpr int kShareForRanges = 16;

  MemoryText& text_;
  MemoryContents& contents_;
  std::int64_t width_ = 0;
  std::int64_t depth_ = 0;
  int address_radix_ = 16;
  int data_radix_ = 16;
  std::int64_t filled_ = 0;
};

}  // namespace

void read_quartus_mif(MemoryText& text, MemoryContents& contents) { MifReader(text, contents).read(); }

}  // namespace psim
