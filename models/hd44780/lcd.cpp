#include "hd44780/lcd.hpp"

#include <fmt/format.h>

namespace psim {
namespace {

void set_glass(Part& part, const Node& node) {
  node.allow({"background", "off", "on"});
  Glass& glass = part.edit<LcdSettings>().glass;
  for (const Node& entry : node.entries()) {
    const std::string& text = entry.text();
    if (text.size() != 7 || text[0] != '#' ||
        text.find_first_not_of("0123456789abcdefABCDEF", 1) != std::string::npos) {
      entry.fail(fmt::format("'{}' is no colour; write \"#RRGGBB\"", text));
    }
    Colour& colour = entry.key == "on" ? glass.on : entry.key == "off" ? glass.off : glass.background;
    colour = static_cast<Colour>(std::stoul(text.substr(1), nullptr, 16));
  }
}

}  // namespace

Settings lcd_settings() {
  return {{"glass", set_glass},
          {"fosc", [](Part& p, const Node& n) { p.edit<LcdSettings>().fosc = n.hertz(); }},
          {"nominal_fosc", [](Part& p, const Node& n) { p.edit<LcdSettings>().nominal_fosc = n.hertz(); }}};
}

}  // namespace psim
