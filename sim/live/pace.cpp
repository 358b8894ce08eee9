#include "live/pace.hpp"

namespace psim::live {

Time as_simulated(Clock::duration length) { return 1_ns * std::chrono::nanoseconds(length).count(); }

void Pace::start(Time now, Clock::time_point wall) {
  origin_ = {now, wall};
  marks_ = {origin_};
}

void Pace::arrive(Time now, Clock::time_point wall) {
  using namespace std::chrono_literals;
  constexpr auto kWork = 1ms;
  constexpr Time kLongestSlice = 4_ms;
  // Time that was lost is not made up by running faster, but for the jitter of a few slices.
  constexpr auto kMostLag = 30ms;
  constexpr auto kBetweenMarks = 100ms;
  constexpr std::size_t kMarks = 11;
  if (wall - departed_ < kWork) slice_ = std::min(slice_ * 2, kLongestSlice);
  if (wall - departed_ > 3 * kWork) slice_ = std::max(slice_ / 2, 1_ns);
  if (wall - due(now) > kMostLag) origin_ = {now, wall - kMostLag};
  if (wall - marks_.back().wall >= kBetweenMarks) marks_.push_back({now, wall});
  if (marks_.size() > kMarks) marks_.pop_front();
}

Clock::time_point Pace::due(Time time) const {
  return origin_.wall + std::chrono::nanoseconds((time - origin_.time).ps / (1_ns).ps);
}

std::optional<double> Pace::speed() const {
  if (marks_.size() < 2) return std::nullopt;
  return (marks_.back().time - marks_[0].time).value() / as_simulated(marks_.back().wall - marks_[0].wall).value();
}

}  // namespace psim::live
