#include "init/pin_guess.hpp"

#include <fmt/format.h>

#include "catalogue.hpp"
#include "core/pinout.hpp"
#include "init/raw_ports.hpp"

namespace psim {
namespace {

std::vector<OfferedPort> offered_ports(const DesignPorts& ports, const HdlUnit& top) {
  using Way = OfferedPort::Way;
  std::vector<OfferedPort> offered;
  for (const DesignPort& port : ports.all) {
    const Way way = port.direction == Direction::input    ? Way::in
                    : port.direction == Direction::output ? Way::out
                                                          : Way::both;
    offered.push_back({port.name, way, port.range.left, port.range.right, top.aliases(port.name)});
  }
  return offered;
}

std::vector<const Family*> families_in_turn() {
  std::vector<const Family*> sought = families();
  std::erase_if(sought, [](const Family* family) { return !family->traits().guess_turn; });
  std::stable_sort(sought.begin(), sought.end(),
                   [](const Family* a, const Family* b) { return *a->traits().guess_turn < *b->traits().guess_turn; });
  return sought;
}

/// For a part that the user named: the pins that it has, with blanks for those that it needs and were not found.
DisplayGuess fitted_to(const DisplayGuess& guess, const Part& part) {
  DisplayGuess fitted{.part = part.name, .ports = guess.ports, .doubts = guess.doubts};
  std::vector<std::string> named;
  for (const auto& [name, expression] : guess.pins) named.push_back(name);
  const std::vector<Pin> linked = pinout(part, link_with(part, named));
  const std::vector<std::string> missing = missing_pins(linked, [&](std::string_view pin) { return guess.has(pin); });
  for (const Pin& pin : linked) {
    const auto found =
        std::find_if(guess.pins.begin(), guess.pins.end(), [&](const auto& entry) { return entry.first == pin.name; });
    if (found != guess.pins.end()) {
      fitted.pins.push_back(*found);
    } else if (std::find(missing.begin(), missing.end(), pin.name) != missing.end()) {
      fitted.pins.emplace_back(pin.name, "\"\"");
      fitted.doubts.push_back(fmt::format("no port looks like the pin {}; fill it in", pin.name));
    }
  }
  return fitted;
}

}  // namespace

std::vector<FoundDisplay> displays_among(std::vector<OfferedPort> left) {
  std::vector<FoundDisplay> found;
  for (const Family* family : families_in_turn()) {
    PortFinder finder(left);
    const DisplayGuess guess = family->guess(finder);
    if (guess.part.empty()) continue;
    std::erase_if(left, [&](const OfferedPort& port) {
      return std::find(guess.ports.begin(), guess.ports.end(), port.name) != guess.ports.end();
    });
    found.push_back({family, guess});
  }
  const auto with_frames = [](const FoundDisplay& display) { return display.family->traits().has_frames; };
  const auto count = std::count_if(found.begin(), found.end(), with_frames);
  std::erase_if(found, [&](const FoundDisplay& display) {
    return display.guess.secondary && count > (with_frames(display) ? 1 : 0);
  });
  return found;
}

std::vector<FoundDisplay> guess_pins(const DesignPorts& ports, const HdlUnit& top, const std::optional<Part>& part) {
  const std::vector<OfferedPort> offered = offered_ports(ports, top);
  if (part) {
    PortFinder finder(offered);
    finder.part_is_named = true;
    return {{part->family, fitted_to(part->family->guess(finder), *part)}};
  }
  const auto is_whole = [](const FoundDisplay& display) { return !display.guess.secondary; };
  std::vector<FoundDisplay> found = displays_among(offered);
  if (std::ranges::any_of(found, is_whole)) return found;
  std::vector<FoundDisplay> inside = displays_among(raw_nets(top));
  std::erase_if(inside, std::not_fn(is_whole));
  for (FoundDisplay& display : inside)
    display.guess.doubts.emplace_back(
        "these are nets inside the top; what lies between them and its pins is not checked");
  return inside.empty() ? found : inside;
}

}  // namespace psim
