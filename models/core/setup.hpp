#pragma once

#include <variant>

#include "core/error.hpp"
#include "core/ledger.hpp"
#include "core/part.hpp"

namespace psim {

struct Moment;

/// What a display should show. The bag holds what only its family can expect.
struct Expectation : TypedBag {
  std::optional<Image> image;
  /// Every whole frame must be `image`, not only the last.
  bool every_frame = false;
  /// What it should show at given times, in their order.
  std::vector<Moment> at;
};

/// An entry of `expect.at`.
struct Moment {
  Time time;
  Expectation expect;
  Rule rule;
  /// Where the time is written.
  Place place;
};

/// Everything that makes one display of a run.
struct Setup {
  Part part;
  Wiring wiring;
  Expectation expect;
  std::vector<Waiver> waivers;
  /// The sample period of a sampled capture; 0 when edges are exact.
  Time sample_period;
  /// The host cannot put the display's answers on the pins, so the model takes them as given.
  bool unanswered = false;
  /// The pins that the bench or the design's own text ties to 0, so that their standing still is meant.
  Word tied_low = 0;
  /// The design's clock, if known, so that a remedy can be given in clocks.
  std::optional<double> design_clock;
  /// The whole frames that a display with frames must see, and whether it stops judging once it has.
  int frames = 1;
  bool stop_at_frames = false;
};

using Value =
    std::variant<std::int64_t, double, bool, std::string, std::vector<std::string>, std::vector<std::int64_t>>;

/// A picture that was not the one that `expect.at` has for its time.
struct WrongPicture {
  Time time;
  Image expected;
  Image actual;
  Image difference;
};

/// What a display showed, and how it was judged.
struct Outcome {
  std::vector<std::pair<std::string, Value>> measured;
  Image picture;
  /// The bits of a colour that the pins can set.
  Colour significant = 0xFFFFFF;
  /// Set when the picture is not the expected one.
  Image expected;
  Image difference;
  std::vector<RuleResult> rules;
  std::vector<std::string> notes;
  std::vector<Waiver> waivers;
  /// It saw too little, and no pin moved but a clock: the design may never have started.
  bool motionless = false;
  /// The first few.
  std::vector<WrongPicture> wrong_pictures;

  void add(std::string name, Value value) { measured.emplace_back(std::move(name), std::move(value)); }

  /// The measured value of that name and type, or null.
  template <class T>
  const T* find(std::string_view name) const {
    for (const auto& [key, value] : measured) {
      if (key == name) return std::get_if<T>(&value);
    }
    return nullptr;
  }
};

}  // namespace psim
