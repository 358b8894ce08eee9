#pragma once

#include "core/family.hpp"
#include "video/modes.hpp"

namespace psim {

/// Whether the timing that a Screen measured came from DE alone.
bool is_by_de(const Outcome& outcome);

/// What the families whose model is a Screen share, whatever link brings their pixels.
class ScreenFamily : public Family {
 public:
  /// The arguments are those of FamilyTraits.
  ScreenFamily(std::string_view name, std::string_view display_name, int guess_turn);

  std::optional<double> frame_rate(const Part& part) const override;
  int pixels_per_clock(const Part& part) const override;
  std::string problem(const Part& part) const override;
  std::string describe(const Part& part) const override;
  Showing show(const Part& part, const Outcome& outcome) const override;
  Quantity quantity(std::string_view key, const Value& value) const override;
  bool is_content(std::string_view key) const override {
    return key != "frames" && key != "nearest_mode" && Family::is_content(key);
  }
};

}  // namespace psim
