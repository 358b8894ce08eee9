// The limits of ST7789VW tables 4, 6 and 9, and of ILI9341 sections 15.4, 18.3.1 and 18.3.4.
#include "models/rule_cases.hpp"
#include "support/spi_driver.hpp"
#include "support/tft_driver.hpp"

namespace psim::test {
namespace {

const std::string kSt7789 = "st7789-240x320";
const std::string kIli9341 = "ili9341";

/// Adds a case in which `drive` is given the limit, and then a picosecond less.
void add_tft_case(Cases& all, const std::string& rule, const std::string& part, const std::string& label, Ps limit,
                  const std::function<void(TftDriver&, Ps)>& drive) {
  all.push_back({rule, part + " " + label, [=](int past) {
                   TftDriver tft(part);
                   drive(tft, limit - Ps(past));
                   return tft.finish();
                 }});
}

void add_strobe_cases(Cases& all, const std::string& part) {
  struct Strobe {
    std::string pin;
    int command;
    Ps cycle, high, low, cs_setup;
  };
  for (const Strobe& strobe : {Strobe{"wr", 0x2C, 66ns, 15ns, 15ns, 15ns}, Strobe{"rd", 0x09, 160ns, 90ns, 45ns, 45ns},
                               Strobe{"rd", 0x2E, 450ns, 90ns, 355ns, 355ns}}) {
    const auto add = [&](const std::string& rule, Ps limit,
                         const std::function<std::vector<TftDriver::Edge>(Ps)>& edges) {
      add_tft_case(all, "i8080." + rule, part, std::to_string(strobe.command), limit, [=](TftDriver& tft, Ps time) {
        tft.command(strobe.command);
        tft.play({{100ns, "dc", 1}, {100ns, "cs", rule == "cs-setup" ? 1U : 0U}});
        tft.display.release("db");
        tft.play(edges(time));
      });
    };
    const auto two_pulses = [pin = strobe.pin](Ps low, Ps cycle) {
      return std::vector<TftDriver::Edge>{{1us, pin, 0}, {1us + low, pin, 1}, {1us + cycle, pin, 0}, {3us, pin, 1}};
    };
    add("cycle", strobe.cycle, [=](Ps time) { return two_pulses(strobe.low, time); });
    add("high", strobe.high, [=](Ps time) { return two_pulses(400ns, 400ns + time); });
    add("low", strobe.low, [=](Ps time) { return two_pulses(time, 1us); });
    add("cs-setup", strobe.cs_setup, [pin = strobe.pin](Ps time) {
      return std::vector<TftDriver::Edge>{{1us, pin, 0}, {2us - time, "cs", 0}, {2us, pin, 1}};
    });
  }
}

void add_write_cases(Cases& all, const std::string& part) {
  const bool is_st7789 = part == kSt7789;
  // One more edge about a write that is low from 1 us to 2 us.
  const auto add = [&](const std::string& rule, Ps limit, const std::string& pin, Ps edge, int direction) {
    add_tft_case(all, "i8080." + rule, part, "", limit, [=](TftDriver& tft, Ps time) {
      tft.display.set("db", 0);
      tft.play({{1us, "wr", 0}, {2us, "wr", 1}, {edge + direction * time, pin, 1}});
    });
  };
  add("data-setup", 10ns, "db", 2us, -1);
  add("data-hold", 10ns, "db", 2us, 1);
  add("dc-setup", 0ns, "dc", 1us, -1);
  if (is_st7789) add("dc-hold", 10ns, "dc", 2us, 1);
  add("cs-hold", is_st7789 ? 10ns : 0ns, "cs", 2us, 1);
  add_tft_case(all, "i8080.cs-high", part, "", 10ns, [](TftDriver& tft, Ps time) {
    tft.command(0x00);
    tft.play({{1us, "cs", 1}, {1us + time, "wr", 0}, {2us, "wr", 1}});
  });
  add_tft_case(all, "i8080.contention", part, "", 80ns, [](TftDriver& tft, Ps time) {
    tft.ask(0x0A, 1);
    tft.play({{time, "db", 0}});
  });
}

void add_wait_cases(Cases& all, const std::string& part) {
  using Before = std::function<void(TftDriver&)>;
  const auto add = [&](const std::string& label, const Before& before, Ps limit, int code) {
    add_tft_case(all, "dcs.wait", part, label, limit, [=](TftDriver& tft, Ps time) {
      before(tft);
      tft.command_after(time, code);
    });
  };
  const auto sending = [](const Bytes& codes) -> Before {
    return [=](TftDriver& tft) {
      for (const int code : codes) tft.command_after(150ms, code);
    };
  };
  const Before resetting = [](TftDriver& tft) { tft.reset(10us); };
  add("reset", resetting, 5ms, 0x29);
  add("reset to SLPOUT", resetting, 120ms, 0x11);
  add("SWRESET", sending({0x01}), 5ms, 0x29);
  add("SWRESET asleep", sending({0x01}), part == kSt7789 ? 120ms : 5ms, 0x11);
  add("SWRESET awake", sending({0x11, 0x01}), part == kSt7789 ? 5ms : 120ms, 0x11);
  add("SLPOUT", sending({0x11}), 5ms, 0x29);
  add("SLPIN", sending({0x11, 0x10}), 5ms, 0x29);
  add("SLPOUT to SLPIN", sending({0x11}), 120ms, 0x10);
  add("SLPIN to SLPOUT", sending({0x11, 0x10}), part == kSt7789 ? 5ms : 120ms, 0x11);
  all.push_back({"dcs.wait", part + " power-on", [part](int past) {
                   TftDriver tft(part, "power_on = '1ms'\nlimits.power_on_wait = '120ms'");
                   tft.command_after(1ms - Ps(past), 0x11);
                   return tft.finish();
                 }});
  add_tft_case(all, "dcs.reset-width", part, "", 10us, [](TftDriver& tft, Ps time) { tft.reset(time); });
}

void add_serial_cases(Cases& all, const std::string& part) {
  using Timing = SpiDriver::Timing;
  // A limit of 0 is one that the sheet does not have.
  const auto add = [&](const std::string& rule, bool reads, Ps st7789, Ps ili9341,
                       const std::function<void(Timing&, Ps)>& set) {
    const Ps limit = part == kSt7789 ? st7789 : ili9341;
    if (limit == 0ns) return;
    all.push_back({"spi." + rule, part + (reads ? " read" : ""), [=](int past) {
                     SpiDriver spi(part, "", {{"cs", 1}, {"miso", 1}});
                     spi.display.wait(5ms);
                     set(spi.timing, limit - Ps(past));
                     spi.timing.data_setup = std::min(spi.timing.data_setup, spi.timing.low);
                     for (int i = 0; i < 2; ++i) {
                       spi.send(false, reads ? 0x0A : 0x36);
                       reads ? static_cast<void>(spi.receive(8)) : spi.send(true, 0x55);
                       spi.deselect();
                     }
                     return spi.finish();
                   }});
  };
  const auto cycle = [](Timing& timing, Ps time) {
    timing.low = time / 2;
    timing.high = time - timing.low;
  };
  const auto setting = [](auto member) { return [member](Timing& timing, Ps time) { timing.*member = time; }; };
  add("cycle", false, 16ns, 100ns, cycle);
  add("high", false, 7ns, 40ns, setting(&Timing::high));
  add("low", false, 7ns, 40ns, setting(&Timing::low));
  add("data-setup", false, 7ns, 30ns, setting(&Timing::data_setup));
  add("data-hold", false, 7ns, 30ns, setting(&Timing::data_hold));
  add("dc-setup", false, 10ns, 10ns, setting(&Timing::dc_setup));
  add("dc-hold", false, 10ns, 10ns, setting(&Timing::dc_hold));
  add("cs-setup", false, 15ns, 40ns, setting(&Timing::cs_setup));
  add("cs-hold", false, 15ns, 40ns, setting(&Timing::cs_hold));
  add("cs-high", false, 40ns, 0ns, setting(&Timing::cs_high));
  add("cycle", true, 150ns, 150ns, cycle);
  add("high", true, 60ns, 60ns, setting(&Timing::high));
  add("low", true, 60ns, 60ns, setting(&Timing::low));
  add("cs-setup", true, 60ns, 40ns, setting(&Timing::cs_setup));
  add("cs-hold", true, 65ns, 40ns, setting(&Timing::cs_hold));
}

void add_content_cases(Cases& all) {
  const auto add = [&](const std::string& rule, const std::string& label,
                       const std::function<void(TftDriver&, int)>& drive) {
    all.push_back({rule, label, [=](int past) {
                     TftDriver tft(kSt7789, "size = [4, 4]");
                     tft.init();
                     drive(tft, past);
                     return tft.finish();
                   }});
  };
  add("dcs.command", "code", [](TftDriver& tft, int past) { tft.command(0x13 + past); });
  add("dcs.command", "surplus", [](TftDriver& tft, int past) { tft.command(0x36, Bytes(1 + past, 0x08)); });
  add("dcs.command", "too few", [](TftDriver& tft, int past) {
    tft.command(0x2A, Bytes(4 - past, 0));
    tft.command(0x00);
  });
  add("dcs.window", "column", [](TftDriver& tft, int past) { tft.draw(239 + past, 0, 1, 1, test_565); });
  add("dcs.window", "row", [](TftDriver& tft, int past) { tft.draw(0, 319 + past, 1, 1, test_565); });
  add("dcs.window", "offset", [](TftDriver& tft, int past) { tft.draw(past, 0, 4, 4, test_565); });
  add("dcs.window", "partial", [](TftDriver& tft, int past) { tft.command(0x30, {0, 0, 0x01, 0x3F + past}); });
  add("dcs.window", "scroll", [](TftDriver& tft, int past) { tft.command(0x37, {0x01, 0x3F + past}); });
  add("run.unwritten", "TFT", [](TftDriver& tft, int past) { tft.draw(0, 0, 4, 4 - past, test_565); });
  add("run.blank", "TFT", [](TftDriver& tft, int past) {
    tft.draw(0, 0, 4, 4, [=](int x, int y) { return x == 3 && y == 3 ? 1 - past : 0; });
  });
}

}  // namespace

void add_dcs_cases(Cases& all) {
  for (const std::string& part : {kSt7789, kIli9341}) {
    for (const auto add : {add_strobe_cases, add_write_cases, add_wait_cases, add_serial_cases}) add(all, part);
  }
  add_content_cases(all);
}

}  // namespace psim::test
