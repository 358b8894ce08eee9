// The link from a recording, and as `init` finds it.
#include <fmt/format.h>

#include "core/text.hpp"
#include "init/pin_guess.hpp"
#include "support/tmds_driver.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

class TmdsRecording : public Workspace {
 protected:
  /// Writes the driver's pins as a VCD file with only their changes, each moved on to a multiple of `grid`.
  void record(const TmdsDriver& driver, std::int64_t grid = 1) const {
    const int width = driver.parallel ? 10 : 1;
    std::string text = "$timescale 1ps $end $var wire 1 c clk $end\n";
    for (int lane = 0; lane < 3; ++lane) text += fmt::format("$var wire {0} l{1} lane{1} $end\n", width, lane);
    text += "$enddefinitions $end\n";
    std::array<unsigned, 4> was{~0U, ~0U, ~0U, ~0U};
    driver.play(driver.encode(TmdsDriver::signal()), [&](Ps time, unsigned clk, const TmdsWord& lanes) {
      text += fmt::format("#{}\n", (time.count() + grid - 1) / grid * grid);
      if (std::exchange(was[3], clk) != clk) text += fmt::format("{}c\n", clk);
      for (std::size_t lane = 0; lane < 3; ++lane) {
        if (std::exchange(was[lane], lanes[lane]) != lanes[lane]) text += fmt::format("b{:b} l{}\n", lanes[lane], lane);
      }
    });
    write("link.vcd", text);
  }

  Finished check(const std::string& part, const std::vector<std::string>& more = {}) const {
    std::vector<std::string> arguments{"check", "link.vcd", "--part", part, "--out", "out"};
    arguments.insert(arguments.end(), more.begin(), more.end());
    return panelsim(arguments);
  }
};

TEST_F(TmdsRecording, IsReadFromSerialLanesAndFromCharacters) {
  for (const bool parallel : {false, true}) {
    TmdsDriver driver = hdmi_driver();
    driver.parallel = parallel;
    driver.late = {4, 3, 5};
    record(driver);
    EXPECT_THAT(check("hdmi"), ExitsSaying(0, "the stream is HDMI, VIC 0, RGB"));
    const Json measured = report()["displays"].front()["measured"];
    EXPECT_EQ(measured["h_active"], 32);
    EXPECT_EQ(measured["skew_ps"], parallel ? 0 : 5000);
    EXPECT_THAT(check("dvi"), ExitsSaying(1, "is sent to a DVI sink"));
  }
}

// Long runs of regular cycles take a faster way, which must hide nothing.
TEST_F(TmdsRecording, ShowsOneRuntAndOneWrongBitAmongRegularCycles) {
  TmdsDriver driver;
  driver.period = 1e12 / 74.25e6;
  driver.tamper = [](TmdsStream& stream) { stream[tmds_index(1, 1, 50)][2] ^= 1U; };
  record(driver);
  EXPECT_THAT(check("dvi"), ExitsSaying(1, "lane2 has 1101010101, which is no control token"));
  EXPECT_EQ(report()["displays"].front()["rules"]["tmds.character"]["count"], 1);

  record({});
  // Lane 1 is low for the first two bits of a token, and this cycle starts at 60 us.
  write("link.vcd", replace_all(read("link.vcd"), "#60002500\n", "#60001000\nb1 l1\n#60001100\nb0 l1\n#60002500\n"));
  EXPECT_THAT(check("dvi"), ExitsSaying(1, "lane1 changes in the middle of a bit"));
}

TEST_F(TmdsRecording, IsReadFromACaptureOfAFewSamplesABit) {
  TmdsDriver driver;
  driver.period = 25'013;
  record(driver, 600);
  EXPECT_THAT(check("dvi", {"--sample-period", "600ps"}), Exits(0));
  EXPECT_EQ(report()["displays"].front()["measured"]["v_active"], 12);
}

/// The family and the pins that `init` finds among outputs such as "tmds_p:4", of which the number is the width.
std::string guessed(const std::string& outputs) {
  std::vector<OfferedPort> ports;
  for (const std::string& output : split(outputs, ' ')) {
    const std::vector<std::string> words = split(output, ':');
    ports.push_back({words[0], OfferedPort::Way::out, words.size() > 1 ? std::stoi(words[1]) - 1 : 0, 0, {}});
  }
  std::vector<std::string> told;
  for (const FoundDisplay& display : displays_among(ports)) {
    told.emplace_back(display.family->traits().name);
    for (const auto& [pin, port] : display.guess.pins) {
      if (told[0] == "tmds") told.push_back(replace_all(port, "\"", ""));
    }
  }
  return join(told, " ");
}

TEST(TmdsInit, FindsThePortsOfRealBoards) {
  for (const auto& [outputs, pins] : std::vector<std::pair<std::string, std::string>>{
           {"gpdi_dn:4 gpdi_dp:4 gpdi_sda led:4",
            "gpdi_dp[3] gpdi_dp[0] gpdi_dp[1] gpdi_dp[2] gpdi_dn[3] gpdi_dn[0] gpdi_dn[1] gpdi_dn[2]"},
           {"TMDSp:3 TMDSn:3 TMDSp_clock TMDSn_clock",
            "TMDSp_clock TMDSp[0] TMDSp[1] TMDSp[2] TMDSn_clock TMDSn[0] TMDSn[1] TMDSn[2]"},
           {"hdmi_tx_cec hdmi_tx_rscl hdmi_tx_clk_p hdmi_tx_p:3",
            "hdmi_tx_clk_p hdmi_tx_p[0] hdmi_tx_p[1] hdmi_tx_p[2]"},
           {"O_tmds_clk_p O_tmds_data_p:3", "O_tmds_clk_p O_tmds_data_p[0] O_tmds_data_p[1] O_tmds_data_p[2]"},
           {"TX0_TMDSB:4 TX0_TMDS:4",
            "TX0_TMDS[3] TX0_TMDS[0] TX0_TMDS[1] TX0_TMDS[2] TX0_TMDSB[3] TX0_TMDSB[0] TX0_TMDSB[1] TX0_TMDSB[2]"},
           {"hdmi1_d2_p hdmi1_d1_p hdmi1_d0_p hdmi1_clk_p", "hdmi1_clk_p hdmi1_d0_p hdmi1_d1_p hdmi1_d2_p"},
           {"HDMI_D0P HDMI_D0N HDMI_D1P HDMI_D2P HDMI_CKP", "HDMI_CKP HDMI_D0P HDMI_D1P HDMI_D2P HDMI_D0N"},
           {"dvi_ch1 dvi_ch2 dvi_ch3 dvi_clk", "dvi_clk dvi_ch1 dvi_ch2 dvi_ch3"},
           {"red_p green_p blue_p clock_p", "clock_p blue_p green_p red_p"},
           {"tmds_red:10 tmds_green:10 tmds_blue:10 pix_clk", "pix_clk tmds_blue tmds_green tmds_red"},
           {"tmds_word:30", "tmds_word[9:0] tmds_word[19:10] tmds_word[29:20]"},
           {"tmds:3 tmds_clock hsync vsync", "tmds_clock tmds[0] tmds[1] tmds[2]"}}) {
    EXPECT_EQ(guessed(outputs), "tmds " + pins);
  }
}

TEST(TmdsInit, LeavesOtherLinksAlone) {
  EXPECT_EQ(guessed("HDMI_TX_D:24 HDMI_TX_DE HDMI_TX_HS HDMI_TX_VS HDMI_TX_CLK"), "video");
  EXPECT_EQ(guessed("dvi_r dvi_g dvi_b dvi_clk dvi_de dvi_hs dvi_vs"), "video");
  EXPECT_EQ(guessed("hdmi_r:10 hdmi_g:10 hdmi_b:10 hdmi_clk hdmi_hsync hdmi_vsync"), "video");
  EXPECT_EQ(guessed("lvds_clk_p lvds_data_p:4"), "lvds");
}

using TmdsTrial = Workspace;

TEST_F(TmdsTrial, ChoosesThePartByTheStream) {
  // One design plays the driver's characters from a file, so both streams share a build.
  write("player.v", R"(module player(input clk_pixel, output [9:0] tmds_0, tmds_1, tmds_2);
  reg [29:0] words [0:2309];
  reg [11:0] at = 0;
  initial $readmemh("words.hex", words);
  always @(posedge clk_pixel) at <= at == 2309 ? 0 : at + 1;
  assign {tmds_2, tmds_1, tmds_0} = words[at];
endmodule)");
  for (const TmdsDriver& driver : {TmdsDriver{}, hdmi_driver()}) {
    const TmdsStream stream = driver.encode(TmdsDriver::signal());
    std::string words;
    for (std::size_t i = tmds_index(0, 0, 0); i < tmds_index(1, 0, 0); ++i)
      words += fmt::format("{:x}\n", stream[i][0] | stream[i][1] << 10U | stream[i][2] << 20U);
    write("words.hex", words);
    EXPECT_THAT(panelsim({"init", "player.v"}), AllOf(ExitsSaying(0, fmt::format("part = \"{}\"", driver.part)),
                                                      ExitsSaying(0, "pins.clk = \"clk_pixel\"")));
  }
}

}  // namespace
}  // namespace psim::test
