#include <fmt/format.h>

#include "core/text.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

/// Prints a clock's period, high time and delay after the reference, once all PLLs have long locked; and the last
/// bits of a serial output.
const std::string kProbes = R"(
`timescale 1ps / 1ps
module probe #(parameter Name = "") (input reference, clock);
  longint origin = 0, rise = 0, fall = 0;
  logic done = 0;
  always @(posedge reference) if (origin == 0) origin <= $time;
  always @(negedge clock) fall <= $time;
  always @(posedge clock) begin
    rise <= $time;
    if ($time > 4_000_000 && fall > rise && rise > 0 && !done) begin
      $display("%0s %0d %0d %0d", Name, $time - rise, fall - rise, $time - origin);
      done <= 1;
    end
  end
endmodule
module serial #(parameter Name = "") (input sample, line);
  logic [39:0] bits = 0;
  int count = 0;
  always @(posedge sample or negedge sample) if ($time > 4_000_000) {bits, count} <= {bits[38:0], line, count + 32'd1};
  always @(count) if (count == 40) $display("%0s %b", Name, bits);
endmodule
)";

class StandIns : public Workspace {
 protected:
  /// `clk` runs at 50 MHz.
  Finished run_design(const std::string& body, const std::string& time = "6us") {
    write("top.sv", kProbes + "module top(input clk, output scl, sda);\n  assign {scl, sda} = '1;\n" +
                        "`define PROBE(name) probe #(`\"name`\") probe_``name (clk, name);\n" + body + "endmodule\n");
    write("bench.toml", fmt::format(R"(
design = {{ sources = ["top.sv"], top = "top" }}
clocks.clk = "50MHz"
run.time = "{}"
displays.bus = {{ part = "i2c-fast", pins = {{ scl = "scl", sda = "sda" }} }}
)",
                                    time));
    return run("bench.toml");
  }

  /// The words after `name` in what the design printed.
  std::vector<std::string> printed(const std::string& name) const {
    for (const std::string& line : split(read("out/design.log"), '\n')) {
      if (line.starts_with(name + " ")) return split(line.substr(name.size() + 1), ' ');
    }
    throw std::runtime_error(name + " printed nothing");
  }

  /// `late` is the share of a cycle by which it follows the reference.
  void expect_clock(const std::string& name, double megahertz, double duty = 0.5, std::optional<double> late = {}) {
    SCOPED_TRACE(name);
    const std::vector<std::string> words = printed(name);
    const double period = 1e6 / megahertz;
    EXPECT_NEAR(std::stod(words[0]), period, 1.5);
    EXPECT_NEAR(std::stod(words[1]), period * duty, 1.5);
    if (late) {
      // An output that is slower than its reference may start at any of the reference's edges.
      EXPECT_NEAR(std::remainder(std::stod(words[2]) - *late * period, std::min(period, 20'000.0)), 0, 2);
    }
  }
};

TEST_F(StandIns, XilinxClocksFollowTheirFormulas) {
  ASSERT_THAT(run_design(R"(
  wire mmcm0, mmcm1, base, plle2, inverted, pll_fed, dcm_fx, dcm_dv, dcm_90, old_dcm, clkgen, bufr, bufg, mux;
  MMCME2_ADV #(.CLKFBOUT_MULT_F(20.25), .CLKOUT0_DIVIDE_F(10.125), .CLKOUT0_PHASE(90), .CLKOUT1_DIVIDE(8),
               .CLKOUT1_DUTY_CYCLE(0.25)) a (.CLKIN1(clk), .CLKOUT0(mmcm0), .CLKOUT1(mmcm1));
  MMCME2_BASE #(.CLKFBOUT_MULT_F(39), .DIVCLK_DIVIDE(2), .CLKOUT6_DIVIDE(15)) b (.CLKIN1(clk), .CLKOUT6(base));
  PLLE2_BASE #(.CLKFBOUT_MULT(20), .CLKFBOUT_PHASE(45), .CLKOUT2_DIVIDE(20)) c (.CLKIN1(clk), .CLKOUT2(plle2));
  PLLE2_ADV #(.CLKFBOUT_MULT(16), .CLKOUT0_DIVIDE(20), .IS_RST_INVERTED(1)) d (.CLKIN1(clk), .RST(1'b1), .CLKOUT0(inverted));
  PLL_BASE #(.CLK_FEEDBACK("CLKOUT0"), .CLKFBOUT_MULT(7), .CLKOUT0_DIVIDE(2), .CLKOUT1_DIVIDE(7)) e (.CLKIN(clk), .CLKOUT1(pll_fed));
  DCM_SP #(.CLKFX_MULTIPLY(13), .CLKFX_DIVIDE(10), .CLKDV_DIVIDE(2.0)) f (.CLKIN(clk), .CLKFX(dcm_fx), .CLKDV(dcm_dv), .CLK90(dcm_90));
  DCM #(.CLKOUT_PHASE_SHIFT("FIXED"), .PHASE_SHIFT(-32)) g (.CLKIN(clk), .CLK0(old_dcm));
  DCM_CLKGEN #(.CLKFX_MULTIPLY(8), .CLKFX_DIVIDE(5), .CLKFXDV_DIVIDE(4)) h (.CLKIN(clk), .CLKFXDV(clkgen));
  BUFR #(.BUFR_DIVIDE("5")) i (.I(clk), .O(bufr));
  BUFG j (bufg, clk);
  BUFGMUX k (mux, clk, dcm_fx, 1'b1);
  `PROBE(mmcm0) `PROBE(mmcm1) `PROBE(base) `PROBE(plle2) `PROBE(inverted) `PROBE(pll_fed) `PROBE(dcm_fx)
  `PROBE(dcm_dv) `PROBE(dcm_90) `PROBE(old_dcm) `PROBE(clkgen) `PROBE(bufr) `PROBE(bufg) `PROBE(mux)
)"),
              ExitsSaying(1, "stand-ins were used"));
  expect_clock("mmcm0", 50 * 20.25 / 10.125, 0.5, 0.25);
  expect_clock("mmcm1", 50 * 20.25 / 8, 0.25);
  expect_clock("base", 50.0 * 39 / 2 / 15);
  expect_clock("plle2", 50, 0.5, -45.0 / 360);
  expect_clock("inverted", 50.0 * 16 / 20);
  expect_clock("pll_fed", 50.0 * 7 * 2 / 7);
  expect_clock("dcm_fx", 50.0 * 13 / 10);
  expect_clock("dcm_dv", 25, 0.5, 0);
  expect_clock("dcm_90", 50, 0.5, 0.25);
  expect_clock("old_dcm", 50, 0.5, -32.0 / 256);
  expect_clock("clkgen", 50.0 * 8 / 5 / 4);
  expect_clock("bufr", 10, 0.4, 0);
  expect_clock("bufg", 50, 0.5, 0);
  expect_clock("mux", 65);
}

TEST_F(StandIns, GowinLatticeAndIntelClocksFollowTheirFormulas) {
  ASSERT_THAT(run_design(R"(
  wire rpll, shifted, slow, third, pllvr, old, div35, div5, ice, ice_delay, ice_half, ice_a, ice_b, ecp, ecp_s;
  wire [4:0] intel;
  wire [1:0] cyclone;
  wire alt0 = intel[0], alt4 = intel[4], cyclone0 = cyclone[0], cyclone1 = cyclone[1];
  rPLL a (.CLKIN(clk), .CLKOUT(rpll), .CLKOUTP(shifted), .CLKOUTD(slow), .CLKOUTD3(third));
  defparam a.FBDIV_SEL = 5, a.IDIV_SEL = 1, a.PSDA_SEL = "0100", a.DUTYDA_SEL = "0100", a.DYN_SDIV_SEL = 10;
  PLLVR #(.FBDIV_SEL(3), .IDIV_SEL(4)) b (.CLKIN(clk), .CLKOUT(pllvr), .VREN(1'b1));
  PLL #(.FBDIV_SEL(1)) c (.CLKIN(clk), .CLKOUT(old));
  CLKDIV #(.DIV_MODE("3.5")) d (.HCLKIN(clk), .CLKOUT(div35), .CALIB(1'b1));
  CLKDIV #(.DIV_MODE("5")) e (.HCLKIN(clk), .CLKOUT(div5), .RESETN(1'b1));
  SB_PLL40_PAD #(.DIVR(4'd2), .DIVF(7'd38), .DIVQ(3'd4)) f (.PACKAGEPIN(clk), .PLLOUTGLOBAL(ice));
  SB_PLL40_2F_PAD #(.FEEDBACK_PATH("DELAY"), .DIVF(2), .DIVQ(2), .PLLOUT_SELECT_PORTB("GENCLK_HALF"))
      g (.PACKAGEPIN(clk), .PLLOUTCOREA(ice_delay), .PLLOUTCOREB(ice_half));
  SB_PLL40_2_PAD #(.DIVF(15), .DIVQ(5)) h (.PACKAGEPIN(clk), .PLLOUTGLOBALA(ice_a), .PLLOUTGLOBALB(ice_b));
  EHXPLLL #(.CLKI_DIV(2), .CLKFB_DIV(4), .CLKOP_DIV(6), .CLKOP_CPHASE(5), .CLKOS_ENABLE("ENABLED"), .CLKOS_DIV(12),
            .CLKOS_CPHASE(14)) i (.CLKI(clk), .CLKFB(ecp), .CLKOP(ecp), .CLKOS(ecp_s));
  altpll #(.width_clock(5), .inclk0_input_frequency(20000), .clk0_multiply_by(13), .clk0_divide_by(10),
           .clk4_multiply_by(2), .clk4_phase_shift("-3000"), .clk4_duty_cycle(30)) j (.inclk({1'b0, clk}), .clk(intel));
  altera_pll #(.reference_clock_frequency("50.0 MHz"), .number_of_clocks(2), .output_clock_frequency0("25.175000 MHz"),
               .output_clock_frequency1("100.000000 MHz"), .phase_shift1("2500 ps")) k (.refclk(clk), .outclk(cyclone));
  `PROBE(rpll) `PROBE(shifted) `PROBE(slow) `PROBE(third) `PROBE(pllvr) `PROBE(old) `PROBE(div35) `PROBE(div5)
  `PROBE(ice) `PROBE(ice_delay) `PROBE(ice_half) `PROBE(ice_a) `PROBE(ice_b) `PROBE(ecp) `PROBE(ecp_s)
  `PROBE(alt0) `PROBE(alt4) `PROBE(cyclone0) `PROBE(cyclone1)
)"),
              ExitsSaying(1, "stand-ins were used"));
  expect_clock("rpll", 150, 0.5, 0);
  expect_clock("shifted", 150, 4.0 / 16, 4.0 / 16);
  expect_clock("slow", 15);
  expect_clock("third", 50);
  expect_clock("pllvr", 40);
  expect_clock("old", 100);
  expect_clock("div35", 50 / 3.5, 2 / 3.5);
  expect_clock("div5", 10, 0.6);
  expect_clock("ice", 50.0 * 39 / 3 / 16);
  expect_clock("ice_delay", 150);
  expect_clock("ice_half", 75);
  expect_clock("ice_a", 50);
  expect_clock("ice_b", 25);
  expect_clock("ecp", 100, 0.5, 0);
  expect_clock("ecp_s", 50, 0.5, 3.0 / 12);
  expect_clock("alt0", 65);
  expect_clock("alt4", 100, 0.3, -0.3);
  expect_clock("cyclone0", 25.175);
  expect_clock("cyclone1", 100, 0.5, 0.25);
}

TEST_F(StandIns, APllInResetNeverLocks) {
  ASSERT_THAT(run_design(R"(
  logic released = 0;
  wire [8:0] locks;
  always @(posedge clk) begin
    if ($time == 2_010_000 || $time == 4_010_000) $display("%0s %b", released ? "running" : "held", locks);
    released <= $time > 2_000_000;
  end
  SB_PLL40_CORE a (.REFERENCECLK(clk), .RESETB(released), .LOCK(locks[0]));
  SB_PLL40_PAD b (.PACKAGEPIN(clk), .RESETB(released), .LOCK(locks[1]));
  SB_PLL40_2_PAD c (.PACKAGEPIN(clk), .RESETB(released), .LOCK(locks[2]));
  SB_PLL40_2F_CORE d (.REFERENCECLK(clk), .RESETB(released), .LOCK(locks[3]));
  SB_PLL40_2F_PAD e (.PACKAGEPIN(clk), .RESETB(released), .LOCK(locks[4]));
  MMCME2_BASE f (.CLKIN1(clk), .RST(!released), .LOCKED(locks[5]));
  PLLE2_BASE g (.CLKIN1(clk), .RST(!released), .LOCKED(locks[6]));
  DCM h (.CLKIN(clk), .RST(!released), .LOCKED(locks[7]));
  rPLL i (.CLKIN(clk), .RESET(!released), .LOCK(locks[8]));
)"),
              Exits(1));
  EXPECT_EQ(read("out/design.log"), "held 000000000\nrunning 111111111\n");
}

TEST_F(StandIns, OscillatorsRunByThemselvesAndFeedPlls) {
  ASSERT_THAT(run_design(R"(
  wire high, low, gowin, gowin4, first, doubled;
  SB_HFOSC #(.CLKHF_DIV("0b10")) a (.CLKHFPU(1'b1), .CLKHFEN(1'b1), .CLKHF(high));
  SB_LFOSC b (.CLKLFPU(1'b1), .CLKLFEN(1'b1), .CLKLF(low));
  OSC #(.FREQ_DIV(10), .DEVICE("GW1NR-9C")) c (gowin);
  OSC #(.FREQ_DIV(10)) d (gowin4);
  OSCH e (first);
  rPLL #(.FBDIV_SEL(1)) f (.CLKIN(gowin), .CLKOUT(doubled));
  `PROBE(high) `PROBE(low) `PROBE(gowin) `PROBE(gowin4) `PROBE(first) `PROBE(doubled)
)",
                         "200us"),
              ExitsSaying(1, "stand-ins were used"));
  expect_clock("high", 12);
  expect_clock("low", 0.01);
  expect_clock("gowin", 25);
  expect_clock("gowin4", 21);
  expect_clock("first", 2.5);
  expect_clock("doubled", 50);
}

TEST_F(StandIns, OutputsSendTheirBitsInOrder) {
  ASSERT_THAT(run_design(R"(
  wire late, by35, by5, video, ten, xilinx_ten, s1, s2, oddr, oddr2, ecp, ice, intel;
  DCM_SP shift (.CLKIN(clk), .CLK90(late));
  CLKDIV #(.DIV_MODE("3.5")) a (.HCLKIN(clk), .CLKOUT(by35));
  CLKDIV #(.DIV_MODE("5")) b (.HCLKIN(clk), .CLKOUT(by5));
  OVIDEO c (video, 1'b1, 1'b1, 1'b0, 1'b1, 1'b0, 1'b0, 1'b0, by35, clk, 1'b0);
  OSER10 d (.Q(ten), .D0(1'b1), .D1(1'b1), .D3(1'b1), .D8(1'b1), .PCLK(by5), .FCLK(clk));
  OSERDESE2 #(.DATA_WIDTH(10)) e (.OQ(xilinx_ten), .D1(1'b1), .D2(1'b1), .D4(1'b1), .SHIFTIN1(s1), .SHIFTIN2(s2), .CLK(clk), .CLKDIV(by5));
  OSERDESE2 #(.DATA_WIDTH(10), .SERDES_MODE("SLAVE")) f (.D3(1'b1), .SHIFTOUT1(s1), .SHIFTOUT2(s2), .CLK(clk), .CLKDIV(by5));
  serial #("video") p0 (late, video);
  serial #("ten") p1 (late, ten);
  serial #("xilinx_ten") p2 (late, xilinx_ten);
  ODDR g (.C(clk), .D1(1'b1), .D2(1'b0), .Q(oddr));
  ODDR2 i (.C0(clk), .C1(!clk), .D0(1'b1), .D1(1'b0), .Q(oddr2));
  ODDRX1F j (.SCLK(clk), .D0(1'b1), .D1(1'b0), .Q(ecp));
  SB_IO #(.PIN_TYPE(6'b010000)) k (.PACKAGE_PIN(ice), .OUTPUT_CLK(clk), .D_OUT_0(1'b0), .D_OUT_1(1'b1));
  altddio_out l (.outclock(clk), .datain_h(1'b1), .datain_l(1'b0), .dataout(intel));
  `PROBE(oddr) `PROBE(oddr2) `PROBE(ecp) `PROBE(ice) `PROBE(intel)
  wire [31:0] word;
  pROM #(.BIT_WIDTH(8), .INIT_RAM_01(256'hC3A5)) m (.CLK(clk), .CE(1'b1), .AD({11'd33, 3'b000}), .DO(word));
  always @(posedge by5) $display("word %h", word[7:0]);
)"),
              ExitsSaying(1, "stand-ins were used"));
  EXPECT_THAT(printed("video")[0], HasSubstr("11010001101000"));
  EXPECT_THAT(printed("ten")[0], HasSubstr("11010000101101000010"));
  EXPECT_THAT(printed("xilinx_ten")[0], HasSubstr("11010000101101000010"));
  for (const char* name : {"oddr", "oddr2", "ecp", "intel"}) expect_clock(name, 50, 0.5, 0);
  expect_clock("ice", 50, 0.5, 0.5);
  EXPECT_THAT(read("out/design.log"), HasSubstr("word c3"));
}

TEST_F(StandIns, SevenToOneSerialisersKeepTheirWordsAgainstTheClockLane) {
  ASSERT_THAT(run_design(R"(
  // The bits have 10 ns. Each probe has a clock lane and a data lane, whose word is 1101000.
  wire late, bits, by7, locked, io, strobe, eclk, sclk;
  PLL_BASE #(.CLKFBOUT_MULT(14), .CLKOUT0_DIVIDE(7), .CLKOUT1_DIVIDE(49), .CLKOUT2_DIVIDE(14), .CLKOUT2_PHASE(45))
      pll (.CLKIN(clk), .CLKOUT0(bits), .CLKOUT1(by7), .CLKOUT2(late), .LOCKED(locked));
  BUFPLL #(.DIVIDE(7)) buffer (.PLLIN(bits), .GCLK(by7), .LOCKED(locked), .IOCLK(io), .SERDESSTROBE(strobe));
  ECLKSYNCB gate (clk, 1'b0, eclk);
  CLKDIVF #(.DIV("3.5")) divider (eclk, !locked, 1'b0, sclk);
  wire [1:0] spartan, ecp, cells, hard, external;
  for (genvar n = 0; n < 2; n++) begin : g
    localparam bit [6:0] W = n ? 7'b1100011 : 7'b0001011;
    wire down, up;
    OSERDES2 #(.DATA_WIDTH(7), .DATA_RATE_OQ("SDR"), .DATA_RATE_OT("SDR"), .SERDES_MODE("MASTER")) master (
        .OQ(spartan[n]), .CLK0(io), .IOCE(strobe), .CLKDIV(by7), .D1(W[4]), .D2(W[5]), .D3(W[6]), .SHIFTOUT1(down), .SHIFTIN3(up));
    OSERDES2 #(.DATA_WIDTH(7), .DATA_RATE_OQ("SDR"), .DATA_RATE_OT("SDR"), .SERDES_MODE("SLAVE")) slave (
        .CLK0(io), .IOCE(strobe), .CLKDIV(by7), .D1(W[0]), .D2(W[1]), .D3(W[2]), .D4(W[3]), .SHIFTIN1(down), .SHIFTOUT3(up));
    ODDR71B lattice (W[0], W[1], W[2], W[3], W[4], W[5], W[6], !locked, eclk, sclk, ecp[n]);
  end
  altlvds_tx #(.deserialization_factor(7), .intended_device_family("Cyclone IV E"), .outclock_multiply_by(2),
               .inclock_period(70000), .output_data_rate(100), .outclock_phase_shift(10000))
      a (.tx_in(7'b1101000), .tx_inclock(by7), .tx_out(cells[0]), .tx_outclock(cells[1]));
  altlvds_tx #(.deserialization_factor(7), .intended_device_family("Cyclone V"), .inclock_period(70000),
               .outclock_phase_shift(50000)) b (.tx_in(7'b1101000), .tx_inclock(by7), .tx_out(hard[0]), .tx_outclock(hard[1]));
  altlvds_tx #(.deserialization_factor(7), .intended_device_family("Cyclone V"), .use_external_pll("ON"))
      c (.tx_in(7'b1101000), .tx_inclock(io), .tx_enable(strobe), .tx_out(external[0]), .tx_outclock(external[1]));
`define LANES(name) serial #(`"name`") name``_data (late, name[0]); serial #({`"name`", "_clock"}) name``_clock (late, name[1]);
  `LANES(spartan) `LANES(ecp) `LANES(cells) `LANES(hard) `LANES(external)

  wire fourteen, s1, s2, by14;
  BUFR #(.BUFR_DIVIDE("7")) slow (.I(clk), .O(by14));
  OSERDESE2 #(.DATA_WIDTH(14)) d (.OQ(fourteen), .D1(1'b1), .D2(1'b1), .D8(1'b1), .SHIFTIN1(s1), .SHIFTIN2(s2), .CLK(clk), .CLKDIV(by14));
  OSERDESE2 #(.DATA_WIDTH(14), .SERDES_MODE("SLAVE")) e (.D1(1'b1), .D4(1'b1), .D7(1'b1), .SHIFTOUT1(s1), .SHIFTOUT2(s2), .CLK(clk), .CLKDIV(by14));
  serial #("fourteen") p (late, fourteen);
)"),
              ExitsSaying(1, "stand-ins were used"));
  const auto clock_during_word = [&](const std::string& name) {
    const std::size_t start = printed(name)[0].find("11010001101000");
    return start == std::string::npos ? "no word" : printed(name + "_clock")[0].substr(start, 7);
  };
  EXPECT_EQ(clock_during_word("spartan"), "1100011");
  EXPECT_EQ(clock_during_word("ecp"), "1100011");
  // Quartus loads 1111000 with the word, and then shifts the clock: here by one bit, by five, and not at all.
  EXPECT_EQ(clock_during_word("cells"), "0111100");
  EXPECT_EQ(clock_during_word("hard"), "1100011");
  EXPECT_EQ(clock_during_word("external"), "1111000");
  EXPECT_THAT(printed("fourteen")[0], HasSubstr("1100000101001011000001"));
}

TEST_F(StandIns, BlockMemoriesKeepTheirVendorsLayouts) {
  const std::string row = "0x" + std::string(70, '0') + "2468A3FE5B";
  ASSERT_THAT(run_design(replace_all(R"(
  int cycle = 0;
  always @(negedge clk) cycle <= cycle + 1;
  wire write = cycle == 4;
  wire [3:0] nibble;
  wire [8:0] nine;
  DP16KD #(.DATA_WIDTH_A(4), .DATA_WIDTH_B(9), .REGMODE_B("OUTREG"), .CSDECODE_B("0b010"), .INITVAL_01("ROW")) a (
      .CLKA(clk), .ADA8(1'b1), .ADA3(1'b1), .WEA(write), .DIA3(1'b1), .DOA0(nibble[0]), .DOA1(nibble[1]), .DOA2(nibble[2]),
      .DOA3(nibble[3]), .CLKB(clk), .CSB1(1'b1), .ADB8(1'b1), .ADB3(1'b1), .DOB0(nine[0]), .DOB1(nine[1]), .DOB2(nine[2]),
      .DOB3(nine[3]), .DOB4(nine[4]), .DOB5(nine[5]), .DOB6(nine[6]), .DOB7(nine[7]), .DOB8(nine[8]));
  wire [1:0] halves;
  PDPW16KD #(.DATA_WIDTH_R(36), .INITVAL_00(320'h00000_00002)) b (
      .CLKW(clk), .CEW(write), .BE2(1'b1), .DI19(1'b1), .CLKR(clk), .DO1(halves[1]), .DO19(halves[0]));
  wire [31:0] single, simple;
  wire [35:0] rom;
  wire [17:0] dual;
  SP #(.BIT_WIDTH(16), .WRITE_MODE(1), .BLK_SEL(2), .INIT_RAM_01(256'hC3A5_0000)) c (
      .DO(single), .DI(32'h1234), .BLKSEL(3'd2), .AD({10'd17, 4'b0010}), .WRE(write), .CLK(clk), .CE(1'b1));
  SDPB #(.BIT_WIDTH_0(4), .BIT_WIDTH_1(32), .READ_MODE(1)) d (
      .DO(simple), .DI(32'hE), .ADA({12'd13, 2'd0}), .ADB({9'd1, 5'd0}), .CLKA(clk), .CLKB(clk), .CEA(write), .CEB(1'b1), .OCE(1'b1));
  DPX9B #(.BIT_WIDTH_0(9)) e (
      .DOB(dual), .DIA(18'h1FF), .ADA({11'd3, 3'd0}), .ADB({10'd1, 4'd0}), .WREA(write), .CLKA(clk), .CLKB(clk), .CEA(1'b1), .CEB(1'b1));
  pROMX9 #(.BIT_WIDTH(9), .INIT_RAM_3F({9'h155, 279'd0})) f (.DO(rom), .AD(14'h3FF8), .CLK(clk), .CE(1'b1));
  always @(negedge clk)
    $display("after%0d %h %h %b %h %h %h %h", cycle, nibble, nine, halves, single[15:0], simple, dual, rom[8:0]);
  // The older forms have one block select, and read only while their write enable is low.
  wire [31:0] old_simple, old_rom, held_rom;
  wire [15:0] old_dual;
  SDP #(.BIT_WIDTH_0(4), .BIT_WIDTH_1(4), .BLK_SEL(1)) g (
      .DO(old_simple), .DI(32'hE), .BLKSEL(3'd1), .WREA(write), .CLKA(clk), .CLKB(clk), .CEA(1), .CEB(1));
  DP #(.BIT_WIDTH_0(4), .BIT_WIDTH_1(4), .BLK_SEL(1)) h (
      .DOB(old_dual), .DIA(16'h7), .BLKSEL(3'd1), .WREA(write), .CLKA(clk), .CLKB(clk), .CEA(1), .CEB(1));
  ROM #(.BIT_WIDTH(4), .INIT_RAM_00(9)) i (.DO(old_rom), .CLK(clk), .CE(1));
  ROM #(.BIT_WIDTH(4), .INIT_RAM_00(9)) j (.DO(held_rom), .CLK(clk), .CE(1), .WRE(cycle < 5));
  wire [15:0] spram;
  SB_SPRAM256KA k (.DATAIN(16'hABCD), .MASKWREN(4'b0110), .WREN(write), .CHIPSELECT(1), .CLOCK(clk), .POWEROFF(1), .DATAOUT(spram));
  wire crossed;
  altera_std_synchronizer #(.depth(2)) l (.clk(clk), .reset_n(1'b1), .din(write), .dout(crossed));
  always @(negedge clk)
    $display("older%0d %h %h %h %h %h %b", cycle, old_simple[3:0], old_dual[3:0], old_rom[3:0], held_rom[3:0], spram, crossed);
)",
                                     "ROW", row),
                         "1us"),
              ExitsSaying(1, "stand-ins were used"));
  // The write is in cycle 4. Its own port shows it at once, the other a cycle later, and a second register in two.
  EXPECT_EQ(join(printed("after3"), " "), "f 1ff 01 c3a5 00000000 00000 155");
  EXPECT_EQ(join(printed("after4"), " "), "f 1ff 01 12a5 00000000 00000 155");
  EXPECT_EQ(join(printed("after5"), " "), "8 1ff 11 12a5 00000000 3fe00 155");
  EXPECT_EQ(join(printed("after6"), " "), "8 1f8 11 12a5 00e00000 3fe00 155");
  EXPECT_EQ(join(printed("older4"), " "), "0 0 9 0 0000 0");
  EXPECT_EQ(join(printed("older5"), " "), "e 7 9 9 0bc0 1");
}

TEST_F(StandIns, LatticesOschAndGsrAreToldFromGowinsByTheirPorts) {
  ASSERT_THAT(run_design(R"(
  wire nominal, asleep;
  OSCH #(.NOM_FREQ("53.20")) a (.STDBY(1'b0), .OSC(nominal), .SEDSTDBY());
  OSCH #("133.00") b (1'b1, asleep, );
  GSR GSR_INST (.GSR(1'b1));
  `PROBE(nominal) `PROBE(asleep)
)"),
              ExitsSaying(1, "stand-ins were used"));
  expect_clock("nominal", 53.2);
  EXPECT_THAT(read("out/design.log"), Not(HasSubstr("asleep")));
}

TEST_F(StandIns, ASettingMeansTheSameHoweverItIsSpelled) {
  ASSERT_THAT(run_design(R"(
  wire halved, fixed, rounded, shifted, no_divider, by1, by3, ice;
  wire [5:0] intel;
  wire early = intel[0];
  DCM_SP #(.CLKIN_DIVIDE_BY_2("true")) a (.CLKIN(clk), .CLK0(halved));
  DCM #(.CLKOUT_PHASE_SHIFT("fixed"), .PHASE_SHIFT(64)) b (.CLKIN(clk), .CLK0(fixed));
  MMCME2_BASE #(.CLKFBOUT_MULT_F(20.01), .CLKOUT0_DIVIDE_F(39.722)) c (.CLKIN1(clk), .CLKOUT0(rounded));
  rPLL #(.PSDA_SEL(4'b0100), .DYN_SDIV_SEL(1)) d (.CLKIN(clk), .CLKOUTP(shifted), .CLKOUTD(no_divider));
  CLKDIV #(.DIV_MODE("1")) e (.HCLKIN(clk), .CLKOUT(by1));
  BUFR #(.BUFR_DIVIDE(3)) f (.I(clk), .O(by3));
  SB_PLL40_CORE #(.FEEDBACK_PATH("simple"), .DIVF(15), .DIVQ(3), .PLLOUT_SELECT("Genclk_Half")) g (clk, ice);
  altpll #(.clk0_phase_shift(-3000)) h (.inclk({1'b0, clk}), .clk(intel));
  `PROBE(halved) `PROBE(fixed) `PROBE(rounded) `PROBE(shifted) `PROBE(no_divider) `PROBE(by1) `PROBE(by3) `PROBE(ice)
  `PROBE(early)
)"),
              ExitsSaying(1, "stand-ins were used"));
  expect_clock("halved", 25);
  expect_clock("fixed", 50, 0.5, 0.25);
  expect_clock("rounded", 50 * 20 / 39.75);
  expect_clock("shifted", 50, 0.5, 0.25);
  expect_clock("by1", 50, 0.5, 0);
  expect_clock("by3", 50.0 / 3, 1.0 / 3);
  expect_clock("ice", 50);
  expect_clock("early", 50, 0.5, -0.15);
  EXPECT_THAT(read("out/design.log"), Not(HasSubstr("no_divider")));
}

TEST_F(StandIns, ASettingThatThePrimitiveLacksIsAnError) {
  EXPECT_THAT(run_design("OSERDESE2 #(.DATA_WIDTH(7)) lane (.CLK(clk));"),
              ExitsSaying(2, "top.lane: DATA_WIDTH is 7, but the primitive takes only 2 to 8 if DATA_RATE_OQ is SDR"));
}

TEST_F(StandIns, WhatIsNotModelledIsNamed) {
  EXPECT_THAT(run_design(R"(rPLL #(.DYN_FBDIV_SEL("true")) video (.CLKIN(clk));)"),
              ExitsSaying(2, "top.video: the stand-in does not model dividers that change at run time"));
  EXPECT_THAT(run_design("altpll #(.vco_post_scale(2)) video (.inclk({1'b0, clk}));"),
              ExitsSaying(2, "add your own model"));
  EXPECT_THAT(run_design("BLOCK_RAM ram (.clock(clk));"), ExitsSaying(2, "no source defines module 'BLOCK_RAM'"));
  EXPECT_THAT(run_design("MMCME2_ADV video (.CLKIN1(clk), .DCLK(clk), .DEN(1'b1));"), ExitsSaying(2, "hold DEN low"));
}

}  // namespace
}  // namespace psim::test
