#pragma once

#include <utility>

#include "core/device.hpp"
#include "lvds/pins.hpp"

namespace psim {

/// One 7:1 link. It divides each cycle of its clock lane into seven slots, samples each in its middle, and judges the
/// clock's pattern, the pairs and the skew. Whichever link it is, its slots are where the odd link has its pins.
class LvdsLink {
 public:
  static constexpr Word kClock = bit(lvds_pins::kClock);
  static constexpr Word kEachDataLane =
      bit(0) | bit(lvds_pins::kSlots) | bit(2 * lvds_pins::kSlots) | bit(3 * lvds_pins::kSlots);

  /// Its pins are `shift` above the odd link's.
  LvdsLink(const Context& context, int shift);

  /// Forgets all cycles. The levels, here and below, are those of the whole display.
  void start(Levels levels);
  /// Takes levels in which its clock has not risen.
  void change(Time time, Levels levels);
  /// Ends the cycle under way as the clock rises, and returns its slots; nothing if none was under way. `locked` says
  /// that the picture runs.
  std::optional<Word> end_cycle(Time end, bool locked);
  void begin_cycle(Time time, Levels levels);
  /// Notes that cycles with no skew at all have been taken past it.
  void skip_cycles(Time end);

  /// The word that these slots complete. The clock rises at the start of slot 5, so a word is the last five slots of
  /// one cycle and the first two of the next.
  std::optional<Word> complete_word(Word slots) {
    if (slots_) return next_word(slots);
    slots_ = slots;
    return std::nullopt;
  }
  /// The same for a link that is running.
  Word next_word(Word slots) {
    return (std::exchange(*slots_, slots) & kEachDataLane * 0x1FU) << 2U | (slots >> 5U & kEachDataLane * 0x3U);
  }

  /// Whether start-up is over, and a word is under way.
  bool running() const { return judging_ && slots_; }
  Time period() const { return period_; }
  /// Its connected lanes, and the first wire of each pair whose second wire is connected too.
  Word lanes() const { return lanes_; }
  Word pairs() const { return pairs_; }
  /// Cycles in which the clock lane had the wrong pattern.
  std::size_t misshapen() const { return misshapen_; }

 private:
  struct Change {
    Time time;
    Levels levels;
  };

  Levels own(Levels levels) const { return {levels.value >> shift_ & pins_, levels.unknown >> shift_ & pins_}; }
  std::vector<std::string> names(Word pins) const;
  Word sample_slots(Span cycle, bool locked);
  void check_pattern(Span cycle);
  void check_skew(Span cycle);

  Context context_;
  unsigned shift_;
  Word pins_;
  Word lanes_;
  Word pairs_;
  Limit skew_;
  bool skew_is_assumed_;

  Levels levels_;
  /// The levels at the last rising clock edge, and every change since.
  std::vector<Change> cycle_;
  Time period_;
  int steady_cycles_ = 0;
  bool judging_ = false;
  /// The seven slots of each lane in the cycle before, whose last five begin the next word.
  std::optional<Word> slots_;
  std::size_t misshapen_ = 0;
};

}  // namespace psim
