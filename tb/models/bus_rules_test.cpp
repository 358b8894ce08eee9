// The cases of the character and segment displays, and of their buses.
#include <fmt/format.h>

#include "models/rule_cases.hpp"

namespace psim::test {
namespace {

struct LcdSheet {
  std::string part;
  Ps cycle, width, read_width, address_setup, execute, power_on;
  std::string options{};
  Ps address_hold = 10ns;
  Ps data_setup = 80ns;
};

void add_lcd_timing(Cases& cases, const LcdSheet& sheet) {
  const auto add = [&](const std::string& rule, const std::string& label,
                       const std::function<void(LcdDriver&, Ps)>& bend) {
    cases.push_back({"hd44780." + rule, sheet.part + label + " " + sheet.options, [=](int past) {
                       LcdDriver lcd(sheet.part, 4, sheet.options);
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
  add("address-hold", "", [=](LcdDriver& lcd, Ps past) { lcd.timing.address_hold = sheet.address_hold - past; });
  add("data-setup", "", [=](LcdDriver& lcd, Ps past) { lcd.timing.data_setup = sheet.data_setup - past; });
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
                     LcdDriver lcd(sheet.part, 8, sheet.options);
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
  add("run.blank", "one_character", "", [](LcdDriver& lcd, int past) { lcd.write(past == 0 ? "." : " "); });
  add("run.blank", "cursor", "", [](LcdDriver& lcd, int past) { lcd.command(past == 0 ? 0x0E : 0x0C); });
  add("run.blank", "last_column", "", [](LcdDriver& lcd, int past) {
    lcd.command(0x80 + 15 + past);
    lcd.write("x");
  });
  add("run.unwritten", "last_row_of_a_glyph", "", [](LcdDriver& lcd, int past) {
    lcd.command(0x48);
    lcd.write(std::string(8 - past, '\x15'));
    lcd.command(0x80);
    lcd.write("\x01");
  });
  const auto redraw = [](LcdDriver& lcd, int times, Ps period) {
    lcd.write("x");
    const Ps start = lcd.display.now();
    for (int i = 0; i < times; ++i) {
      lcd.display.at(start + i * period);
      lcd.command(0x01);
      lcd.write("x");
    }
  };
  add("run.flicker", "period", "", [=](LcdDriver& lcd, int past) { redraw(lcd, 5, 100ms - Ps(past)); });
  add("run.flicker", "returns", "", [=](LcdDriver& lcd, int past) { redraw(lcd, 2 + past, 10ms); });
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
    // 400 or 100 kHz, less the picosecond that rounding its two edges may take from a cycle.
    const Ps cycle = (part == "i2c-fast" ? 2500ns : 10'000ns) - Ps(1);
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
  add("run.unwritten", "jhb7019a", "", [](I2cDriver& bus, int past) {
    // 16 bytes reach segment 30, the last of the glass, and 15 end just before it.
    std::vector<int> bytes(3 + 16 - past, 0x00);
    bytes[0] = 0x70;
    bytes[1] = 0xC8;
    bus.transfer(bytes);
  });
  add("run.blank", "pcf8576c", "", [](I2cDriver& bus, int past) { bus.transfer({0x70, 0xC8, 0x00, 1 - past}); });
  add("run.flicker", "pcf8576c", "", [](I2cDriver& bus, int past) {
    bus.transfer({0x70, 0xC8, 0x00, 0xFF});
    const Ps start = bus.display.now();
    for (int i = 0; i < 5; ++i) {
      bus.display.at(start + i * (100ms - Ps(past)));
      bus.transfer({0x70, 0x40});
      bus.transfer({0x70, 0x48});
    }
  });
  add("expect.segments", "jhb7019a", "expect.segments = [1, 0, 0, 8]", [](I2cDriver& bus, int past) {
    bus.transfer({0x70, 0xC8, 0x00, 0x80, 0x01 + 2 * past});
  });
}

}  // namespace

void add_bus_cases(Cases& all) {
  add_lcd_timing(all, {"hd44780-16x2", 500ns, 230ns, 230ns, 40ns, 37us, 15ms});
  add_lcd_timing(all, {"acm4004e", 500ns, 230ns, 230ns, 40ns, 38us, 15ms});
  add_lcd_timing(all, {"ksecb4004", 1200ns, 460ns, 480ns, 0ns, 37us, 40ms});
  const std::string low = "supply = '3.3V'";
  add_lcd_timing(all, {"hd44780-16x2", 1000ns, 450ns, 450ns, 60ns, 37us, 40ms, low, 20ns, 195ns});
  add_lcd_timing(all, {"acm4004e", 1000ns, 450ns, 450ns, 60ns, 38us, 40ms, low, 20ns, 195ns});
  add_lcd_timing(all, {"ksecb4004", 1200ns, 460ns, 480ns, 0ns, 37us, 40ms, low});
  for (const auto add : {add_lcd_behaviour, add_i2c_timing, add_i2c_behaviour}) add(all);
}

}  // namespace psim::test
