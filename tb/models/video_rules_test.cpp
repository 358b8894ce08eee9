// The cases of the video displays.
#include <fmt/format.h>

#include "models/rule_cases.hpp"

namespace psim::test {
namespace {

void add_mode_rules(Cases& cases) {
  const auto add = [&](const std::string& rule, const std::string& label,
                       const std::function<void(VideoSignal&, ParallelDriver&, int)>& bend) {
    cases.push_back({rule, label, [=](int past) {
                       VideoSignal signal;
                       ParallelDriver driver;
                       bend(signal, driver, past);
                       return driver.run(signal);
                     }});
  };
  const std::vector<std::pair<std::string, int Raster::*>> figures{{"total", &Raster::front},
                                                                   {"active", &Raster::active},
                                                                   {"front-porch", &Raster::front},
                                                                   {"sync", &Raster::sync},
                                                                   {"back-porch", &Raster::back}};
  for (const auto& [name, member] : figures) {
    for (const int sign : {1, -1}) {
      const std::string label = sign > 0 ? "one_long" : "one_short";
      add("video.h-" + name, label, [sign, member = member](VideoSignal& signal, ParallelDriver&, int past) {
        signal.bend_line = [=](int frame, int line, Raster& h) {
          h.*member += frame == 1 && line == 9 ? sign * past : 0;
        };
      });
      add("video.v-" + name, label, [sign, member = member](VideoSignal& signal, ParallelDriver&, int past) {
        signal.bend_frame = [=](int frame, Raster& v) { v.*member += frame == 0 ? sign * past : 0; };
      });
    }
  }
  // 10 MHz and 0.5 % more is a period of 99502.49 ps, and 0.5 % less one of 100502.51 ps.
  for (const std::string rule : {"clock-rate", "line-rate", "frame-rate"}) {
    add("video." + rule, "fast", [](VideoSignal&, ParallelDriver& driver, int past) { driver.period = 99'503 - past; });
    add("video." + rule, "slow",
        [](VideoSignal&, ParallelDriver& driver, int past) { driver.period = 100'502 + past; });
  }
  add("video.h-polarity", "mode",
      [](VideoSignal& signal, ParallelDriver&, int past) { signal.h.positive = past != 0; });
  add("video.v-polarity", "mode",
      [](VideoSignal& signal, ParallelDriver&, int past) { signal.v.positive = past != 0; });
  add("video.vsync-phase", "mode", [](VideoSignal& signal, ParallelDriver&, int past) { signal.vsync_late = past; });
  add("video.blanking", "without_de", [](VideoSignal& signal, ParallelDriver& driver, int past) {
    driver.widths.erase("de");
    signal.h.active += past;
    signal.h.front -= past;
  });
  add("expect.image", "one_bit", [](VideoSignal& signal, ParallelDriver& driver, int past) {
    driver.options += expect_test_picture();
    signal.colour = [past](int x, int y) { return test_colour(x, y) ^ (x == 31 && y == 11 ? past : 0); };
  });
  add("expect.image", "every_frame", [](VideoSignal& signal, ParallelDriver& driver, int past) {
    driver.options += expect_test_picture() + "expect.every_frame = true";
    signal =
        animated(3, [past](int frame, int x, int y) { return test_colour(x, y) ^ (frame == 2 && x == y ? past : 0); });
  });
  for (const std::string pin : {"hsync", "vsync", "de", "clk"}) {
    add("video.glitch", pin, [pin](VideoSignal&, ParallelDriver& driver, int past) {
      driver.runt_pin = pin;
      driver.runt_at = 1530.25;
      driver.runt_width = Ps(past);
    });
  }
  add("video.launch-edge", "given", [](VideoSignal&, ParallelDriver& driver, int past) {
    driver.options += "sample_edge = 'rising'";
    driver.launch = (1 - past) / driver.period;
  });
  add("video.raster", "lines", [](VideoSignal& signal, ParallelDriver& driver, int past) {
    driver.options = "";
    signal.v = {5 - past, 1, 1, 1};
  });
  add("video.raster", "clocks", [](VideoSignal& signal, ParallelDriver& driver, int past) {
    driver.options = "";
    signal.h = {5 - past, 1, 1, 1};
  });
  for (Raster VideoSignal::*axis : {&VideoSignal::h, &VideoSignal::v}) {
    add("video.raster", "back_porch", [axis](VideoSignal& signal, ParallelDriver& driver, int past) {
      driver.options = "";
      (signal.*axis).back = -past;
    });
  }
  add("run.blank", "one_faint_pixel", [](VideoSignal& signal, ParallelDriver&, int past) {
    signal.colour = [past](int x, int y) { return x == 31 && y == 11 ? 1 - past : 0; };
  });
  // Two frames take 210 µs.
  add("run.flicker", "period", [](VideoSignal& signal, ParallelDriver& driver, int past) {
    driver.options += fmt::format("flicker_period = '{}ps'", 210'000'000 + past);
    signal = animated(9, [](int frame, int x, int y) { return frame % 2 == 0 ? 0 : test_colour(x, y); });
  });
  add("run.flicker", "returns", [](VideoSignal& signal, ParallelDriver&, int past) {
    signal = animated(7 + 3 * past, [](int frame, int x, int y) { return frame % 3 == 0 ? 0 : test_colour(x, y); });
  });
}

/// The L150X3M's table, section 5.6. Each run is its typical timing but for one row.
void add_l150x3m(Cases& cases) {
  const auto add = [&](const std::string& rule, const std::string& label,
                       const std::function<void(VideoSignal&, ParallelDriver&, int)>& bend) {
    cases.push_back({"video." + rule, "l150x3m_" + label, [=](int past) {
                       // Few lines keep the run short where the rule is not about frames.
                       const bool vertical = rule.starts_with("v-") || rule == "frame-rate";
                       VideoSignal signal{{512, 12, 68, 80}, {vertical ? 768 : 8, 3, 6, 29}, 1, 2};
                       signal.colour = [](int x, int) { return x % 4 < 2 ? 0xFFFFFFU : 0U; };
                       ParallelDriver driver{"l150x3m", "", {}, 32'000};
                       bend(signal, driver, past);
                       return driver.run(signal);
                     }});
  };
  const auto count = [&](const std::string& rule, Raster VideoSignal::*axis, int Raster::*figure, int limit, int step) {
    add(rule, std::to_string(limit) + (step > 0 ? "_max" : "_min"),
        [=](VideoSignal& s, ParallelDriver&, int past) { s.*axis.*figure = limit + step * past; });
  };
  count("h-sync", &VideoSignal::h, &Raster::sync, 2, -1);
  count("h-back-porch", &VideoSignal::h, &Raster::back, 1, -1);
  count("h-active", &VideoSignal::h, &Raster::active, 512, 1);
  count("h-total", &VideoSignal::h, &Raster::back, 600 - 512 - 12 - 68, -1);
  count("v-back-porch", &VideoSignal::v, &Raster::back, 7, -1);
  count("v-back-porch", &VideoSignal::v, &Raster::back, 64, 1);
  count("v-front-porch", &VideoSignal::v, &Raster::front, 1, -1);
  count("v-active", &VideoSignal::v, &Raster::active, 768, -1);
  // 40 MHz exactly, and 60 kHz and 75 Hz with 0.5 %, as periods of the clock.
  add("clock-rate", "max", [](VideoSignal&, ParallelDriver& d, int past) { d.period = 25'000 - past; });
  add("line-rate", "max", [](VideoSignal&, ParallelDriver& d, int past) { d.period = 24'679 - past; });
  add("frame-rate", "max", [](VideoSignal&, ParallelDriver& d, int past) { d.period = 24'495 - past; });
  add("clock-duty", "min", [](VideoSignal&, ParallelDriver& d, int past) { d.high = (12'800.0 - past) / d.period; });
  add("clock-duty", "max", [](VideoSignal&, ParallelDriver& d, int past) { d.high = (19'200.0 + past) / d.period; });
  add("setup", "min",
      [](VideoSignal&, ParallelDriver& d, int past) { d.launch = (16'000.0 - 5'000 + past) / d.period; });
  add("hold", "min",
      [](VideoSignal&, ParallelDriver& d, int past) { d.launch = (16'000.0 + 5'000 - past) / d.period; });
}

void add_lvds(Cases& cases) {
  const auto add = [&](const std::string& rule, const std::string& label,
                       const std::function<void(LvdsDriver&, int)>& bend) {
    cases.push_back({rule, label, [=](int past) {
                       LvdsDriver driver;
                       bend(driver, past);
                       return driver.run({});
                     }});
  };
  add("lvds.clock-pattern", "half_a_slot_short",
      [](LvdsDriver& d, int past) { d.clock_pattern = past == 0 ? "11110000001111" : "11100000001111"; });
  add("lvds.clock-pattern", "one_slot_long",
      [](LvdsDriver& d, int past) { d.clock_pattern = past == 0 ? "1100011" : "1110011"; });
  add("lvds.pair", "stuck_wire", [](LvdsDriver& d, int past) {
    d.pairs = true;
    d.broken_pair = past != 0;
  });
  add("lvds.skew", "given",
      [](LvdsDriver& d, int past) { d.options += fmt::format("skew = '400ps'\ndelays.lane1 = '{}ps'", 400 + past); });
  add("lvds.skew", "quarter_of_a_slot", [](LvdsDriver& d, int past) {
    d.slot = Ps(14'288);
    d.options += fmt::format("delays.clk = '{}ps'", 3572 + past);
  });
  // LF1548 section 5.7.1: 81 MHz is a slot of 1763.7 ps.
  add("video.clock-rate", "lf1548",
      [](LvdsDriver& d, int past) { d = {"lf1548", "mode = 'none'", "18-bit", 3, false, Ps(1764 - past)}; });
}

}  // namespace

void add_video_cases(Cases& all) {
  for (const auto add : {add_mode_rules, add_l150x3m, add_lvds, add_panel_cases}) add(all);
}

}  // namespace psim::test
