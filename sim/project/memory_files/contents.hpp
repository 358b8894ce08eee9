// What a file gives a memory to start with.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "core/error.hpp"

namespace psim {

/// The size of a memory, in the words that its file has.
struct MemoryShape {
  int width = 1;
  std::int64_t depth = 0;
};

/// A number of any width, 32 bits at a time from the lowest. Those past its end are 0.
using MemoryWord = std::vector<std::uint32_t>;

/// Whether any bit from `width` up is set.
bool is_wider(const MemoryWord& word, int width);

/// A memory as one row of bits, address 0 in the lowest, with a record of which the file has given.
class MemoryContents {
 public:
  explicit MemoryContents(MemoryShape shape);

  MemoryShape shape() const { return shape_; }
  /// Stores the word of a file's line. What does not fit is left out, with a warning unless it is all zeros.
  void put(std::int64_t address, const MemoryWord& word, const Place& place);
  /// The 32 bits from `first` on. Those that the file does not give are taken from `otherwise`.
  std::uint32_t bits(std::int64_t first, std::uint32_t otherwise = 0) const;
  bool has_words() const { return has_words_; }

  /// Each begins with the file and the line.
  std::vector<std::string> warnings;

 private:
  MemoryShape shape_;
  std::vector<std::uint32_t> values_;
  std::vector<std::uint32_t> given_;
  bool has_words_ = false;
  bool lost_words_ = false;
  bool lost_bits_ = false;
};

/// Reads a .coe, either kind of .mif, Intel HEX or the text of $readmemh, by the name `file` and by how the text
/// starts. Throws an Error with the line for a file that the vendor's tool would refuse.
MemoryContents read_memory_file(std::string_view text, const std::string& file, MemoryShape shape);

}  // namespace psim
