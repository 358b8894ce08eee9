#include "ssd1306/settings.hpp"

#include "ssd1306/chip.hpp"

namespace psim {

Settings oled_settings() {
  const auto glass = [](Part& part) -> OledSettings& { return part.edit<OledSettings>(); };
  return {{"columns", [=](Part& p, const Node& n) { glass(p).columns = n.small(1, Ssd1306::kColumns); }},
          {"rows", [=](Part& p, const Node& n) { glass(p).rows = n.small(1, Ssd1306::kRows); }},
          {"first_column", [=](Part& p, const Node& n) { glass(p).first_column = n.small(0, Ssd1306::kColumns - 1); }},
          {"com_wiring",
           [=](Part& p, const Node& n) {
             glass(p).alternative = n.choice({"sequential", "alternative"}) == 1;
           }},
          {"upside_down", [=](Part& p, const Node& n) { glass(p).upside_down = n.boolean(); }},
          {"external_vcc", [=](Part& p, const Node& n) { glass(p).external_vcc = n.boolean(); }},
          {"fosc", [=](Part& p, const Node& n) { glass(p).fosc = n.hertz(); }},
          {"on_delay", [=](Part& p, const Node& n) { glass(p).on_delay = n.duration(); }}};
}

}  // namespace psim
