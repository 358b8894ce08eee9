#include "core/pinout.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>

#include "core/family.hpp"
#include "core/text.hpp"

namespace psim {

std::vector<Pin> pinout(const Part& part) {
  std::vector<Pin> pins = part.family->pins(part);
  pins.push_back({.name = "vdd", .shift = kVddBit, .kind = PinKind::optional, .pulses = Pulses::high_time});
  pins.push_back({.name = "backlight", .shift = kBacklightBit, .kind = PinKind::optional, .pulses = Pulses::high_time});
  return pins;
}

std::vector<Pin> pinout(const Part& part, std::string_view link) {
  std::vector<Pin> pins = pinout(part);
  std::erase_if(pins, [&](const Pin& pin) { return !pin.link.empty() && pin.link != link; });
  return pins;
}

std::vector<std::string_view> links_of(const Part& part) {
  std::vector<std::string_view> links;
  for (const Pin& pin : pinout(part)) {
    if (!pin.link.empty() && std::ranges::count(links, pin.link) == 0) links.push_back(pin.link);
  }
  if (links.empty()) links.emplace_back();
  return links;
}

std::string_view link_with(const Part& part, const std::vector<std::string>& pins) {
  const std::vector<std::string_view> links = links_of(part);
  return *std::ranges::max_element(links, {}, [&](std::string_view link) {
    return std::ranges::count_if(pinout(part, link),
                                 [&](const Pin& pin) { return std::ranges::count(pins, pin.name) > 0; });
  });
}

std::string link_problem(const Part& part, const std::vector<std::string>& pins) {
  const std::string_view link = link_with(part, pins);
  for (const Pin& pin : pinout(part)) {
    if (!pin.link.empty() && pin.link != link && std::ranges::count(pins, pin.name) > 0) {
      return fmt::format("{} is wired by one link at a time: '{}' is a pin of {}, and others are of {}", part.name,
                         pin.name, pin.link, link);
    }
  }
  return "";
}

std::vector<std::string> missing_pins(const std::vector<Pin>& pins,
                                      const std::function<bool(std::string_view)>& is_given) {
  std::vector<std::string> missing;
  for (const Pin& pin : pins) {
    const auto is_given_fellow = [&](const Pin& other) {
      return other.stand_in == pin.stand_in && is_given(other.name);
    };
    const bool replaced =
        !pin.stand_in.empty() && is_given(pin.stand_in) && std::none_of(pins.begin(), pins.end(), is_given_fellow);
    if (pin.kind == PinKind::required && !is_given(pin.name) && !replaced) missing.emplace_back(pin.name);
  }
  return missing;
}

std::vector<WiredPin> wired_pins(const Part& part, const Wiring& wiring) {
  std::vector<WiredPin> wired;
  for (const Pin& pin : pinout(part)) {
    if (const int width = width_of(wiring, pin.name); width > 0) wired.push_back({pin, width});
  }
  return wired;
}

std::vector<std::string> pin_names(const Part& part, const Wiring& wiring, Word mask) {
  std::vector<std::string> names;
  for (const WiredPin& wired : wired_pins(part, wiring)) {
    if ((wired.mask() & mask) != 0) names.emplace_back(wired.pin.name);
  }
  return names;
}

Word pins_with(const Part& part, const Wiring& wiring, bool Pin::*flag) {
  Word mask = 0;
  for (const WiredPin& wired : wired_pins(part, wiring)) {
    if (wired.pin.*flag) mask |= wired.mask();
  }
  return mask;
}

Word signal_mask(const Part& part, const Wiring& wiring) {
  Word mask = 0;
  for (const WiredPin& wired : wired_pins(part, wiring)) {
    if (wired.pin.kind != PinKind::probe) mask |= wired.mask();
  }
  return mask & ~(bit(kVddBit) | bit(kBacklightBit));
}

std::string width_problem(const Pin& pin, int width) {
  if (width < 64 && (pin.widths & bit(width)) != 0) return "";
  const int narrowest = std::countr_zero(pin.widths);
  const int widest = pin.widest();
  std::vector<std::string> narrower;
  for (int n = narrowest; n < widest; ++n) {
    if ((pin.widths & bit(n)) != 0) narrower.push_back(std::to_string(n));
  }
  const bool is_range = narrower.size() > 1 && std::ssize(narrower) == widest - narrowest;
  const std::string allowed = narrower.empty() ? std::to_string(widest)
                              : is_range       ? fmt::format("{} to {}", narrowest, widest)
                                               : fmt::format("{} or {}", join(narrower), widest);
  return fmt::format("pin '{}' is given {}, but takes {}; choose bits with a slice such as [{}]", pin.name,
                     counted(width, "bit"), allowed, widest == 1 ? "0" : fmt::format("{}:0", widest - 1));
}

}  // namespace psim
