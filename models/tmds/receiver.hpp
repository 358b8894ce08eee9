#pragma once

#include "tmds/aligner.hpp"
#include "tmds/bit_recovery.hpp"
#include "tmds/decoder.hpp"
#include "video/screen.hpp"

namespace psim::tmds {

/// A DVI or HDMI receiver. Each cycle of the clock brings ten bits of each lane, one after another or all at once.
class Receiver : public Screen {
 public:
  explicit Receiver(const Context& context);

  void start(Time time, Levels levels, bool after_gap) override;
  void feed(const Samples& samples) override;
  void finish(Time end, Outcome& outcome) override;

 private:
  /// More than the vertical blanking of a mode, so that some are video.
  static constexpr std::size_t kCyclesKept = 1 << 17;
  /// More than the aligner runs behind.
  static constexpr std::size_t kTimesKept = 8;

  Explanation explain(const Image& raw, const Image& expected) const override;
  void blame_link() override;

  void end_cycle(Time end);
  template <std::size_t kSamplesPerBit>
  std::size_t burst(const Samples& samples, std::size_t rise);
  std::size_t uneven_burst(const Samples& samples, std::size_t rise);
  void deliver(Triple bits, Time end);
  void decode(Time end);
  Time cycle_end(std::size_t back) const { return ends_[(cycles_ - 1 - back) % kTimesKept]; }
  void follow_lanes();
  void check_skew();

  std::optional<Words> find_link_mistake();
  void check_lock();
  void check_unannounced_guard_bands();
  void report(Outcome& outcome);
  void excuse_rules();

  bool serial_;
  Referee referee_;
  BitRecovery recovery_;
  Aligner aligner_;
  Decoder decoder_;
  Limit skew_limit_;
  bool skew_limit_given_;

  Levels levels_;
  std::optional<Time> rise_;
  Time period_;
  std::size_t samples_in_cycle_ = 0;
  /// Pins that have been X or Z in this cycle.
  Levels unknown_;
  /// The value of `cycles_` from which the link is judged, even if no syncs come.
  std::size_t judged_from_ = 0;
  /// The lanes have left a control period together.
  bool in_step_ = false;
  std::optional<double> skew_;

  std::vector<Triple> recent_;
  std::array<Time, kTimesKept> ends_{};
  std::size_t cycles_ = 0;
  bool ever_locked_ = false;
  Time end_;
  /// The picture is the expected one but for lanes that are inverted.
  mutable bool picture_is_inverted_ = false;
};

}  // namespace psim::tmds
