#pragma once

#include "tmds/coding.hpp"
#include "tmds/referee.hpp"

namespace psim::tmds {

/// Cuts each cycle of the clock lane into ten bits of each serial lane, which it samples between that lane's own
/// edges. It judges the clock's duty, the pairs, and edges that stray.
class BitRecovery {
 public:
  explicit BitRecovery(const Referee& referee);

  /// Forgets the cycle under way, and the phases.
  void reset();
  /// Starts a cycle, at whose rising edge the pins went from `before` to `after`.
  void begin_cycle(Time time, Levels before, Levels after) {
    opening_ = before;
    changes_.clear();
    changes_.push_back({time, after});
  }
  void change(Time time, Levels levels) {
    if (changes_.size() < kMostChanges) changes_.push_back({time, levels});
  }
  /// The bits of the cycle that was begun.
  Triple end_cycle(Time end);

  /// How long after the start of a tenth of the cycle the lane's bit for that tenth begins, in bits.
  double phase(int lane) const { return lanes_[lane].on_grid ? 0 : lanes_[lane].phase; }
  /// Whether the last cycle was judged, broke no rule, and had all its edges on the tenths.
  bool plain() const { return plain_; }
  /// The ten bits of the clock lane in the last cycle, if that was plain.
  Word clock_bits() const { return clock_bits_; }
  /// The first wire of each pair whose second wire is connected too.
  Word pairs() const { return pairs_; }
  /// The bits in a cycle, by the shortest pulses that are common; nothing if there were too few.
  std::optional<int> bits_per_cycle() const;

 private:
  static constexpr std::size_t kMostChanges = 256;
  static constexpr int kMostBitsPerCycle = 40;

  struct Change {
    Time time;
    Levels levels;
  };

  struct Lane {
    double phase = 0;
    /// Where in each tenth of the cycle it is sampled, from 0 to 1.
    double sample_at = 0.5;
    bool trained = false;
    bool on_grid = true;
    Time last_edge;
  };

  Character recover(int index, Span cycle);
  void train(Lane& lane, std::span<const double> edges);
  void check_duty(Span cycle);
  void check_pairs(Span cycle);
  void check_pair(int pair, Span alike, double bit_time);

  const Referee& referee_;
  Word pairs_;
  Limit duty_;
  Limit pair_limit_;
  bool pair_limit_given_;

  Levels opening_;
  std::vector<Change> changes_;
  std::array<Lane, kLanes> lanes_;
  /// Since when both wires of each pair, the clock's last, have had one level.
  std::array<std::optional<Time>, kLanes + 1> alike_since_;
  bool plain_ = false;
  Word clock_bits_ = 0;
  /// The pulses on the lanes, by how many of them a cycle would hold.
  std::array<std::int64_t, kMostBitsPerCycle + 1> pulses_{};
};

}  // namespace psim::tmds
