#include "tmds/video_period.hpp"

#include <fmt/format.h>

#include "tmds/rules.hpp"

namespace psim::tmds {

void VideoPeriods::begin() {
  states_.fill(VideoSteps::state_of(0));
  length_ = 0;
}

RawPixel VideoPeriods::take(Triple characters) {
  RawPixel pixel = 0;
  for (int lane = 0; lane < kLanes; ++lane) {
    const Character character = on_lane(characters, lane);
    const Symbol& meaning = symbol(character);
    const unsigned step = steps_[states_[lane] | character];
    const bool fits = (step & VideoSteps::kMisfit) == 0;
    if (!fits && meaning.video) {
      referee_.fail(tmds_rule("disparity"), [&] {
        const int disparity = VideoSteps::disparity_of(states_[lane]);
        return Words{fmt::format("lane{} sends {:02X} as {}; at a running disparity of {} it is {}", lane, meaning.byte,
                                 spelled(character), disparity, spelled(encode(meaning.byte, disparity))),
                     fmt::format("in pixel {} of a line; the byte is still decoded rightly", length_)};
      });
    }
    states_[lane] = fits ? step & VideoSteps::kState : VideoSteps::kLost;
    pixel = pixel << 8U | meaning.byte;
  }
  keep(characters);
  return pixel;
}

bool VideoPeriods::fits_from(int lane, int disparity) const {
  unsigned step = VideoSteps::state_of(disparity);
  for (std::size_t i = 0; i < std::min(length_, kKept) && (step & VideoSteps::kMisfit) == 0; ++i)
    step = steps_[(step & VideoSteps::kState) | on_lane(kept_[i], lane)];
  return (step & VideoSteps::kMisfit) == 0;
}

void VideoPeriods::end() {
  if (!referee_.judging) return;
  referee_.context.ledger.exercise(tmds_rule("disparity"));
  ++periods_;
  if (length_ > kGuardLength && kept_[0] == kVideoGuard && kept_[1] == kVideoGuard && kept_[2] != kVideoGuard) {
    ++guarded_;
    guarded_width_ = static_cast<std::int64_t>(length_);
  }
  const std::span<const Triple> kept(kept_.data(), std::min(length_, kKept));
  for (int lane = 0; lane < kLanes; ++lane) {
    if (states_[lane] != VideoSteps::kLost || fits_from(lane, 0)) continue;
    Misfits& misfits = misfits_[lane];
    ++misfits.all;
    bool carried = false;
    for (int from = -kMostDisparity; from <= kMostDisparity; from += 2) carried = carried || fits_from(lane, from);
    misfits.carried += carried ? 1 : 0;
    const auto as_at_zero = [&](Triple t) { return on_lane(t, lane) == encode(symbol(on_lane(t, lane)).byte, 0); };
    const auto upright = [&](Triple t) { return on_lane(t, lane) >> (kBits - 1U) == 0; };
    misfits.unbalanced += std::ranges::all_of(kept, as_at_zero) || std::ranges::all_of(kept, upright) ? 1 : 0;
  }
}

std::optional<std::int64_t> VideoPeriods::width_with_guard_band() const {
  constexpr std::int64_t kFewestPeriods = 4;
  if (guarded_ < kFewestPeriods || 10 * guarded_ < 9 * periods_) return std::nullopt;
  return guarded_width_;
}

}  // namespace psim::tmds
