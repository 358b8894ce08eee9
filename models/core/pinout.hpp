#pragma once

#include <functional>
#include <vector>

#include "core/part.hpp"
#include "core/pins.hpp"

namespace psim {

/// Every pin of the part, in the order in which to show them.
std::vector<Pin> pinout(const Part& part);
/// Those of a pinout that are needed and have not been given.
std::vector<std::string> missing_pins(const std::vector<Pin>& pins,
                                      const std::function<bool(std::string_view)>& is_given);
/// Those that it has when it is wired by this link.
std::vector<Pin> pinout(const Part& part, std::string_view link);
/// The links that it can be wired by, the usual one first. A part that has no choice has one, whose name is empty.
std::vector<std::string_view> links_of(const Part& part);
/// The first of those that has the most of these pins.
std::string_view link_with(const Part& part, const std::vector<std::string>& pins);
/// Why these pins cannot be connected together; empty if they can.
std::string link_problem(const Part& part, const std::vector<std::string>& pins);

/// A pin with the width that it is connected with.
struct WiredPin {
  Pin pin;
  int width = 0;

  Word mask() const { return pin.mask(width); }
};

std::vector<WiredPin> wired_pins(const Part& part, const Wiring& wiring);
/// The names of the connected pins that have a bit in `mask`.
std::vector<std::string> pin_names(const Part& part, const Wiring& wiring, Word mask);
/// The bits of the connected pins that have this flag.
Word pins_with(const Part& part, const Wiring& wiring, bool Pin::*flag);
/// The bits of the connected pins that carry signals: all but the supply, the lamp and probes.
Word signal_mask(const Part& part, const Wiring& wiring);

/// Why the pin cannot be `width` bits wide; empty if it can.
std::string width_problem(const Pin& pin, int width);

}  // namespace psim
