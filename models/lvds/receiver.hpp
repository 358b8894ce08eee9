#pragma once

#include "video/screen.hpp"

namespace psim {

/// A 7:1 LVDS receiver. It divides each cycle of the clock lane into seven slots and samples each in its middle.
class LvdsReceiver : public Screen {
 public:
  explicit LvdsReceiver(const Context& context);

  void start(Time time, Levels levels, bool after_gap) override;
  void feed(const Samples& samples) override;

 private:
  struct Change {
    Time time;
    Levels levels;
  };

  Explanation explain(const Image& raw, const Image& expected) const override;
  void blame_link() override;

  void end_cycle(Time end);
  Word sample_slots(Span cycle, bool judged);
  void check_pattern(Span cycle);
  void check_skew(Span cycle);
  void deliver(Word slots, Time time);
  template <std::size_t kSamplesPerSlot>
  std::size_t burst(const Samples& samples, std::size_t rise);

  Word lanes_;
  /// The first wire of each pair whose second wire is connected too.
  Word pairs_;
  Limit skew_;
  bool skew_is_assumed_;

  Levels levels_;
  /// The levels at the last rising clock edge, and every change since.
  std::vector<Change> cycle_;
  std::size_t samples_in_cycle_ = 0;
  Time period_;
  int steady_cycles_ = 0;
  bool judging_ = false;
  /// The seven slots of each lane in the cycle before, whose last five begin the next word.
  std::optional<Word> slots_;

  std::vector<RawPixel> recent_;
  std::size_t words_ = 0;
  /// Cycles in which the clock lane had the wrong pattern.
  std::size_t misshapen_ = 0;
};

}  // namespace psim
