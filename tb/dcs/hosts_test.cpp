// Colour panels through the program: a design, a recording, and what `init` makes of ports and traffic.
#include <fmt/format.h>

#include "bench/display_spec.hpp"
#include "bench/node.hpp"
#include "catalogue.hpp"
#include "init/pin_guess.hpp"
#include "support/tft_driver.hpp"
#include "support/workspace.hpp"
#include "system/png.hpp"

namespace psim::test {
namespace {

using ::testing::ElementsAre;
using ::testing::IsEmpty;

class DcsHosts : public Workspace {};

TEST_F(DcsHosts, InitFindsADesignThatReadsOverASixteenBitBusAndTheRunEndsAfterItsPicture) {
  write("b.toml",
        fmt::format("design.sources = ['{}']\nclocks.clk_1mhz = '1MHz'\n[displays.tft]\npart = 'ili9341'\n"
                    "pins = {{ wr = 'lcd_wr_n', rd = 'lcd_rd_n', db = 'lcd_data', dc = 'lcd_rs', cs = 'lcd_cs_n' }}",
                    (kSource / "tb/designs/tft_reader.sv").string()));
  ASSERT_THAT(run("b.toml", {"--strict"}), Exits(0));
  EXPECT_TRUE(read_png(path("out/tft.png")) == Image(240, 320, 0x00FF00));
  EXPECT_THAT(read("out/tft.log"), HasSubstr("read  0xD3 RDID4 00 93 41"));
  // The last pixel comes at 413.6 ms.
  EXPECT_NEAR(report()["simulated_ps"].get<double>(), 613.6e9, 0.1e9);

  EXPECT_THAT(panelsim({"init", kSource / "tb/designs/tft_reader.sv"}).output,
              AllOf(HasSubstr("part = \"ili9341\""), HasSubstr("pins.db = \"lcd_data\""), Not(HasSubstr("\ntime ="))));
}

TEST_F(DcsHosts, ARecordingOfAnEighteenBitBusInThreePartsIsChecked) {
  std::string vcd =
      "$timescale 1us $end\n$scope module t $end\n$var wire 1 w lcd_wr $end\n$var wire 1 c lcd_dc $end\n"
      "$var wire 18 o out $end\n$var wire 18 i in $end\n$var wire 1 e oe $end\n$upscope $end\n$enddefinitions $end\n"
      "#0 1w 0c 1e b0 o b1 i\n";
  int time = 0;
  for (const auto& [dc, value] : {std::pair(0, 0x11), {0, 0x21}, {0, 0x29}, {0, 0x2C}, {1, 0x3F001}, {1, 0x20FC0}}) {
    time += 6000;
    vcd += fmt::format("#{} 0w {}c b{:b} o\n#{} 1w\n", time, dc, value, time + 1);
  }
  write("bus.vcd", vcd + "#50000\n");
  write("b.toml",
        "[displays.tft]\npart = 'st7789-240x320'\nsize = [2, 1]\n"
        "pins = { wr = 'lcd_wr', dc = 'lcd_dc', db = { in = 'in', out = 'out', enable = 'oe' } }");
  ASSERT_THAT(panelsim({"check", "bus.vcd", "--bench", "b.toml", "--out", "out", "--strict"}), Exits(0));
  EXPECT_THAT(read_png(path("out/tft.png")).pixels, ElementsAre(0xFF0004, 0x82FF00));
  EXPECT_THAT(panelsim({"check", "bus.vcd", "--part", "st7789-240x240", "--pin", "db=out", "--out", "out"}),
              ExitsSaying(0, "2 pixels of 18 bits"));
}

/// What `init` takes outputs to be: the part, and then each pin with its port. "name:8" is 8 bits wide.
std::vector<std::string> guessed_from(const std::vector<std::string>& names) {
  std::vector<OfferedPort> ports;
  for (const std::string& name : names) {
    const std::size_t colon = name.find(':');
    const int width = colon == std::string::npos ? 1 : std::stoi(name.substr(colon + 1));
    ports.push_back({name.substr(0, colon), OfferedPort::Way::out, width - 1, 0, {}});
  }
  std::vector<std::string> found;
  for (const FoundDisplay& display : displays_among(ports)) {
    std::string& text = found.emplace_back(display.guess.part);
    for (const auto& [pin, port] : display.guess.pins) text += " " + pin + "=" + port.substr(1, port.size() - 2);
  }
  return found;
}

TEST(DcsInit, PortsTellAColourPanelFromACharacterModuleAndFromOtherChips) {
  using ::testing::StartsWith;
  EXPECT_THAT(guessed_from({"sram_we_n", "sram_dq:16", "LT24_WR_N", "LT24_RD_N", "LT24_RS", "LT24_D:16", "LT24_CS_N"}),
              ElementsAre("st7789-240x320 wr=LT24_WR_N rd=LT24_RD_N db=LT24_D dc=LT24_RS cs=LT24_CS_N"));
  EXPECT_THAT(guessed_from({"lcd_en", "lcd_wr", "lcd_rs", "lcd_data:8", "lcd_cs"}), ElementsAre(StartsWith("st7789")));
  EXPECT_THAT(guessed_from({"lcd_en", "lcd_wr", "lcd_rs", "lcd_data:8"}), ElementsAre(StartsWith("hd44780")));
  EXPECT_THAT(guessed_from({"lcd_e", "lcd_rs", "lcd_d:4", "spi_sck", "spi_mosi"}), ElementsAre(StartsWith("hd44780")));
  EXPECT_THAT(guessed_from({"lcd_clk", "lcd_data", "lcd_rs", "lcd_cs", "lcd_resetn"}),
              ElementsAre("st7789-240x320 sck=lcd_clk mosi=lcd_data dc=lcd_rs cs=lcd_cs rst=lcd_resetn"));
  EXPECT_THAT(guessed_from({"sd_clk", "sd_cmd", "sd_cs", "flash_sck", "flash_mosi", "flash_csn"}), IsEmpty());
  EXPECT_THAT(guessed_from({"otg_wr_n", "otg_rd_n", "otg_cs_n", "otg_data:16", "lcd_rs"}), IsEmpty());
}

/// The part that a trial run leads to, for a design that sends these commands and opens this window.
DisplayGuess refined_by(const Bytes& codes, const Bytes& window) {
  Setup setup = read_setup(parse_toml("part = 'st7789-240x320'", "test", {}));
  setup.wiring = {{"sck", 1}, {"mosi", 1}, {"dc", 1}};
  Observer nobody;
  const std::unique_ptr<Display> display = make_display(setup, nobody);
  Time time;
  // SCK, MOSI and D/C are the lowest bits of the word.
  const auto send = [&](Word dc, int byte) {
    for (int i = 16; i-- > 0;)
      display->feed(time += 1_us,
                    {dc << 2U | (static_cast<Word>(byte) >> (i / 2) & 1U) << 1U | (i % 2 == 0 ? 1U : 0U)});
  };
  for (const int code : codes) send(0, code);
  for (std::size_t i = 0; i < window.size(); ++i) {
    send(0, 0x2A + static_cast<int>(i));
    for (const int byte : {0, 0, (window[i] - 1) >> 8, (window[i] - 1) & 0xFF}) send(1, byte);
  }
  if (!window.empty()) send(0, 0x2C);
  send(1, 0);
  DisplayGuess guess{.part = setup.part.name, .pins = {{"sck", ""}}};
  std::vector<ClockGuess> clocks;
  setup.part.family->refine(guess, clocks, {setup.part, setup.wiring, display->finish(time), families()});
  return guess;
}

TEST(DcsInit, TrafficTellsTheChipAndTheGlass) {
  EXPECT_EQ(refined_by({0x11, 0xCF, 0xED, 0x29}, {240, 320}).part, "ili9341");
  EXPECT_EQ(refined_by({0x11, 0xC3, 0xC6, 0x29}, {240, 320}).part, "st7789-240x320");
  EXPECT_EQ(refined_by({0x11, 0x21, 0x29}, {240, 135}).part, "st7789-135x240");
  EXPECT_EQ(refined_by({0x11, 0x29}, {240, 240}).part, "st7789-240x240");
  EXPECT_EQ(refined_by({0xAE, 0x8D, 0x14, 0xAF}, {}).suspect.value_or(DisplayGuess::Suspect{}).part, "ssd1306-128x64");
}

}  // namespace
}  // namespace psim::test
