// The figures are those of the SSD1306's sheet, rev 1.1.
#include "models/spi_cases.hpp"
#include "support/oled_driver.hpp"

namespace psim::test {
namespace {

// Table 13-6.
void add_oled_i2c_cases(Cases& all) {
  using Timing = I2cDriver::Timing;
  const auto add = [&](const std::string& rule, const std::function<void(Timing&, Ps)>& bend) {
    all.push_back({rule, "ssd1306", [=](int past) {
                     I2cOledDriver oled;
                     bend(oled.timing, Ps(past));
                     oled.start();
                     oled.send(0x78);
                     oled.write(0x00, {0xAF});
                     oled.write(0x00, {0xAF});
                     return oled.finish();
                   }});
  };
  // A cycle may be short by the picosecond to which its edges are rounded.
  add("i2c.scl-rate", [](Timing& t, Ps past) { t = {.low = 1500ns - 2 * past, .high = 1us, .data_setup = 500ns}; });
  add("i2c.start-hold", [](Timing& t, Ps past) { t.start_hold = 600ns - past; });
  add("i2c.start-setup", [](Timing& t, Ps past) { t.start_setup = 600ns - past; });
  add("i2c.data-setup", [](Timing& t, Ps past) { t.data_setup = 100ns - past; });
  add("i2c.data-hold", [](Timing& t, Ps past) { t.data_setup = t.low - 300ns + past; });
  add("i2c.stop-setup", [](Timing& t, Ps past) { t.stop_setup = 600ns - past; });
  add("i2c.bus-free", [](Timing& t, Ps past) { t.bus_free = 1300ns - past; });
}

}  // namespace

void add_ssd1306_cases(Cases& all) {
  // Table 13-4.
  add_spi_write_cases(all, "ssd1306-128x64", "",
                      {{"cycle", 100ns},
                       {"high", 20ns},
                       {"low", 20ns},
                       {"data-setup", 15ns},
                       {"data-hold", 15ns},
                       {"dc-setup", 15ns},
                       {"dc-hold", 15ns},
                       {"cs-setup", 20ns},
                       {"cs-hold", 10ns}});
  add_oled_i2c_cases(all);
  const auto add = [&](const std::string& rule, const std::string& label, const std::string& options,
                       const std::function<void(SpiOledDriver&, int)>& play) {
    all.push_back({rule, label, [=](int past) {
                     SpiOledDriver oled(options);
                     play(oled, past);
                     return oled.finish();
                   }});
  };
  add("ssd1306.reset-width", "t1", "", [](SpiOledDriver& oled, int past) { oled.reset(3us - Ps(past)); });
  add("ssd1306.wait", "in the reset", "", [](SpiOledDriver& oled, int past) {
    oled.display.set("rst", 0);
    oled.display.wait(5us);
    if (past == 0) oled.display.set("rst", 1);
    oled.commands({0xAF});
  });
  add("ssd1306.wait", "the bench's own", "limits.reset_wait = '1ms'", [](SpiOledDriver& oled, int past) {
    oled.reset(3us);
    oled.display.wait(1ms - oled.timing.cs_setup - Ps(past));
    oled.commands({0xAF});
  });
  add("ssd1306.command", "multiplex ratio", "", [](SpiOledDriver& oled, int past) {
    oled.commands({0xA8, 15 - past});
  });
  add("ssd1306.command", "last page", "", [](SpiOledDriver& oled, int past) { oled.commands({0xB7 + past}); });
  add("ssd1306.command", "scroll area", "", [](SpiOledDriver& oled, int past) { oled.commands({0xA3, 8, 56 + past}); });
  add("ssd1306.window", "last column", "", [](SpiOledDriver& oled, int past) { oled.commands({0x21, 0, 127 + past}); });
  add("ssd1306.window", "last page", "", [](SpiOledDriver& oled, int past) { oled.commands({0x22, 0, 7 + past}); });
  add("ssd1306.window", "start after end", "", [](SpiOledDriver& oled, int past) {
    oled.commands({0x20, 0x00, 0x21, 9 + past, 9});
    oled.data({1});
  });
  add("ssd1306.window", "end of a page", "", [](SpiOledDriver& oled, int past) {
    oled.commands({0xB0});
    oled.data(Bytes(128, 1));
    oled.data(Bytes(past, 2));
  });
}

}  // namespace psim::test
