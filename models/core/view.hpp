#pragma once

#include "core/observer.hpp"

namespace psim {

/// As the width that is enough for a picture: no pixel may be left out.
constexpr int kWholePicture = std::numeric_limits<int>::max();

/// What a display holds at one moment, blinking aside. For video it is the last whole frame.
struct Still {
  /// Empty if there is nothing to show yet, or ever.
  Image picture;
  /// The rows of a display of text.
  std::vector<std::string> text{};
  /// Nothing is lit.
  bool blank = false;
  /// The bits of a colour that the pins can set.
  Colour significant = 0xFFFFFF;
  /// Tells pictures apart even where they were drawn with pixels left out; otherwise 0.
  std::uint64_t hash = 0;
};

/// `hash` with one more value in it.
constexpr std::uint64_t hashed_with(std::uint64_t hash, std::uint64_t value) {
  constexpr std::uint64_t kFnvPrime = 0x100000001B3;
  return (std::rotl(hash, 1) ^ value) * kFnvPrime + 1;
}

/// A still whose only content is a picture, in which what is not lit is black.
inline Still still_of(Image picture, Colour significant) {
  const bool blank = std::ranges::all_of(picture.pixels, [](Colour colour) { return colour == 0; });
  return {std::move(picture), {}, blank, significant};
}

/// The last time at which a display's still may have changed.
struct LastChange {
  Time at;
  /// It blinks, scrolls or has a cursor, so a glance may differ from the last although `at` stays.
  bool restless = false;
  /// How long before `at` a frame began to be scanned.
  Time scan{};
};

/// How what a display shows compares with an expectation.
struct Agreement {
  /// Empty if nothing that is known differs.
  std::string difference;
  /// Why not all of it could be compared; otherwise empty.
  std::string doubt{};
};

/// When to look again after `now`: in `step`, or in strides while no pin moves, so that a long silence costs little.
inline Time next_look(Time now, Time quiet_until, Time step) {
  constexpr int kStrides = 16;
  return now + std::max(step, (quiet_until - now) / kStrides);
}

}  // namespace psim
