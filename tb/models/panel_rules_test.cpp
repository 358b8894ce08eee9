// The cases of the panels that take their timing from DE, and of two LVDS links.
#include <fmt/format.h>

#include "models/rule_cases.hpp"

namespace psim::test {
namespace {

/// A panel's table: each range is its least and its most.
struct DeSheet {
  std::string part;
  int width;
  int height;
  std::array<int, 2> line;
  std::array<int, 2> frame;
  std::array<double, 2> megahertz;
  /// Set-up and hold, in picoseconds.
  int stable;
};

using PanelBend = std::function<void(VideoSignal&, ParallelDriver&, int past)>;

// Short frames, or short lines, keep the runs short; only the rule under test is looked at.
void add_de_sheet(Cases& cases, const DeSheet& sheet) {
  const auto add = [&](const std::string& rule, const std::string& label, const PanelBend& bend) {
    cases.push_back(
        {"video." + rule, sheet.part + "_" + label, [=](int past) {
           VideoSignal signal = without_syncs({{sheet.width, sheet.line[0] - sheet.width, 0, 0}, {4, 1, 1, 2}});
           if (rule.starts_with("v-")) signal = without_syncs({{6, 2, 0, 0}, {sheet.height, 1, 1, 2}});
           signal.colour = [](int x, int) { return x % 2 == 0 ? 0xFFFFFFU : 0U; };
           ParallelDriver driver{
               sheet.part, "", {{"clk", 1}, {"hsync", 1}, {"vsync", 1}, {"de", 1}, {"r", 8}, {"g", 8}, {"b", 8}}};
           bend(signal, driver, past);
           return driver.run(signal);
         }});
  };
  for (const int side : {0, 1}) {
    const std::string label = side == 0 ? "min" : "max";
    const int step = 2 * side - 1;
    for (const std::string figure : {"total", "blanking"}) {
      add("h-" + figure, label,
          [=](VideoSignal& s, ParallelDriver&, int past) { s.h.front = sheet.line[side] - sheet.width + step * past; });
      add("v-" + figure, label, [=](VideoSignal& s, ParallelDriver&, int past) {
        s.v.front = sheet.frame[side] - sheet.height - 3 + step * past;
      });
    }
    add("h-active", label, [=](VideoSignal& s, ParallelDriver&, int past) { s.h.active += step * past; });
    add("v-active", label, [=](VideoSignal& s, ParallelDriver&, int past) { s.v.active += step * past; });
    add("clock-rate", label,
        [=](VideoSignal&, ParallelDriver& d, int past) { d.period = 1e6 / sheet.megahertz[side] - step * past; });
    add("clock-duty", label,
        [=](VideoSignal&, ParallelDriver& d, int past) { d.high = (50'000.0 + step * (10'000 + past)) / d.period; });
    add(side == 0 ? "setup" : "hold", "min", [=](VideoSignal&, ParallelDriver& d, int past) {
      d.launch = (50'000.0 + step * (sheet.stable - past)) / d.period;
    });
  }
  add("v-total", "one_clock_short", [=](VideoSignal& s, ParallelDriver&, int past) {
    s.v.front = sheet.frame[0] - sheet.height - 3;
    s.bend_line = [=](int, int line, Raster& h) { h.front -= line == 0 ? past : 0; };
  });
  if (sheet.part != "at070tn92") return;
  for (bool Pixel::*sync : {&Pixel::hsync, &Pixel::vsync}) {
    add("sync-level", "one_clock_low", [=](VideoSignal& s, ParallelDriver&, int past) {
      s.miswire = [=, clock = 0](Pixel& pixel) mutable {
        pixel.hsync = pixel.vsync = true;
        pixel.*sync = past == 0 || ++clock != 9000;
      };
    });
  }
}

void add_two_links(Cases& cases) {
  const auto add = [&](const std::string& rule, const std::string& label,
                       const std::function<void(LvdsDriver&, int)>& bend) {
    cases.push_back({rule, label, [=](int past) {
                       LvdsDriver driver{"lvds", "ports = 2\n"};
                       bend(driver, past);
                       return driver.run({.frames = 1, .ports = 2});
                     }});
  };
  const auto delay = [](LvdsDriver& driver, const std::string& link, int picoseconds) {
    for (const char* pin : {"clk", "lane0", "lane1", "lane2", "lane3"})
      driver.options += fmt::format("delays.{}{} = '{}ps'\n", link, pin, picoseconds);
  };
  for (const std::string link : {"", "even_"}) {
    add("lvds.link-skew", link + "quarter_of_a_cycle", [=](LvdsDriver& d, int past) {
      d.slot = Ps(14'288);
      delay(d, link, 25'004 + past);
    });
    add("lvds.link-skew", link + "given", [=](LvdsDriver& d, int past) {
      d.options += "link_skew = '1ns'\n";
      delay(d, link, 1000 + past);
    });
    add("lvds.links", link + "half_a_cycle", [=](LvdsDriver& d, int past) { delay(d, link, 50'000 + 2 * past); });
  }
  add("lvds.links", "one_cycle_lost", [](LvdsDriver& d, int past) {
    d.tamper_even = [past, clock = 0](std::vector<std::string>& lanes) mutable {
      if (++clock == 620 && past != 0) lanes[0] = "1111111";
    };
  });
  add("lvds.links", "one_de_lost", [](LvdsDriver& d, int past) {
    d.tamper_even = [past, clock = 0](std::vector<std::string>& lanes) mutable {
      if (++clock == 630 && past != 0) lanes[3][0] = '0';
    };
  });
  // N156HGE-LG1 section 4.5: 72.46 and 80.08 MHz are slots of 1971.5 and 1783.9 ps, and a clock brings two pixels.
  const auto add_n156hge = [&](const std::string& rule,
                               const std::function<void(VideoSignal&, LvdsDriver&, int)>& bend) {
    cases.push_back({"video." + rule, "n156hge", [=](int past) {
                       VideoSignal signal{{6, 2, 0, 0}, {rule.starts_with("v-") ? 1080 : 4, 1, 1, 2}, 2, 2};
                       LvdsDriver driver{"n156hge", "", "18-bit", 3};
                       bend(signal, driver, past);
                       return driver.run(signal);
                     }});
  };
  add_n156hge("clock-rate", [](VideoSignal&, LvdsDriver& d, int past) { d.slot = Ps(1971 + past); });
  add_n156hge("clock-rate", [](VideoSignal&, LvdsDriver& d, int past) { d.slot = Ps(1784 - past); });
  add_n156hge("h-total", [](VideoSignal& s, LvdsDriver&, int past) {
    s.h = {1920 / 2, (2020 - 1920) / 2 - past, 0, 0};
  });
  add_n156hge("h-total", [](VideoSignal& s, LvdsDriver&, int past) {
    s.h = {1920 / 2, (2782 - 1920) / 2 + past, 0, 0};
  });
  add_n156hge("h-active", [](VideoSignal& s, LvdsDriver&, int past) { s.h = {1920 / 2 + past, 60, 0, 0}; });
  add_n156hge("v-total", [](VideoSignal& s, LvdsDriver&, int past) { s.v.front = 1087 - 1083 - past; });
  add_n156hge("v-total", [](VideoSignal& s, LvdsDriver&, int past) { s.v.front = 1427 - 1083 + past; });
}

}  // namespace

void add_panel_cases(Cases& all) {
  add_de_sheet(all, {"at070tn92", 800, 480, {862, 1200}, {510, 650}, {26.4, 46.8}, 8000});
  add_de_sheet(all, {"gft043ha480272y", 480, 272, {520, 800}, {277, 400}, {7, 12}, 10'000});
  add_de_sheet(all, {"f101t50", 1024, 600, {1114, 1400}, {610, 800}, {40.8, 67.2}, 5000});
  add_two_links(all);
}

}  // namespace psim::test
