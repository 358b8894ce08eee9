#pragma once

#include <vector>

#include "system/files.hpp"

namespace psim {

/// The lines of a text, by the offsets of its bytes.
class LineIndex {
 public:
  explicit LineIndex(std::string_view text);

  /// Counts from 1.
  int line_at(std::ptrdiff_t offset) const;

 private:
  std::vector<std::size_t> ends_;
};

/// A project or constraint file as some tool or editor saved it: without a byte-order mark, and UTF-16 as UTF-8.
class SavedText {
 public:
  /// One that is far larger than any project file, or is not text, is an Error.
  explicit SavedText(Path file);

  const Path& path() const { return path_; }
  const std::string& text() const { return text_; }
  Place place_at(std::ptrdiff_t offset) const { return {shown(path_), lines_.line_at(offset)}; }

 private:
  Path path_;
  std::string text_;
  LineIndex lines_;
};

}  // namespace psim
