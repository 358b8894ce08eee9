#include "lvds/guess.hpp"

#include <fmt/format.h>

#include <map>

#include "core/patterns.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

/// Takes the lanes of one side, "" or "_n": the bits of a vector, or ports that are numbered from 0 or from 1.
void take_lanes(PortFinder& finder, const std::string& side, const std::string& sign) {
  constexpr int kMostLanes = 4;
  const std::string data = "\\w*(data|dat|lanes?|tx|txout|lvds|ch|chan|channel|pair|rx|rxin)|d|y|a";
  const std::vector<const OfferedPort*> vectors = finder.all(fmt::format("({}){}", data, sign), "lvds", 3, kMostLanes);
  const auto numbered = [&](int number) {
    const std::string close = replace_all(sign, " ", " ?");
    return fmt::format("({0}) {1}{2}|({0}){2} {1}", data, number, close);
  };
  const int first = finder.all(numbered(0), "lvds", 1, 1).empty() ? 1 : 0;
  for (int lane = 0; lane < (vectors.empty() ? kMostLanes : vectors[0]->width()); ++lane) {
    const std::string pin = fmt::format("lane{}{}", lane, side);
    if (vectors.empty()) {
      finder.take(pin, numbered(first + lane), "lvds");
    } else {
      const OfferedPort& port = *vectors[0];
      finder.set(pin, fmt::format("{}[{}]", port.name, std::min(port.left, port.right) + lane), &port);
    }
  }
}

DisplayGuess guess_link(PortFinder& finder) {
  const std::string clock = "\\w*(clk|clock|ck)(out)?( 1)?";
  bool named = false;
  for (const std::string side : {"", "_n"}) {
    const std::string sign = side.empty() ? "( p)?" : " n";
    named = finder.take("clk" + side,
                        fmt::format("(lvds|tx|lane|rx)\\w* .*{0}{1}|{0} (lane|lvds){1}|{0} ?{2}", clock, sign,
                                    side.empty() ? "p" : "n"),
                        "lvds") ||
            named;
    take_lanes(finder, side, sign);
    if (side.empty() && (!finder.guess.has("lane2") || !(named || finder.take("clk", clock, "lvds")))) return {};
  }
  // Any bus with a clock would fit these names, so something must speak of LVDS or of pairs.
  if (!named &&
      std::ranges::none_of(finder.guess.ports, [](const std::string& name) { return says(name, "lvds|lane|tx|_p$"); }))
    return {};
  const bool hdmi = std::any_of(finder.guess.ports.begin(), finder.guess.ports.end(),
                                [](const std::string& name) { return says(name, "hdmi|tmds|dvi|gpdi"); });
  finder.guess.part = "lvds";
  if (!finder.guess.has("lane3")) finder.guess.options.emplace_back("mapping", "\"18-bit\"");
  if (finder.guess.has("lane3"))
    finder.guess.doubts.emplace_back("the mapping is taken to be \"vesa-24\"; the other is mapping = \"jeida-24\"");
  return hdmi ? DisplayGuess{} : finder.guess;
}

/// Ports that come in twos, whose names differ only in a mark for the link.
struct TwinPorts {
  /// Each two as one port, without the mark.
  std::vector<OfferedPort> plain;
  /// For each of those, the names of the odd link's port and the even link's.
  std::map<std::string, std::array<std::string, 2>> names;
};

// Lanes are numbered too, so a number only marks a link where no other comes before it.
TwinPorts twin_ports(const std::vector<const OfferedPort*>& ports, const std::string& odd, const std::string& even) {
  const bool numbered = says(odd, "\\d");
  TwinPorts twins;
  for (const OfferedPort* port : ports) {
    const std::string name = lower_case(port->name);
    for (std::size_t at = name.find(odd); at != std::string::npos; at = name.find(odd, at + 1)) {
      if (numbered && at != name.find_first_of("0123456789")) break;
      const std::string other = std::string(name).replace(at, odd.size(), even);
      const auto twin = std::find_if(ports.begin(), ports.end(), [&](const OfferedPort* p) {
        return lower_case(p->name) == other && p->left == port->left && p->right == port->right;
      });
      if (twin == ports.end()) continue;
      const std::string plain = std::string(port->name).erase(at, odd.size());
      twins.plain.push_back({plain, port->way, port->left, port->right, {}});
      twins.names[plain] = {port->name, (*twin)->name};
      break;
    }
  }
  return twins;
}

DisplayGuess guess_two_links(const TwinPorts& twins) {
  PortFinder finder(twins.plain);
  const DisplayGuess one = guess_link(finder);
  if (one.part.empty()) return {};
  DisplayGuess two{.part = one.part, .options = one.options, .doubts = one.doubts};
  two.options.emplace_back("ports", "2");
  for (const int link : {0, 1}) {
    for (const auto& [pin, value] : one.pins) {
      // The value is a port's name in quotes, perhaps with an index.
      const std::size_t end = value.find_first_of("[\"", 1);
      const auto found = twins.names.find(value.substr(1, end - 1));
      if (found == twins.names.end()) return {};
      two.pins.emplace_back((link == 0 ? "" : "even_") + pin, '"' + found->second[link] + value.substr(end));
      two.ports.push_back(found->second[link]);
    }
  }
  two.doubts.push_back(fmt::format("the link of {} is taken to carry each left-hand pixel", two.ports.front()));
  return two;
}

}  // namespace

DisplayGuess guess_lvds(PortFinder& finder) {
  const std::vector<const OfferedPort*> ports = finder.all(".*", "lvds", 1, 4);
  for (const auto& [odd, even] : {std::pair("odd", "even"), {"o", "e"}, {"a", "b"}, {"0", "1"}, {"1", "2"}}) {
    DisplayGuess two = guess_two_links(twin_ports(ports, odd, even));
    if (!two.part.empty()) return two;
  }
  return guess_link(finder);
}

}  // namespace psim
