// The words of a VHDL file, and changes to it that keep every line where it is.
#pragma once

#include <map>
#include <string_view>
#include <vector>

#include "system/files.hpp"

namespace psim {

/// The words from `begin` up to, and not including, `end`.
struct WordRange {
  std::size_t begin = 0;
  std::size_t end = 0;

  bool empty() const { return begin >= end; }
};

/// A VHDL file as names in lower case, literals with their quotes, and signs. Any text is taken.
class VhdlText {
 public:
  struct Comment {
    std::size_t offset;
    int line;
    std::string text;
  };

  VhdlText(Path path, std::string text);

  const Path& path() const { return path_; }
  const std::string& text() const { return text_; }
  const std::vector<Comment>& comments() const { return comments_; }
  std::size_t size() const { return words_.size() - 1; }
  /// The word, or an empty one beyond either end.
  const std::string& operator[](std::size_t at) const { return word(at).text; }
  int line(std::size_t at) const { return word(at).line; }
  /// The offset of the word's first byte, and of the byte after its last.
  std::size_t start(std::size_t at) const { return word(at).offset; }
  std::size_t stop(std::size_t at) const { return word(at).offset + word(at).text.size(); }
  /// "FILE:LINE".
  std::string place(std::size_t at) const { return Place{path_.string(), line(at)}.text(); }

  /// The first of `wanted` in the range that is not within brackets which open in it; or else the range's end.
  std::size_t find(WordRange range, std::initializer_list<std::string_view> wanted) const;
  /// Whether one of `wanted` is in the range, at any depth.
  bool has(WordRange range, std::initializer_list<std::string_view> wanted) const;
  /// The parts of the range between the separators that are not within brackets.
  std::vector<WordRange> split_at(WordRange range, std::string_view separator) const;
  /// The words between the bracket at `open` and its partner.
  WordRange inside(std::size_t open) const { return {open + 1, find({open + 1, size()}, {")"})}; }
  /// The range as it was written, on one line and without comments.
  std::string spelled(WordRange range) const;

 private:
  struct Word {
    std::string text;
    std::size_t offset;
    int line;
  };

  const Word& word(std::size_t at) const { return words_[std::min(at, size())]; }

  Path path_;
  std::string text_;
  std::vector<Word> words_;
  std::vector<Comment> comments_;
};

/// Changes to a VhdlText, none of which may hold a line break. Insertions at one place keep their order.
class VhdlEdits {
 public:
  explicit VhdlEdits(const VhdlText& source) : source_(source) {}

  void before(std::size_t word, const std::string& text) { insertions_[source_.start(word)] += " " + text + " "; }
  void after(std::size_t word, const std::string& text) { insertions_[source_.stop(word)] += " " + text + " "; }
  void erase(WordRange range);
  void erase_comment(const VhdlText::Comment& comment) { blanks_.emplace_back(comment.offset, comment.text.size()); }
  std::string result() const;

 private:
  const VhdlText& source_;
  std::map<std::size_t, std::string> insertions_;
  std::vector<std::pair<std::size_t, std::size_t>> blanks_;
};

}  // namespace psim
