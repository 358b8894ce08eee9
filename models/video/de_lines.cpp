#include "video/de_lines.hpp"

#include <algorithm>
#include <utility>

namespace psim {

void DeLines::restart(std::int64_t clock) {
  pulses_.clear();
  fell_ = clock;
}

std::optional<DeLines::Start> DeLines::search(std::int64_t clock, bool high) {
  constexpr std::size_t kUnsteadyPulses = 8;
  constexpr std::int64_t kLongestLine = 1 << 24;
  if (!high) {
    fell_ = clock;
    if (!pulses_.empty()) pulses_.back().high = clock - pulses_.back().rose;
    return std::nullopt;
  }
  if (pulses_.size() == kUnsteadyPulses) pulses_.pop_front();
  pulses_.push_back({clock, clock - fell_, 0});
  if (pulses_.size() < 3) return std::nullopt;
  const Pulse& first = pulses_[pulses_.size() - 3];
  const Pulse& second = pulses_[pulses_.size() - 2];
  const std::int64_t total = clock - second.rose;
  if (total != second.rose - first.rose && pulses_.size() < kUnsteadyPulses) return std::nullopt;
  usual_total_ = static_cast<int>(std::min({total, second.rose - first.rose, kLongestLine}));
  usual_active_ = static_cast<int>(std::min({first.high, second.high, kLongestLine}));
  last_total_ = 0;
  return Start{first.rose, first.low >= std::int64_t{frame_gap_} * usual_total_};
}

std::int64_t DeLines::active_total(const Line& stretch) const {
  return (std::int64_t{stretch.de_end} / usual_total_ + 1) * usual_total_;
}

int DeLines::blank_lines(const Line& stretch) const {
  // Past this many the frame is hopelessly long, and the last line takes the rest of the pause.
  constexpr std::int64_t kMostLines = 1 << 16;
  const std::int64_t rest = stretch.total - active_total(stretch);
  return static_cast<int>(std::clamp<std::int64_t>((rest + usual_total_ / 2) / usual_total_, 0, kMostLines));
}

void DeLines::cut(const Line& stretch, const std::function<void(const Line&)>& take) {
  const int blanks = blank_lines(stretch);
  Line line = stretch;
  for (int left = blanks, from = 0; left >= 0; --left) {
    const int length = from == 0 ? static_cast<int>(active_total(stretch)) : usual_total_;
    const int to = left == 0 ? stretch.total : from + length;
    line.total = to - from;
    line.estimated = blanks > 0;
    line.span = {stretch.time_of(from), left == 0 ? stretch.span.to : stretch.time_of(to)};
    take(line);
    line = {};
    from = to;
  }
  // One odd line must not become the measure of the next.
  if (std::exchange(last_total_, stretch.total) == stretch.total) {
    usual_total_ = stretch.total;
    usual_active_ = stretch.de_clocks;
  }
}

}  // namespace psim
