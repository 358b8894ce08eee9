#pragma once

#include "bus/master.hpp"
#include "bus/stage.hpp"

namespace psim::bus {

/// Plays the steps of one bus, and judges the answers.
class StepPlayer : public Agent {
 public:
  /// A wait for frames ends this many clocks after the last of them. While there is one, the displays must not fall
  /// further behind the design, so that the time does not depend on when they catch up.
  static constexpr int kClocksAfterFrame = 64;

  /// Fails at its line on a step that the bus cannot carry.
  explicit StepPlayer(const BusContext& context);

  void reset(Time now) override;
  bool tick(Time now) override;
  void finish(Time end, Outcome& outcome) override;

  /// Does what concerns the displays, which have caught up with the design.
  void meet(Stage& stage, Time now);
  bool is_done() const { return next_ == steps_.size() || gave_up_; }
  bool counts_frames() const { return !is_done() && step().kind == BusStep::Kind::frames; }
  /// The time up to which the steps are known to have got on, or to be waiting as they should.
  Time progress() const { return progress_; }

 private:
  const BusStep& step() const { return steps_[next_]; }
  std::uint64_t address_of(const BusStep& step) const;
  void require_fit(const BusStep& step) const;
  void restart_master();
  bool start_step();
  void end_step();
  void take(const Answer& answer);
  void compare(std::uint64_t data);
  void log(const Answer& answer);
  void count_frames(const Stage& stage);
  void give_up(Time now, std::string_view when);
  void complain(std::string_view breach, std::string_view remedy);
  /// "step 3 (bench.toml:41), a read of 0x04".
  std::string words_for(const BusStep& step) const;
  std::string data_text(std::uint64_t data) const;
  std::string expected_text() const;

  BusContext context_;
  const std::vector<BusStep>& steps_;
  std::unique_ptr<Master> master_;
  std::size_t next_ = 0;
  bool started_ = false;
  bool transferring_ = false;
  bool gave_up_ = false;
  int idle_clocks_ = 0;
  std::int64_t clocks_ = 0;
  std::int64_t transfers_ = 0;
  Time now_;
  Time period_;
  Time step_began_;
  Time transfer_began_;
  Time progress_;
  /// When the wait under way ends.
  Time wake_ = Time::never();
  /// The frames that the display had when the wait for them began, and has now.
  std::optional<int> first_frame_;
  int frame_ = 0;
  /// The modes that have been announced, and whose transfers are still being made.
  std::vector<std::size_t> announced_;
  /// The last line of the log, which a poll repeats.
  std::string logged_;
  std::optional<std::uint64_t> polled_;
};

}  // namespace psim::bus
