#include "support/workspace.hpp"
#include "system/png.hpp"

namespace psim::test {
namespace {

using Rtl = Workspace;

TEST_F(Rtl, YosysSynthesizesEveryControllerWithoutAWarning) {
  EXPECT_THAT(program({kSource / "scripts/synthesize"}), ExitsSaying(0, "power_sequencer synthesizes"));
}

// The benches' expected pictures must not come from the RTL that they judge.
TEST_F(Rtl, TheExpectedCardsAreWhatTheirDescriptionSays) {
  constexpr Colour kBars[] = {0xFFFFFF, 0xFFFF00, 0x00FFFF, 0x00FF00, 0xFF00FF, 0xFF0000, 0x0000FF, 0x000000};
  constexpr Colour kRamps[] = {0x010000, 0x000100, 0x000001, 0x010101};
  for (const auto& [file, width, height] : {std::tuple{"card.png", 1024, 768}, {"card_135x240.png", 135, 240}}) {
    Image card(width, height, 0xFFFFFF);
    for (int y = 1; y < height - 1; ++y) {
      for (int x = 1; x < width - 1; ++x)
        card.at(x, y) = y < height / 2 ? kBars[(8 * x + 7) / width] : kRamps[8 * y / height - 4] * (x % 256);
    }
    EXPECT_TRUE(read_png(kSource / "tb/benches" / file) == card) << file;
  }
  Image bars(1024, 768);
  for (std::size_t i = 0; i < bars.pixels.size(); ++i) bars.pixels[i] = kBars[i % 1024 / 128];
  EXPECT_TRUE(read_png(kSource / "tb/benches/bars.png") == bars);
}

// These characters agree with three independent encoders. Each row is a video period, and then come the four tokens.
TEST_F(Rtl, TheTmdsEncoderGivesKnownCharacters) {
  write("tb.sv", R"(module tb;
  logic clk = 0, rst_n = 0, de;
  logic [7:0] data;
  wire [9:0] character;
  tmds_encoder dut(clk, rst_n, de, data[1:0], data, character);
  task send(input video, input int count, input [47:0] bytes);
    for (int i = count - 1; i >= 0; i--) begin
      {de, data} = {video, bytes[8*i+:8]};
      #1 clk = 1;
      #1 clk = 0;
      $write("%h ", character);
    end
  endtask
  initial begin
    send(0, 1, 0); rst_n = 1;
    send(1, 4, 'h00000000); send(0, 1, 0);
    send(1, 4, 'hFFFFFFFF); send(0, 1, 1);
    send(1, 4, 'h10EF55AA); send(0, 1, 2);
    send(1, 6, 48'h01800FF03CFE); send(0, 2, 'h0303);
  end
endmodule
)");
  ASSERT_THAT(program({"iverilog", "-g2012", "-o", "tb", "tb.sv", kSource / "rtl/dvi/tmds_encoder.sv"}), Exits(0));
  EXPECT_THAT(
      program({"vvp", "tb"}),
      ExitsSaying(0, "100 3ff 100 3ff 354 200 0ff 0ff 200 0ab 1f0 2f0 133 233 154 1ff 180 105 0fa 241 2ff 2ab"));
}

TEST_F(Rtl, TheDviTransmitterSendsEveryByteOfTheCard) {
  EXPECT_THAT(run(kSource / "tb/benches/dvi.toml", {"--strict", "--set", "inputs.pattern_i=0", "--set",
                                                    "expect.image=" + (kSource / "tb/benches/card.png").string()}),
              Exits(0));
}

TEST_F(Rtl, TheTextControllerSuitsBothModulesAtOtherClocksWidthsAndOscillators) {
  const std::string bench = kSource / "tb/benches/acm4004e.toml";
  EXPECT_THAT(run(bench, {"--strict", "--set", "part=ksecb4004", "--set", "fosc=190kHz", "--set",
                          "parameters.ClockHz=1_843_200", "--set", "clocks.clk_i=1.8432MHz", "--set",
                          "parameters.BusBits=4", "--set", "inputs.refresh_i=1", "--set", "run.time=150ms"}),
              Exits(0));
  EXPECT_THAT(read("out/lcd.log"), HasSubstr("lines repeat"));
  EXPECT_THAT(run(bench, {"--strict", "--set", "fosc=190kHz", "--set", "parameters.ClockHz=125_000_000", "--set",
                          "clocks.clk_i=125MHz", "--set", "parameters.Poll=true"}),
              Exits(0));
}

TEST_F(Rtl, TheSegmentDriverRefreshesWithLegalGaps) {
  EXPECT_THAT(run(kSource / "tb/benches/jhb7019a.toml", {"--strict", "--set", "inputs.refresh_i=1"}), Exits(0));
  EXPECT_EQ(report()["displays"]["segments"]["rules"]["i2c.bus-free"]["status"], "pass");
}

TEST_F(Rtl, TheTransmitterSendsBothTwentyFourBitMappings) {
  const std::vector<std::string> vesa{"--set", "part=lvds", "--set", "pins.lane3=lane_p_o[3]"};
  EXPECT_THAT(run(kSource / "tb/benches/lf1548.toml", vesa),
              ExitsSaying(1, "the lanes carry the expected picture in the JEIDA 24-bit mapping"));
  std::vector<std::string> changed = vesa;
  changed.insert(changed.end(), {"--set", "parameters.Jeida=false"});
  EXPECT_THAT(run(kSource / "tb/benches/lf1548.toml", changed), Exits(0));
}

}  // namespace
}  // namespace psim::test
