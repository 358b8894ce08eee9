// The program on a design with two modules: init, run, and check of what that recorded.
#include "support/workspace.hpp"

namespace psim::test {
namespace {

// After a quarter of a second it draws a line across the top of each page: of 128x32 glass on SPI, and of 128x64 on
// I2C.
constexpr const char* kTwoOleds = R"(
module two_oleds (input clk_1mhz, output oled_sclk, oled_sdin, oled_dc, oled_res, output scl, inout sda);
  localparam [87:0] Low = 88'hA8_1F_DA_02_A1_C8_20_00_8D_14_AF;
  reg [19:0] now = 0;
  always @(posedge clk_1mhz) if (~&now) now <= now + 1;
  assign oled_res = now < 100 || now > 110;

  wire [19:0] t = now - 250000;
  wire [15:0] index = t[19:4];
  wire busy = now >= 250000 && index < 11 + 512;
  wire [7:0] value = index < 11 ? Low[87 - 8 * index -: 8] : 8'h01;
  assign oled_sclk = busy && t[0];
  assign oled_sdin = value[7 - t[3:1]];
  assign oled_dc = index >= 11;

  // One transfer, of 36 clocks to a byte.
  localparam [127:0] High = 128'h78_80_A1_80_C8_80_20_80_00_80_8D_80_14_80_AF_40;
  localparam Last = 16 + 1024;
  wire [19:0] u = now - 1000;
  wire [19:0] place = u / 36, slot = u % 36 / 4;
  wire [7:0] sent = place < 16 ? High[127 - 8 * place -: 8] : 8'h01;
  wire open = now >= 1000 && place < Last;
  reg level = 1;
  always @(posedge clk_1mhz) level <= open ? slot == 8 || sent[7 - slot] : now < 995 || (now > 1000 && u > Last * 36 + 4);
  assign scl = now < 1000 || u[1] || u > Last * 36 + 3;
  assign sda = level ? 1'bz : 1'b0;
endmodule
)";

using OledProgram = Workspace;

TEST_F(OledProgram, InitFindsEachModuleAndItsRecordingGivesTheSameReport) {
  write("two_oleds.v", kTwoOleds);
  const Finished drafted = panelsim({"init", "two_oleds.v"});
  ASSERT_THAT(drafted, Exits(0));
  write("bench.toml", drafted.output);
  EXPECT_THAT(read("bench.toml"), AllOf(HasSubstr("\"ssd1306-128x32\""), HasSubstr("\"ssd1306-128x64\""),
                                        HasSubstr("pins.rst = \"oled_res\"")));
  ASSERT_THAT(run("bench.toml", {"--strict", "--record", "pins.vcd"}), Exits(0));
  const Json ran = report();
  for (const Json& display : ran["displays"]) {
    const Json& glass = display["measured"]["glass"];
    ASSERT_GE(glass.size(), 32);
    for (std::size_t y = 0; y < glass.size(); ++y) EXPECT_EQ(glass[y], std::string(128, y % 8 == 0 ? '#' : '.')) << y;
  }
  ASSERT_THAT(panelsim({"check", "pins.vcd", "--bench", "bench.toml", "--out", "checked"}), Exits(0));
  EXPECT_EQ(read("checked/oled.png"), read("out/oled.png"));
  EXPECT_EQ(read("checked/oled2.log"), read("out/oled2.log"));
}

TEST_F(OledProgram, CheckFindsTheLinkByTheNamesOfTheChannels) {
  const auto recording = [](const std::string& clock, const std::string& data, const std::string& more) {
    return "$timescale 1us $end $var wire 1 c " + clock + " $end $var wire 1 d " + data + " $end " + more +
           " $enddefinitions $end #0 1c 1d #10\n";
  };
  write("i2c.vcd", recording("SCL", "SDA", ""));
  write("spi.vcd", recording("SCL", "SDA", "$var wire 1 e DC $end"));
  EXPECT_THAT(panelsim({"check", "i2c.vcd", "--part", "ssd1306-128x64"}), ExitsSaying(1, "scl=SCL"));
  EXPECT_THAT(panelsim({"check", "spi.vcd", "--part", "ssd1306-128x64"}), ExitsSaying(1, "sck=SCL"));
}

}  // namespace
}  // namespace psim::test
