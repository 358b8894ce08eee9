#pragma once

#include "project/memory_files/contents.hpp"

namespace psim {

/// Goes through the text of a memory file, and knows its line.
class MemoryText {
 public:
  /// No file may have more words than this, or wider ones: it is far more than any FPGA holds.
  static constexpr std::int64_t kMostWords = std::int64_t{1} << 30;
  static constexpr int kWidestWord = 1 << 16;

  /// The marks of a format's comments; empty where it has none.
  struct Comments {
    std::string_view line{};
    std::string_view open{};
    std::string_view close{};
  };

  MemoryText(std::string_view text, const std::string& file) : rest_(text), place_{file, 1} {}

  void set_comments(Comments comments) { comments_ = comments; }
  /// Each of these first passes blanks and comments. take() passes `sign` too, if that is next.
  bool at_end();
  bool take(std::string_view sign);
  void expect(std::string_view sign);
  /// Letters, digits and underscores, after a minus if there is one. It is an Error if there are none of `what`.
  std::string_view word(std::string_view what);

  void skip_line();
  /// The value of a word, in two's complement if it has a minus. X and Z count as 0. It is an Error if it needs more
  /// than `width` bits.
  const MemoryWord& value(std::string_view digits, int radix, int width);
  /// The next word as an address or a size, which is at most kMostWords.
  std::int64_t count(std::string_view what, int radix);

  const Place& place() const { return place_; }
  [[noreturn]] void fail(const std::string& cause) const { throw Error(place_, cause); }

 private:
  void pass(std::size_t bytes);
  void pass_blanks();
  [[noreturn]] void fail_expecting(std::string_view what) const;
  /// Reads the digits into `value_`. Returns false if they need more than `width` bits.
  bool read_digits(std::string_view digits, int radix, int width);

  std::string_view rest_;
  Place place_;
  Comments comments_;
  MemoryWord value_;
};

/// The start of a file's text in quotes, fit for a message.
std::string excerpt(std::string_view text);

}  // namespace psim
