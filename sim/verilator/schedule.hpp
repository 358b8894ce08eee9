#pragma once

#include <vector>

#include "core/quantity.hpp"

namespace psim {

/// A clock whose edges are exact; each is only rounded to a picosecond when it is due, so none ever drifts.
struct ExactClock {
  Ratio period;
  /// The time of any one rising edge, and how long the clock stays high.
  Ratio rise;
  Ratio high;
  /// Nothing depends on it, so a schedule keeps its place but leaves out its edges.
  bool unused = false;

  /// A square wave that starts low at time 0.
  static ExactClock starting_low(Ratio period) { return {period, period / 2, period / 2}; }
};

/// The instants at which any of some clocks changes, in blocks.
class Schedule {
 public:
  static constexpr std::size_t kMostClocks = 32;
  static constexpr std::size_t kBlock = 2048;
  static constexpr std::size_t kLongestBlock = kBlock + kBlock / 2;

  struct Block {
    Time base;
    const std::int64_t* offsets = nullptr;
    /// Bit n is the level of clock n from that instant on.
    const std::uint32_t* levels = nullptr;
    std::size_t size = 0;

    Time time(std::size_t i) const { return {base.ps + offsets[i]}; }
  };

  /// Adds clocks. The instants up to `now` are past.
  void add(const std::vector<ExactClock>& clocks, Time now);
  const std::vector<ExactClock>& clocks() const { return clocks_; }

  Time next_time() const { return offsets_.empty() ? Time::never() : Time{base_.ps + offsets_[at_]}; }
  /// The next instants that are earlier than `end`.
  Block peek(Time end) const;
  void advance(std::size_t count);

 private:
  /// The rising or the falling edges of one clock.
  struct Train {
    std::int64_t time;
    Wide remainder;
    std::int64_t step;
    Wide step_remainder;
    Wide denominator;
    std::uint32_t mask;
    bool rising;
  };

  /// Fills the table until it has `count` instants, or has reached `until`.
  void generate(std::size_t count, std::int64_t until);

  std::vector<ExactClock> clocks_;
  std::vector<Train> trains_;
  std::uint32_t level_ = 0;
  std::vector<std::int64_t> offsets_;
  std::vector<std::uint32_t> levels_;
  std::size_t at_ = 0;
  Time base_;
  /// The time after which the table repeats; 0 if the pattern is too long, and each block is worked out afresh.
  Time repeat_;
};

}  // namespace psim
