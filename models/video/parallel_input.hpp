#pragma once

#include <memory>

#include "video/edge_checks.hpp"
#include "video/screen.hpp"

namespace psim {

/// The colour format of a display whose colours each have their own pins.
PixelFormat parallel_format(const Context& context);

/// A monitor or TTL panel with a clock pin. It latches what the pins were just before each sampling edge.
class ParallelInput : public Screen {
 public:
  explicit ParallelInput(const Context& context);

  void start(Time time, Levels levels, bool after_gap) override;
  void feed(const Samples& all) override;

 private:
  Samples without_repeats(const Samples& samples);
  void step(Time time, Levels levels);
  void latch_unknown(Time time);
  void check_launch(Time time, Word changed);
  std::size_t burst(const Samples& samples, std::size_t from);

  /// The level of the clock bit before a sampling edge.
  Word idle_clock_;
  /// The pixel enable, without which an edge samples nothing; 0 if there is none.
  Word enable_;
  std::optional<EdgeChecks> edges_;
  /// The pins that must not change at the sampling edge; none if the bench does not say that there is one.
  Word launched_ = 0;
  bool launch_undecided_ = false;
  /// DE changed with the last clock edge, which was not a sampling one.
  bool de_follows_clock_ = false;
  bool bursts_;
  Levels before_;
  /// What without_repeats() last returned.
  std::vector<Word> changes_;
  std::vector<std::int64_t> change_offsets_;
};

}  // namespace psim
