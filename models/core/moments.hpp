#pragma once

#include "core/device.hpp"

namespace psim {

/// Judges `expect.at`, and looks out for when a content that was missed is in fact shown.
class Moments {
 public:
  /// `device` must outlive it.
  Moments(const Context& context, const Device& device);

  /// When it must next see the device.
  Time next() const;
  /// Sees the device at next(). `changed` is its last change, and no pin moves before `quiet_until`. `recorded` is
  /// false where a recording has no values.
  void see(Time changed, Time quiet_until, bool recorded);
  /// Fails the times after `end`. Call it before the device finishes.
  void finish(Time end, Time changed, Outcome& outcome);

 private:
  struct State {
    bool missed = false;
    /// The last showing before its time; the end of one that lasts is never().
    std::optional<Span> earlier;
    std::optional<Time> later;
  };

  void judge(const Moment& moment, State& state);
  bool judge_picture(const Moment& moment, Still still);
  void search(Time now, Time changed);
  void tell_showings(const Moment& moment, const State& state) const;

  Context context_;
  const Device& device_;
  const std::vector<Moment>& moments_;
  std::vector<State> states_;
  std::size_t judged_ = 0;
  /// The misses whose content has not been seen since.
  int sought_ = 0;
  Time next_search_;
  /// The change after which the last search was made.
  std::optional<Time> searched_;
  /// The last time, if a blank display was expected then, and found.
  std::optional<Time> blank_at_;
  std::vector<WrongPicture> wrong_pictures_;
};

}  // namespace psim
