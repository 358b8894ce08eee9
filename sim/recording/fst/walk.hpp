#pragma once

#include <span>

#include "core/time.hpp"
#include "recording/fst/chain.hpp"

namespace psim {

/// Goes through the values of an FST file in windows of some thousand instants. Only wanted signals are unpacked.
class FstWalk {
 public:
  static constexpr std::size_t kWindow = 2048;

  /// A signal and its value, spelt out.
  using Value = std::pair<std::size_t, std::string>;

  /// Stands at the first window. `file` must outlive it.
  FstWalk(const FstFile& file, std::vector<bool> wanted);

  /// Moves to the next window; false at the end. The chains must have been read up to limit().
  bool advance();

  const FstFile& file() const { return file_; }
  /// When the file starts, and the values that it has then apart from those in its chains.
  Time start() const { return start_; }
  const std::vector<Value>& first_values() const { return first_values_; }
  /// A wanted signal has a value at start(). If none has, it takes the others to tell when the first value comes.
  bool starts_with_value() const { return starts_with_value_; }

  /// The picoseconds of the window's instants. They never fall.
  std::span<const std::int64_t> times() const { return {times_.data(), size_}; }
  /// One of them is the same as the time before it.
  bool repeats() const { return repeats_; }
  /// The index of the window's first instant in the block, and of the one after its last.
  std::uint64_t first() const { return first_; }
  std::uint64_t limit() const { return first_ + size_; }
  std::vector<FstChain>& chains() { return chains_; }

  /// The picoseconds of so many ticks. An Error if they cannot be counted.
  Time time_of(std::uint64_t ticks) const;

 private:
  void open_block();
  void read_first_values(FstBytes values, std::uint64_t count);
  void read_ticks();
  void read_times();

  const FstFile& file_;
  std::vector<bool> wanted_;
  /// One of the two is 1.
  std::uint64_t picoseconds_per_tick_ = 1;
  std::uint64_t ticks_per_picosecond_ = 1;
  Time start_;
  std::vector<Value> first_values_;
  bool starts_with_value_ = false;

  std::size_t next_block_ = 0;
  std::vector<FstChain> chains_;
  FstBytes steps_;
  std::uint64_t instants_ = 0;
  std::uint64_t tick_ = 0;

  std::vector<std::int64_t> times_;
  std::uint64_t first_ = 0;
  std::size_t size_ = 0;
  bool repeats_ = false;
  Time last_;
};

}  // namespace psim
