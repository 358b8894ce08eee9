#pragma once

#include "recording/bit_copy.hpp"
#include "recording/fst/walk.hpp"

namespace psim {

/// Reads signals of an FST file straight into words of pins, a signal at a time and thousands of instants at once.
class FstWords {
 public:
  /// Null if the file has to be read event by event: it has gaps, or at first no value for any signal that is copied.
  /// `levels` has each word before the file starts.
  static std::unique_ptr<FstWords> open(const FstFile& file, const BitCopies& copies,
                                        const std::vector<Levels>& levels);
  FstWords(FstWalk walk, BitCopies copies, const std::vector<Levels>& levels);

  /// Reads the next instants; false at the end. There may be none.
  bool read();

  /// Their picoseconds, which rise strictly. Every time of the file is there, even if no word changes.
  std::span<const std::int64_t> times() const { return {times_.data(), size_}; }
  /// A word at each of those times.
  const Word* values(std::size_t word) const { return columns_[word].values.data(); }
  Levels levels(std::size_t word, std::size_t index) const {
    const Column& column = columns_[word];
    return {column.values[index], column.unknowns[column.steady ? 0 : index]};
  }
  /// The same bits of the word are unknown at all of them.
  bool steady(std::size_t word) const { return columns_[word].steady; }
  /// How far the file has been read.
  Time time() const { return {times_[last_]}; }

 private:
  /// While chains are read, the entries after the first hold the bits that flip.
  struct Column {
    std::vector<Word> values;
    std::vector<Word> unknowns;
    bool steady = true;
    /// Each bit as its chain has last given it.
    Levels latest;
  };

  void read_window();
  void read_chain(FstChain& chain);
  /// Reads the changes that closely follow each other, and have no unknown bit, of a signal with one copy.
  void read_numbers(FstChain& chain, const BitCopy& copy, std::size_t length);
  Levels bits_of(std::string_view letters, const BitCopy& copy) const;
  void merge_repeats();

  FstWalk walk_;
  BitCopies copies_;
  std::vector<Column> columns_;
  std::vector<std::int64_t> times_;
  /// The last instant is held back, since the next window may have more changes for it.
  std::size_t last_ = 0;
  std::size_t size_ = 0;
  bool started_ = false;
  bool ended_ = false;
  std::string letters_;
};

}  // namespace psim
