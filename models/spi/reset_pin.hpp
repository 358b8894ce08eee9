#pragma once

#include "core/device.hpp"

namespace psim {

/// Watches the pin rst, which is active low and has the bit spi_pins::kRst on every link, and judges its pulses.
class ResetPin {
 public:
  /// `width` is the family's rule for the length of a pulse. It is declared here.
  ResetPin(const Context& context, Rule width);

  /// The first levels. `powered_at` is when the supply came up, if that is known and no gap has come since.
  void begin(Time time, Levels levels, std::optional<Time> powered_at);
  /// Returns the pulse that this change ends, however short it is. One that was under way at first starts there.
  std::optional<Span> change(Time time, Levels levels) {
    return (levels.differs_from(levels_) & mask_) == 0 ? std::nullopt : move(time, levels);
  }
  /// Judges a pulse from power-on that was the only one, and says why the rule was not judged.
  void finish();

  /// Since when it has been low, if it is.
  std::optional<Time> held_since() const { return fell_; }
  /// Whether a pulse has ended.
  bool has_pulsed() const { return pulsed_; }

 private:
  std::optional<Span> move(Time time, Levels levels);
  void judge(Span pulse) const;

  Context context_;
  Rule width_;
  Limit limit_;
  Word mask_;
  Levels levels_;
  std::optional<Time> fell_;
  /// The pin has not been high since begin(), and whether it is known when that low began.
  bool from_start_ = false;
  bool start_known_ = false;
  std::optional<Span> first_pulse_;
  bool pulsed_ = false;
};

}  // namespace psim
