#pragma once

#include "tmds/coding.hpp"
#include "tmds/referee.hpp"

namespace psim::tmds {

/// CTL3 to CTL0 in the two preambles.
constexpr unsigned kVideoPreamble = 0b0001;
constexpr unsigned kIslandPreamble = 0b0101;

/// Follows the control periods: their lengths, and what lanes 1 and 2 carry in them.
class ControlPeriods {
 public:
  explicit ControlPeriods(const Referee& referee);

  void begin();
  /// Takes one character's CTL3 to CTL0, and whether the stream is known to be HDMI.
  void take(unsigned ctl, bool hdmi);
  /// Takes one more like the last.
  void repeat() {
    ++length_;
    ++ctl_length_;
  }
  /// The lanes have only now come into step, so the period and its preamble may seem too short.
  void forgive() { forgiven_ = true; }
  /// Counts from here: what came before was a design at rest, or is unknown.
  void lose_count();

  /// The last CTL3 to CTL0, and for how many characters they have been so.
  unsigned ctl() const { return ctl_; }
  std::int64_t ctl_length() const { return ctl_length_; }

  /// Judges the preamble at the end of the period, which should have this code.
  void check_preamble(unsigned code) const;
  /// Judges the period that has just ended.
  void end(bool hdmi);
  /// Judges a run of so many whole frames, which may end in a control period.
  void finish(bool open, bool hdmi, int frames);

 private:
  void close_ctl();
  void check_ctl();
  void check_longest(bool hdmi) const;

  const Referee& referee_;
  /// The shortest that will do once in a while for DVI, and for HDMI; and every time for HDMI.
  Limit dvi_long_;
  Limit hdmi_long_;
  Limit hdmi_any_;
  Limit video_preamble_;
  Limit island_preamble_;

  std::int64_t length_ = 0;
  unsigned ctl_ = 0;
  std::int64_t ctl_length_ = 0;
  bool forgiven_ = false;
  /// The characters of this period with CTL0 high, and the first value that DVI forbids.
  std::int64_t ctl0_high_ = 0;
  std::optional<std::pair<unsigned, Span>> forbidden_;

  /// The longest period since the last that was long enough, and when that ended.
  std::int64_t longest_ = 0;
  std::optional<Time> since_;
  bool had_long_ = false;
};

}  // namespace psim::tmds
