#pragma once

#include "core/device.hpp"
#include "video/frame.hpp"
#include "video/modes.hpp"
#include "video/rules.hpp"

namespace psim {

/// Where a line is, for messages. Frame 0 is the time before the first VSYNC.
struct Position {
  int frame = 0;
  int line = 0;
  /// There is no VSYNC, and lines count from the first active one.
  bool by_de = false;

  std::string text() const;
};

/// Holds each line and frame to the part's table and to its mode.
class TimingChecks {
 public:
  TimingChecks(const Context& context, bool has_de);

  /// Whether the line would pass. It records nothing.
  bool fits(const Line& line) const;
  void judge(const Line& line, Position position);
  void judge(const Frame& frame, int number);
  /// The line that was under way at the end of the run: too long if HSYNC has stopped.
  void judge_unfinished(const Line& line, const Frame& last, int open_lines);
  /// The figures that the frame under way has already shown, where they are not those of the `last`.
  void judge_unfinished(const Frame& open, const Frame& last, int number);
  /// A line from before the judging began. It can still tell which porch is wrong.
  void preview(const Line& line);

  /// Says whether the timing comes from DE alone, which has no syncs or porches. What was learnt so far is dropped.
  void set_by_de(bool by_de);

  /// Folds the figures and rates that one mistake has put out under one of them. Call it once, at the end.
  void blame();

  /// How far a count of clocks may be out, on a sampled capture with no clock pin.
  void set_clock_doubt(double clocks) { clock_doubt_ = clocks; }
  double clock_doubt() const { return clock_doubt_; }

 private:
  static constexpr Rule kFirstHorizontal = video_rule("h-total");
  static constexpr Rule kFirstVertical = video_rule("v-total");
  static constexpr Rule kHorizontalBlanking = video_rule("h-blanking");
  static constexpr Rule kVerticalBlanking = video_rule("v-blanking");

  /// The limits of one direction, and the words for it.
  struct Direction {
    Rule first_rule;
    Rule blanking_rule;
    Unit unit;
    std::string_view sync_name;
    std::array<Limit, 5> limits;
    /// For a figure that only has to be steady, its first values.
    std::array<std::vector<int>, 5> opening;
    /// By how much each figure was first past its limit.
    std::array<int, 5> excess;
    Limit blanking;
  };
  enum Figure { kTotal, kActive, kFrontPorch, kSync, kBackPorch };

  Limit limit_for(Rule rule, double mode_value, double tolerance) const;
  void declare(Direction& direction, const Axis& axis, double scale);
  /// Makes the limit of a figure that has none from its first values.
  void learn(Direction& direction, Figure figure, int value);
  void hold(Direction& direction, Figure figure, int value, Span span, Position position);
  Words describe(const Direction& direction, Figure figure, int value, Position position) const;
  /// Words for the one figure that is out by as much as the total, if there is one.
  std::string culprit(const Direction& direction, int total) const;
  void blame(const Direction& direction);
  void hold_blanking(const Direction& direction, int value, Span span, Position position);
  /// Judges the vertical blanking of DE alone: its clock, and any clocks beyond a whole number of lines.
  void judge_pause(const Frame& frame, int number);
  void hold_rate(Rule rule, const Limit& limit, Span span, int cycles, std::string_view what);
  void hold_polarity(Rule rule, bool positive, bool wanted, Span span);
  void hold_phase(const VsyncEdge& edge, std::string_view which);

  Context context_;
  bool has_de_;
  bool by_de_ = false;
  double clock_doubt_ = 0;
  Direction h_{kFirstHorizontal, kHorizontalBlanking, Unit::clocks, "HSYNC", {}, {}, {}, {}};
  Direction v_{kFirstVertical, kVerticalBlanking, Unit::lines, "VSYNC", {}, {}, {}, {}};
  Limit clock_rate_;
  Limit line_rate_;
  Limit frame_rate_;
  Limit vsync_phase_;
  /// The figures of the last active line and of the last frame.
  std::optional<Axis> h_seen_;
  std::optional<Axis> v_seen_;
  bool numbers_match_ = true;
};

}  // namespace psim
