#pragma once

#include "tmds/coding.hpp"

namespace psim::tmds {

/// Finds each lane's character boundary from its control tokens, and brings the lanes into step. It runs two
/// characters behind the pins, so that lanes 1 and 2 may be that much earlier or later than lane 0.
class Aligner {
 public:
  /// Takes the next ten bits of each lane.
  void push(Triple bits) {
    for (int lane = 0; lane < kLanes; ++lane)
      history_[lane] = history_[lane] >> kBits | std::uint64_t{on_lane(bits, lane)} << kNewest;
  }
  /// The characters that are due. Only after lock().
  Triple characters() const { return triple_of(at(0, start_[0]), at(1, start_[1]), at(2, start_[2])); }

  bool locked() const { return locked_; }
  /// Looks for tokens on all lanes at once. Returns locked().
  bool lock();
  /// Whether the lane has ever had tokens, at any boundary.
  bool had_tokens(int lane) const { return had_tokens_[lane]; }
  /// Follows a lane whose tokens have moved. Returns by how many bits they are later; 0 if there are none.
  int follow(int lane);
  /// Where some lanes have left a control period and the others are about to, moves them by whole characters so that
  /// all leave together. Returns whether it did.
  bool bring_into_step();

  /// How many bits later than lane 0's the lane's characters are.
  int lag(int lane) const { return start_[lane] - start_[0]; }
  /// How many bits ago lane 0's character began.
  int age() const { return kNewest + kBits - start_[0]; }

 private:
  static constexpr int kNewest = 54;
  /// The oldest bit at which lane 0's character starts at first.
  static constexpr int kHome = 20;

  Character at(int lane, int start) const { return history_[lane] >> static_cast<unsigned>(start) & kCharacterMask; }
  /// The start of two equal tokens, among the ten from `first`. No run of video characters looks like that.
  std::optional<int> find_tokens(int lane, int first) const;

  std::array<std::uint64_t, kLanes> history_{};
  std::array<int, kLanes> start_{kHome, kHome, kHome};
  std::array<bool, kLanes> had_tokens_{};
  bool locked_ = false;
};

}  // namespace psim::tmds
