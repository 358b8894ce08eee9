#include "tmds/aligner.hpp"

namespace psim::tmds {

std::optional<int> Aligner::find_tokens(int lane, int first) const {
  for (int start = std::max(first, 0); start < first + kBits && start + kBits <= kNewest; ++start) {
    if (at(lane, start) == at(lane, start + kBits) && symbol(at(lane, start)).token) return start;
  }
  return std::nullopt;
}

bool Aligner::lock() {
  locked_ = true;
  for (int lane = 0; lane < kLanes; ++lane) {
    const std::optional<int> start = find_tokens(lane, lane == 0 ? kHome : start_[0] - kBits / 2);
    start_[lane] = start.value_or(kHome);
    had_tokens_[lane] = had_tokens_[lane] || start;
    locked_ = locked_ && start;
  }
  return locked_;
}

int Aligner::follow(int lane) {
  const int was = start_[lane];
  start_[lane] = find_tokens(lane, was - kBits / 2).value_or(was);
  return start_[lane] - was;
}

bool Aligner::bring_into_step() {
  std::array<int, kLanes> ends = start_;
  for (int lane = 0; lane < kLanes; ++lane) {
    while (ends[lane] <= kNewest && symbol(at(lane, ends[lane])).token) ends[lane] += kBits;
    if (ends[lane] > kNewest || ends[lane] < ends[0] - start_[0]) return false;
  }
  const int wait = ends[0] - start_[0];
  for (int lane = 0; lane < kLanes; ++lane) start_[lane] = ends[lane] - wait;
  return true;
}

}  // namespace psim::tmds
