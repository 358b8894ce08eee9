#pragma once

#include "recording/byte_source.hpp"

namespace psim {

/// The lines of a text in UTF-8 or UTF-16, with any line ends, in constant memory.
class TextLines {
 public:
  static constexpr std::size_t kLongestLine = std::size_t{1} << 22U;

  struct Line {
    std::string text;
    int number = 0;
    /// It had a line end.
    bool ended = true;
  };

  explicit TextLines(ByteSource& source);

  /// False at the end.
  bool next(Line& line);
  const std::string& name() const { return source_.name(); }

 private:
  bool refill();

  ByteSource& source_;
  /// In UTF-16, which of a unit's two bytes is the high one.
  std::optional<std::size_t> high_byte_;
  std::string raw_;
  std::string text_;
  std::size_t at_ = 0;
  int number_ = 0;
  bool after_return_ = false;
};

/// Cuts a line into cells, without their quotes and padding, and without the empty ones at its end.
void split_cells(std::string_view line, char separator, std::vector<std::string_view>& cells);

}  // namespace psim
