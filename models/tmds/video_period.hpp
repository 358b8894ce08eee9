#pragma once

#include "tmds/coding.hpp"
#include "tmds/referee.hpp"
#include "video/frame.hpp"

namespace psim::tmds {

/// Decodes the video periods, and holds each lane to the sequence that its running disparity demands.
class VideoPeriods {
 public:
  /// The periods of a lane that broke the sequence, by what would account for it.
  struct Misfits {
    std::int64_t all = 0;
    /// The sequence is right from some disparity other than 0.
    std::int64_t carried = 0;
    /// No character is inverted for the sake of balance.
    std::int64_t unbalanced = 0;
  };

  explicit VideoPeriods(const Referee& referee) : referee_(referee), steps_(VideoSteps::table()), kept_(kKept + 1) {}

  void begin();
  /// Takes characters that are as they should be, and gives their pixel, red lowest. Otherwise it does nothing.
  bool take_flawless(Triple characters, RawPixel& pixel) {
    const unsigned blue = steps_[states_[0] | on_lane(characters, 0)];
    const unsigned green = steps_[states_[1] | on_lane(characters, 1)];
    const unsigned red = steps_[states_[2] | on_lane(characters, 2)];
    if (((blue | green | red) & VideoSteps::kMisfit) != 0) return false;
    states_ = {blue & VideoSteps::kState, green & VideoSteps::kState, red & VideoSteps::kState};
    keep(characters);
    pixel = (red & 0xFFU) | (green & 0xFFU) << 8U | (blue & 0xFFU) << 16U;
    return true;
  }
  /// Takes any characters. Those that are illegal are left for the caller to report.
  RawPixel take(Triple characters);
  void end();

  const Misfits& misfits(int lane) const { return misfits_[lane]; }
  /// The width of the periods, if nearly all began with just the two characters of a video guard band.
  std::optional<std::int64_t> width_with_guard_band() const;

 private:
  /// The characters at the start of a period that are kept, to find out why it broke the sequence.
  static constexpr std::size_t kKept = 1024;

  void keep(Triple characters) { kept_[std::min(length_++, kKept)] = characters; }
  bool fits_from(int lane, int disparity) const;

  const Referee& referee_;
  const std::uint16_t* steps_;
  std::array<unsigned, kLanes> states_{};
  std::size_t length_ = 0;
  std::vector<Triple> kept_;
  std::array<Misfits, kLanes> misfits_;
  std::int64_t periods_ = 0;
  std::int64_t guarded_ = 0;
  std::int64_t guarded_width_ = 0;
};

}  // namespace psim::tmds
