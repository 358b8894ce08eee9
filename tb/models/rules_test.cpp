// Every rule with one run that is exactly on its limit, and one that is just past it. The figures are typed in from the
// datasheets, not read from the part files.
#include <fmt/format.h>

#include "catalogue.hpp"
#include "support/drivers.hpp"
#include "system/files.hpp"

namespace psim::test {
namespace {

/// `past` is 0 on the limit, and 1 just past it: by a picosecond, a clock or a line.
using Scenario = std::function<Result(int past)>;

struct RuleCase {
  std::string rule;
  std::string label;
  Scenario run;
};

using Cases = std::vector<RuleCase>;

struct LcdSheet {
  std::string part;
  Ps cycle, width, read_width, address_setup, execute, power_on;
};

void add_lcd_timing(Cases& cases, const LcdSheet& sheet) {
  const auto add = [&](const std::string& rule, const std::string& label,
                       const std::function<void(LcdDriver&, Ps)>& bend) {
    cases.push_back({"hd44780." + rule, sheet.part + label, [=](int past) {
                       LcdDriver lcd(sheet.part, 4);
                       lcd.init();
                       bend(lcd, Ps(past));
                       lcd.write("A");
                       return lcd.finish();
                     }});
  };
  add("e-width", "", [=](LcdDriver& lcd, Ps past) { lcd.timing.width = sheet.width - past; });
  add("e-width", "_read", [=](LcdDriver& lcd, Ps past) {
    lcd.timing.width = sheet.read_width - past;
    lcd.receive(false);
    lcd.timing = {};
  });
  add("e-cycle", "", [=](LcdDriver& lcd, Ps past) {
    lcd.timing.width = sheet.width;
    lcd.timing.rest = sheet.cycle - past - sheet.width - lcd.timing.address_setup;
  });
  add("address-hold", "", [](LcdDriver& lcd, Ps past) { lcd.timing.address_hold = 10ns - past; });
  add("data-setup", "", [](LcdDriver& lcd, Ps past) { lcd.timing.data_setup = 80ns - past; });
  add("data-hold", "", [](LcdDriver& lcd, Ps past) { lcd.timing.data_hold = 10ns - past; });
  add("address-setup", "", [=](LcdDriver& lcd, Ps past) {
    // RS may have to move after E has risen, which the driver's strobe cannot do.
    lcd.display.set("rs", 1);
    lcd.display.wait(1us);
    const Ps rise = lcd.display.now() + 100ns;
    for (const auto& [time, pin] :
         std::multimap<Ps, std::string>{{rise, lcd.e}, {rise - sheet.address_setup + past, "rs"}}) {
      lcd.display.at(time);
      lcd.display.set(pin, pin == "rs" ? 0 : 1);
    }
    lcd.display.set("db", 0x8);
    lcd.display.wait(600ns);
    lcd.display.set(lcd.e, 0);
    lcd.display.wait(1us);
    lcd.strobe(false, false, 0x00);
    lcd.display.wait(60us);
  });
  for (const auto& [code, time] : {std::pair<int, Ps>(0x80, sheet.execute), {0x01, 1520us}, {0x02, 1520us}}) {
    add("busy", fmt::format("_after_{}", code), [code = code, time = time](LcdDriver& lcd, Ps past) {
      lcd.send(false, code);
      lcd.next_fall_after(time - past);
    });
    add("slow-oscillator", fmt::format("_after_{}", code), [code = code, time = time](LcdDriver& lcd, Ps past) {
      lcd.send(false, code);
      lcd.next_fall_after(Ps(std::llround(static_cast<double>(time.count()) * 270 / 190)) - past);
    });
  }
  cases.push_back({"hd44780.power-on", sheet.part, [=](int past) {
                     LcdDriver lcd(sheet.part);
                     lcd.next_fall_after(sheet.power_on - Ps(past));
                     lcd.send(false, 0x30);
                     return lcd.finish();
                   }});
}

void add_lcd_behaviour(Cases& cases) {
  const auto add = [&](const std::string& rule, const std::string& label, const std::string& options,
                       const std::function<void(LcdDriver&, int)>& act) {
    cases.push_back({rule, label, [=](int past) {
                       LcdDriver lcd("hd44780-16x2", 8, options);
                       if (rule != "hd44780.init" && rule != "run.no-activity") lcd.init();
                       act(lcd, past);
                       return lcd.finish();
                     }});
  };
  for (const int which : {0, 1}) {
    add("hd44780.init", fmt::format("wait_{}", which + 1), "", [which](LcdDriver& lcd, int past) {
      lcd.display.wait(15ms);
      lcd.send(false, 0x30);
      lcd.next_fall_after(4100us - Ps(which == 0 ? past : 0));
      lcd.send(false, 0x30);
      lcd.next_fall_after(100us - Ps(which == 1 ? past : 0));
      lcd.command(0x30);
      lcd.command(0x38);
    });
  }
  add("hd44780.contention", "after_the_read_hold", "", [](LcdDriver& lcd, int past) {
    lcd.timing.address_hold = lcd.timing.data_hold = lcd.timing.rest = 5ns - Ps(past);
    lcd.receive(false);
    lcd.display.set("db", 0);
  });
  add("hd44780.address-range", "first_line", "", [](LcdDriver& lcd, int past) { lcd.command(0x80 + 0x27 + past); });
  add("hd44780.address-range", "second_line", "", [](LcdDriver& lcd, int past) { lcd.command(0x80 + 0x67 + past); });
  add("hd44780.stale-read", "after_a_write", "", [](LcdDriver& lcd, int past) {
    lcd.write("A");
    if (past == 0) lcd.command(0x80);
    lcd.read();
  });
  add("hd44780.answer", "address", "listen = true", [](LcdDriver& lcd, int past) {
    lcd.command(0x85);
    for (const auto& [pin, value] : {std::pair("rs", 0), {"rw", 1}, {"e", 1}, {"db", 5 + past}, {"e", 0}}) {
      lcd.display.set(pin, value);
      lcd.display.wait(300ns);
    }
  });
  add("expect.text", "last_column", "expect.text = ['0123456789ABCDEF']",
      [](LcdDriver& lcd, int past) { lcd.write(past == 0 ? "0123456789ABCDEF" : "0123456789ABCDE"); });
  add("run.no-activity", "one_write", "", [](LcdDriver& lcd, int past) {
    lcd.display.wait(20ms);
    if (past == 0) lcd.send(false, 0x30);
  });
  add("run.unknown-value", "until_e_falls", "", [](LcdDriver& lcd, int past) {
    lcd.display.set("db", 0x80);
    lcd.display.set("rs", 0);
    lcd.display.wait(1us);
    lcd.display.set("e", 1);
    lcd.display.wait(1us - Ps(past));
    lcd.display.set("db", 0x80, 0x01);
    lcd.display.wait(Ps(past));
    lcd.display.set("e", 0);
  });
}

void add_i2c_timing(Cases& cases) {
  using Timing = I2cDriver::Timing;
  const std::vector<std::tuple<std::string, Ps Timing::*, Ps, Ps>> rows{
      {"low", &Timing::low, 4700ns, 1300ns},
      {"high", &Timing::high, 4000ns, 600ns},
      {"start-hold", &Timing::start_hold, 4000ns, 600ns},
      {"start-setup", &Timing::start_setup, 4700ns, 600ns},
      {"data-setup", &Timing::data_setup, 250ns, 100ns},
      {"stop-setup", &Timing::stop_setup, 4000ns, 600ns},
      {"bus-free", &Timing::bus_free, 4700ns, 1300ns}};
  for (const std::string part : {"i2c-standard", "i2c-fast", "jhb7019a"}) {
    const auto traffic = [part](const std::function<void(Timing&)>& bend) {
      I2cDriver bus(part, "power_on = '-1s'");
      bus.timing.data_setup = 1us;
      bend(bus.timing);
      bus.start();
      bus.send(0x70);
      bus.transfer({0x70, 0x48});
      bus.transfer({0x70, 0x00, 0xA5});
      return bus.finish();
    };
    for (const auto& [rule, member, standard, fast] : rows) {
      const Ps limit = part == "i2c-fast" ? fast : standard;
      cases.push_back({"i2c." + rule, part, [=, member = member](int past) {
                         return traffic([&](Timing& t) { t.*member = limit - Ps(past); });
                       }});
    }
    // The shortest whole number of picoseconds that is within 0.5 % of 400 or 100 kHz.
    const Ps cycle(part == "i2c-fast" ? 2'487'563 : 9'950'249);
    cases.push_back({"i2c.scl-rate", part, [=](int past) {
                       return traffic([&](Timing& t) {
                         t.low = cycle * 55 / 100;
                         t.high = cycle - t.low - Ps(past);
                       });
                     }});
  }
}

void add_i2c_behaviour(Cases& cases) {
  const auto add = [&](const std::string& rule, const std::string& part, const std::string& options,
                       const std::function<void(I2cDriver&, int)>& act) {
    cases.push_back({rule, fmt::format("{}_{}", part, cases.size()), [=](int past) {
                       I2cDriver bus(part, options);
                       if (rule != "pcf8576.power-on") bus.display.wait(50ms);
                       act(bus, past);
                       return bus.finish();
                     }});
  };
  for (const auto& [part, width] : {std::pair<std::string, Ps>("i2c-fast", 50ns), {"pcf8576c", 100ns}}) {
    add("i2c.spike", part, "", [width = width](I2cDriver& bus, int past) {
      bus.transfer({0x70, 0x48});
      bus.display.wait(10us);
      bus.display.set("scl", 0);
      bus.display.wait(width + Ps(1 - past));
      bus.display.set("scl", 1);
    });
  }
  add("i2c.no-stop", "i2c-standard", "", [](I2cDriver& bus, int past) {
    bus.start();
    bus.send(0x70);
    if (past == 0) bus.stop();
  });
  add("i2c.stretch", "pcf8576c", "", [](I2cDriver& bus, int past) {
    bus.honours_stretching = past == 0;
    bus.transfer({0x70, 0xD8, 0x00, 0x11, 0x22});
  });
  add("i2c.contention", "pcf8576c", "", [](I2cDriver& bus, int past) {
    bus.start();
    for (const int level : {0, 1, 1, 1, 0, 0, 0, 0}) bus.clock(level != 0);
    past == 0 ? bus.display.release("sda") : bus.display.force("sda", 1);
    for (const int level : {1, 0}) {
      bus.display.wait(6us);
      bus.display.set("scl", level);
    }
    bus.stop();
  });
  add("i2c.nack", "pcf8574-16x2", "", [](I2cDriver& bus, int past) { bus.transfer({2 * (0x27 - past), 0x08}); });
  add("pcf8576.power-on", "jhb7019a", "", [](I2cDriver& bus, int past) {
    bus.timing.bus_free = 1ms - Ps(past);
    bus.transfer({0x70, 0x48});
  });
  add("pcf8576.nack", "jhb7019a", "", [](I2cDriver& bus, int past) { bus.transfer({2 * (0x38 + past), 0x48}); });
  add("pcf8576.nack", "pcf8576c", "", [](I2cDriver& bus, int past) {
    std::vector<int> bytes(2 + 20 + past, 0x48);
    bytes[0] = 0x70;
    bus.transfer(bytes);
  });
  add("pcf8576.command", "pcf8576c", "", [](I2cDriver& bus, int past) { bus.transfer({0x70, 39 + past}); });
  add("pcf8576.command", "pcf8576c", "", [](I2cDriver& bus, int past) { bus.transfer({0x70, 0x7B + past}); });
  add("pcf8576.answer", "pcf8576c", "listen = true", [](I2cDriver& bus, int past) {
    bus.start();
    for (const int level : {0, 1, 1, 1, 0, 0, 0, past, 0}) bus.clock(level != 0);
    bus.stop();
  });
  add("expect.segments", "jhb7019a", "expect.segments = [1, 0, 0, 8]", [](I2cDriver& bus, int past) {
    bus.transfer({0x70, 0xC8, 0x00, 0x80, 0x01 + 2 * past});
  });
}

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
  // 40 MHz, 60 kHz and 75 Hz, each with 0.5 %, as periods of the clock.
  add("clock-rate", "max", [](VideoSignal&, ParallelDriver& d, int past) { d.period = 24'876 - past; });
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
  // LF1548 section 5.7.1: 81 MHz, and with 0.5 % a slot of 1754.9 ps.
  add("video.clock-rate", "lf1548",
      [](LvdsDriver& d, int past) { d = {"lf1548", "mode = 'none'", "18-bit", 3, false, Ps(1755 - past)}; });
}

void add_power(Cases& cases) {
  // The lamp comes on as the signals start, and all three go off together, each but for the step under test.
  for (const std::string step : {"supply_to_signals", "signals_to_lamp", "signals_to_supply_off", "off_time"}) {
    cases.push_back({"power.sequence", step, [step](int past) {
                       panelsim::Display display("video", {{"vdd", 1}, {"backlight", 1}}, step + " = '1ms'");
                       const auto then = [&](const std::string& name, const std::string& pin, int level) {
                         display.wait(name == step ? 1ms - Ps(past) : Ps(2ms));
                         display.set(pin, level);
                       };
                       then("", "vdd", 1);
                       then("supply_to_signals", "hsync", 1);
                       then("signals_to_lamp", "backlight", 1);
                       then("", "backlight", 0);
                       then("", "hsync", 0);
                       then("signals_to_supply_off", "vdd", 0);
                       then("off_time", "vdd", 1);
                       display.wait(1us);
                       return display.finish();
                     }});
  }
  cases.push_back({"power.sequence", "signal_before_supply", [](int past) {
                     panelsim::Display display("hd44780-16x2", {{"vdd", 1}});
                     display.at(1ms - Ps(past));
                     display.set("rs", 1);
                     display.at(1ms);
                     display.set("vdd", 1);
                     display.wait(1us);
                     return display.finish();
                   }});
}

const Cases& rule_cases() {
  static const Cases cases = [] {
    Cases all;
    add_lcd_timing(all, {"hd44780-16x2", 500ns, 230ns, 230ns, 40ns, 37us, 15ms});
    add_lcd_timing(all, {"acm4004e", 500ns, 230ns, 230ns, 40ns, 38us, 15ms});
    add_lcd_timing(all, {"ksecb4004", 1200ns, 460ns, 480ns, 0ns, 37us, 40ms});
    for (const auto add :
         {add_lcd_behaviour, add_i2c_timing, add_i2c_behaviour, add_mode_rules, add_l150x3m, add_lvds, add_power})
      add(all);
    return all;
  }();
  return cases;
}

class EveryRule : public ::testing::TestWithParam<Rule> {};

TEST_P(EveryRule, PassesOnItsLimitAndFiresJustPastIt) {
  const std::string name(info(GetParam()).name);
  int count = 0;
  for (const RuleCase& one : rule_cases()) {
    if (one.rule != name) continue;
    SCOPED_TRACE(one.label);
    ++count;
    const Result on = one.run(0);
    const Result past = one.run(1);
    EXPECT_EQ(on.rule(name).status, "pass") << on.findings();
    EXPECT_EQ(past.rule(name).status, info(GetParam()).severity == Severity::fail ? "fail" : "warn") << past.findings();
  }
  EXPECT_GT(count, 0) << "the rule has no case";
}

TEST_P(EveryRule, IsDocumented) {
  const RuleInfo& rule = info(GetParam());
  EXPECT_THAT(read_file(PANELSIM_SOURCE "/docs/rules.md"), ::testing::HasSubstr(fmt::format("### `{}`", rule.name)));
  for (const std::string_view text : {rule.meaning, rule.source, rule.fix})
    EXPECT_TRUE(text.size() > 8 && text.ends_with('.')) << text;
}

INSTANTIATE_TEST_SUITE_P(Table, EveryRule, ::testing::ValuesIn(all_rules()), [](const auto& test) {
  std::string name(psim::info(test.param).name);
  std::replace_if(
      name.begin(), name.end(), [](char c) { return c == '.' || c == '-'; }, '_');
  return name;
});

}  // namespace
}  // namespace psim::test
