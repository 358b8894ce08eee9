#include "verilator/schedule.hpp"

#include <algorithm>

namespace psim {
namespace {

constexpr double kLongestPattern = 16384;

/// A whole number of picoseconds in which all the clocks fit, with at least a block of edges; 0 if that is too many.
Time pattern_length(std::vector<ExactClock> clocks) {
  std::erase_if(clocks, [](const ExactClock& clock) { return clock.unused; });
  double edges_per_ps = 0;
  for (const ExactClock& clock : clocks) edges_per_ps += 2 / clock.period.value();
  Wide length = 1;
  for (const ExactClock& clock : clocks) {
    const Wide factor = clock.period.numerator / common_factor(length, clock.period.numerator);
    if (static_cast<double>(length) * static_cast<double>(factor) * edges_per_ps > kLongestPattern) return {};
    length *= factor;
  }
  const double turns = std::ceil(Schedule::kBlock / (static_cast<double>(length) * edges_per_ps));
  return static_cast<double>(length) * turns > 1e17
             ? Time{}
             : Time{static_cast<std::int64_t>(length) * static_cast<std::int64_t>(turns)};
}

}  // namespace

void Schedule::add(const std::vector<ExactClock>& clocks, Time now) {
  clocks_.insert(clocks_.end(), clocks.begin(), clocks.end());
  trains_.clear();
  level_ = 0;
  for (std::size_t i = 0; i < clocks_.size(); ++i) {
    const ExactClock& clock = clocks_[i];
    if (clock.unused) continue;
    for (const bool rising : {true, false}) {
      // Adding a half makes the whole part the nearest picosecond.
      const Ratio any = clock.rise + (rising ? Ratio() : clock.high) + Ratio(1, 2);
      const Ratio first = any - clock.period * ((any - Wide{now.ps + 1}) / clock.period).floor();
      const Wide denominator =
          first.denominator / common_factor(first.denominator, clock.period.denominator) * clock.period.denominator;
      const auto remainder = [&](Ratio value) {
        return value.numerator % value.denominator * (denominator / value.denominator);
      };
      trains_.push_back({static_cast<std::int64_t>(first.floor()), remainder(first),
                         static_cast<std::int64_t>(clock.period.floor()), remainder(clock.period), denominator, 1U << i,
                         rising});
    }
    if (trains_.back().time < trains_[trains_.size() - 2].time) level_ |= 1U << i;
  }
  if (trains_.empty()) return;
  base_ = {};
  repeat_ = pattern_length(clocks_);
  if (repeat_ > Time{}) {
    generate(~std::size_t{0}, (now + repeat_).ps);
  } else {
    generate(kBlock, Time::never().ps);
  }
}

void Schedule::generate(std::size_t count, std::int64_t until) {
  offsets_.clear();
  levels_.clear();
  at_ = 0;
  while (offsets_.size() < count) {
    std::int64_t time = trains_[0].time;
    for (const Train& train : trains_) time = std::min(time, train.time);
    if (time > until) return;
    for (Train& train : trains_) {
      if (train.time != time) continue;
      level_ = train.rising ? level_ | train.mask : level_ & ~train.mask;
      train.remainder += train.step_remainder;
      const bool carry = train.remainder >= train.denominator;
      train.time += train.step + (carry ? 1 : 0);
      if (carry) train.remainder -= train.denominator;
    }
    offsets_.push_back(time);
    levels_.push_back(level_);
  }
}

Schedule::Block Schedule::peek(Time end) const {
  if (offsets_.empty()) return {};
  const std::int64_t* first = &offsets_[at_];
  // The last block of a table may be up to half as long again, which is better than a stub after it.
  const std::size_t left = offsets_.size() - at_;
  std::size_t size = left <= kLongestBlock ? left : kBlock;
  if (first[size - 1] >= (end - base_).ps)
    size = static_cast<std::size_t>(std::lower_bound(first, first + size, (end - base_).ps) - first);
  return {base_, first, &levels_[at_], size};
}

void Schedule::advance(std::size_t count) {
  at_ += count;
  if (offsets_.empty() || at_ < offsets_.size()) return;
  at_ = 0;
  base_ += repeat_;
  if (repeat_ == Time{}) generate(kBlock, Time::never().ps);
}

}  // namespace psim
