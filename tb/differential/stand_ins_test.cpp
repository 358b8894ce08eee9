#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/stand_ins.hpp"
#include "support/differential.hpp"

namespace psim::test {
namespace {

/// `noise` changes 100 ns after each edge of the clock, so that no register races with its data.
const std::string kStartOfTop = R"(`timescale 1ns / 1ps
module top(input clk, rst_n, output [29:0] q);
  reg [31:0] noise = 32'h1234_5678;
  initial begin
    #100;
    forever #500 noise = noise * 32'd1664525 + 32'd1013904223 ^ noise >> 15;
  end
)";

/// An instance of each cell, with `clk` on its clock and noise on its other inputs. `cells` has names, and `settings`
/// is for all of them. The outputs must have one bit each, and are added to `outputs`.
std::string noisy(const std::string& vendor, const std::string& cells, const std::string& settings,
                  std::vector<std::string>& outputs) {
  const std::set<std::string> clocks{"C", "CK", "CLK", "SCLK", "WCLK", "G"};
  constexpr std::size_t kNoiseBits = 24;
  std::string text;
  for (const std::string& cell : split(cells, ' ')) {
    const std::vector<const StandIn*> named = stand_ins_named(cell);
    const Definition& unit =
        (*std::find_if(named.begin(), named.end(), [&](const StandIn* s) { return s->vendor == vendor; }))->unit();
    const std::size_t first = outputs.size();
    std::vector<std::string> connections;
    for (const std::string& port : unit.ports) {
      std::string net = fmt::format("noise[{}]", (first + connections.size()) % kNoiseBits);
      if (clocks.contains(port) && !cell.starts_with("LUT")) net = "clk";
      if (unit.port(port)->role == "output") {
        net = outputs.emplace_back(fmt::format("out{}", outputs.size()));
        text += fmt::format("  wire {};\n", net);
      }
      connections.push_back(fmt::format(".{}({})", port, net));
    }
    text += fmt::format("  {} {} cell{} ({});\n", cell, settings, first, join(connections, ", "));
  }
  return text;
}

/// Drives `pins` with the sum of the outputs, taken 30 bits at a time.
std::string folded(const std::vector<std::string>& outputs) {
  return fmt::format("  wire [149:0] all = {{{}}};\n", join(outputs, ", ")) +
         "  assign pins = all[29:0] ^ all[59:30] ^ all[89:60] ^ all[119:90] ^ all[149:120];\n";
}

/// A top without delays, which builds far quicker. Its pins count once every register has been loaded.
const std::string kStartOfClockedTop = R"(module top(input clk, rst_n, output [29:0] q);
  reg [31:0] noise = 32'h1234_5678;
  reg [7:0] cycle = 0;
  always @(posedge clk) {cycle, noise} <= {cycle + 8'd1, noise * 32'd1664525 + 32'd1013904223 ^ noise >> 15};
  wire [29:0] pins;
  assign q = cycle > 20 ? pins : 30'd0;
)";

class Primitives : public Differential {
 protected:
  /// The design drives `pins`, which count from `start` nanoseconds on, when the peer's registers are no longer X.
  /// `peer` has Icarus's options and its models of the primitives.
  void compare(const std::string& body, std::vector<std::string> peer, const std::string& modules = "",
               int start = 50) const {
    write("top.v", kStartOfTop + "  reg started = 0;\n  initial #" + std::to_string(start) + " started = 1;\n" +
                       "  wire [29:0] pins;\n  assign q = started ? pins : 30'd0;\n" + body + "endmodule\n" + modules);
    compare_top(std::move(peer));
  }

  /// `body` drives the `outputs`, and may use `noise` and `cycle`.
  void compare_cells(const std::string& body, const std::vector<std::string>& outputs, const Path& library) const {
    write("top.v", kStartOfClockedTop + body + folded(outputs) + "endmodule\n");
    compare_top({"-I" + library.parent_path().string(), library.string()});
  }

  void compare_top(std::vector<std::string> peer) const {
    peer.insert(peer.begin(), {"-g2012", "-DNO_ICE40_DEFAULT_ASSIGNMENTS"});
    peer.emplace_back("top.v");
    constexpr int kMicroseconds = 120;
    expect_same(under_panelsim({"top.v"}, kMicroseconds), under_icarus(peer, kMicroseconds));
  }

  /// Yosys's models of a family's cells.
  std::string yosys_cells(const std::string& family) const {
    const Path yosys = std::string(trim(program({"sh", "-c", "command -v yosys"}).output));
    return std::filesystem::canonical(yosys).parent_path().parent_path() / "share/yosys" / family / "cells_sim.v";
  }

  std::string model(const std::string& text) const {
    write("model.v", "`timescale 1ns / 1ps\n" + text);
    return "model.v";
  }
};

TEST_F(Primitives, Ice40OutputsInEveryMode) {
  compare(R"(
  wire [23:0] pads;
  wire enable = noise[20] || $time < 3000;
  assign pins = {6'd0, pads};
  genvar i;
  for (i = 0; i < 24; i = i + 1) begin : g
    wire pad;
`ifdef __ICARUS__
    pullup (pad);  // Yosys's model leaves PULLUP out.
`endif
    SB_IO #(.PIN_TYPE((4 + i % 12) * 4 + 1), .NEG_TRIGGER(i / 12), .PULLUP(1)) io (
        .PACKAGE_PIN(pad), .OUTPUT_CLK(clk), .CLOCK_ENABLE(enable), .OUTPUT_ENABLE(noise[21]),
        .D_OUT_0(noise[22]), .D_OUT_1(noise[23]), .D_IN_0(pads[i]));
  end
)",
          {yosys_cells("ice40")}, "", 3050);
}

TEST_F(Primitives, Ice40InputsOnPortsInSubmodulesAndInArrays) {
  compare(R"(
  assign pins[29:14] = 0;
  SB_IO #(.PIN_TYPE(6'b000001), .PULLUP(1'b1)) key (.PACKAGE_PIN(rst_n), .D_IN_0(pins[0]));
  SB_IO #(6'b011001) by_position (pins[1], 1'b0, 1'b1, 1'b0, 1'b0, 1'b0, noise[9], 1'b0, , );
  wire [2:0] keys = noise[18:16];
  wire enable = noise[25] || $time < 1700;
  reader #(0) rising (clk, enable, keys, pins[4:2], pins[7:5]);
  reader #(1) falling (clk, enable, keys, pins[10:8], pins[13:11]);
)",
          {yosys_cells("ice40")}, R"(
module reader #(parameter Falling = 0) (input clk, enable, input [2:0] keys, output [2:0] first, second);
  SB_IO #(.PIN_TYPE(6'b000000), .NEG_TRIGGER(Falling)) io[2:0] (
      .PACKAGE_PIN(keys), .INPUT_CLK(clk), .CLOCK_ENABLE(enable), .D_IN_0(first), .D_IN_1(second));
endmodule
)",
          1750);
}

TEST_F(Primitives, Ice40PadsShareABus) {
  compare(R"(
  wire [3:0] bus;
  assign pins[29:8] = 0;
  port a (bus, noise[20], noise[27:24], pins[3:0]);
  port b (bus, !noise[20], noise[31:28], pins[7:4]);
)",
          {yosys_cells("ice40")}, R"(
module port(inout [3:0] pads, input drive, input [3:0] out, output [3:0] in);
  SB_IO #(.PIN_TYPE(6'b101001)) io[3:0] (.PACKAGE_PIN(pads), .OUTPUT_ENABLE(drive), .D_OUT_0(out), .D_IN_0(in));
endmodule
)",
          5050);
}

TEST_F(Primitives, XilinxBuffers) {
  compare(R"(
  wire [1:0] bus;
  wire global_clock;
  assign pins[29:9] = 0;
  IBUF a (pins[0], noise[20]);
  OBUF b (pins[1], noise[21]);
  BUFG c (global_clock, clk);
  IBUFG d (pins[2], global_clock);
  IOBUF e[1:0] (.O(pins[4:3]), .IO(bus), .I(noise[23:22]), .T(noise[24]));
  OBUFT f[1:0] (bus, noise[26:25], !noise[24]);
  wire key = noise[28];
  reader on_input (key, pins[5]);
  IOBUF on_output (.O(), .IO(pins[6]), .I(noise[27]), .T(1'b0));
  VCC g (pins[7]);
  GND h (pins[8]);
)",
          {yosys_cells("xilinx")}, R"(
module reader(input pad, output level);
  IOBUF io (.O(level), .IO(pad), .I(1'b0), .T(1'b1));
endmodule
)");
}

TEST_F(Primitives, GowinBuffers) {
  compare(R"(
  wire pad;
  assign pins[29:8] = 0;
  IBUF a (pins[0], noise[20]);
  OBUF b (pins[1], noise[21]);
  IOBUF c (.O(pins[2]), .IO(pad), .I(noise[22]), .OEN(noise[23]));
  IOBUF d (.O(pins[3]), .IO(pad), .I(noise[24]), .OEN(!noise[23]));
  TLVDS_OBUF e (.O(pins[4]), .OB(pins[5]), .I(clk));
  VCC f (.V(pins[6]));
  GND g (.G(pins[7]));
)",
          {model(R"(
module IBUF(output O, input I); buf (O, I); endmodule
module OBUF(output O, input I); buf (O, I); endmodule
module IOBUF(output O, inout IO, input I, OEN); bufif0 (IO, I, OEN); buf (O, IO); endmodule
module TLVDS_OBUF(output O, OB, input I); buf (O, I); not (OB, I); endmodule
module VCC(output V); pullup (V); endmodule
module GND(output G); pulldown (G); endmodule
)")});
}

TEST_F(Primitives, XilinxDdrRegisters) {
  compare(R"(
  wire reset = &noise[18:16], set = &noise[21:19];
  assign pins[29:4] = 0;
  ODDR a (pins[0], clk, 1'b1, noise[24], noise[25], reset, set);
  ODDR #(.DDR_CLK_EDGE("SAME_EDGE"), .INIT(1)) b (pins[1], clk, 1'b1, noise[24], noise[25], reset, set);
  ODDR #(.SRTYPE("ASYNC")) c (.Q(pins[2]), .C(clk), .CE(noise[26]), .D1(noise[24]), .D2(noise[25]), .R(reset), .S(1'b0));
  ODDR #(.DDR_CLK_EDGE("SAME_EDGE"), .SRTYPE("ASYNC")) d (pins[3], clk, 1'b1, noise[24], noise[25], 1'b0, set);
)",
          {model(R"(
module ODDR #(parameter DDR_CLK_EDGE = "OPPOSITE_EDGE", INIT = 0, SRTYPE = "SYNC")
    (output reg Q = INIT, input C, CE, D1, D2, R, S);
  reg kept = INIT;
  always @(posedge R or posedge S) if (SRTYPE == "ASYNC") {Q, kept} <= R ? 0 : 3;
  always @(posedge C) {Q, kept} <= R ? 0 : S ? 3 : CE ? {D1, D2} : {Q, Q};
  always @(negedge C) if ($time > 0) Q <= R ? 0 : S ? 1 : !CE ? Q : DDR_CLK_EDGE == "SAME_EDGE" ? kept : D2;
endmodule
)")});
}

TEST_F(Primitives, GowinDdrRegisterByPosition) {
  compare(R"(
  assign pins[29:5] = 0;
  ODDR a (pins[0], pins[1], noise[20], noise[21], noise[22], clk);
  ODDR #(.TXCLK_POL(1), .INIT(1)) b (pins[2], pins[3], noise[20], noise[21], noise[22], clk);
  VCC c (.V(pins[4]));
)",
          {model(R"(
module ODDR #(parameter TXCLK_POL = 0, INIT = 0) (output reg Q0 = INIT, output reg Q1 = INIT, input D0, D1, TX, CLK);
  // What is taken at a rising edge is sent two cycles of 1000 ns later.
  always @(posedge CLK) begin
    Q0 <= #2000 D0;
    Q0 <= #2500 D1;
    Q1 <= #(TXCLK_POL ? 1500 : 2000) TX;
  end
endmodule
module VCC(output V); pullup (V); endmodule
)")});
}

TEST_F(Primitives, IntelDdrRegisters) {
  compare(R"(
  assign pins[29:6] = 0;
  altddio_out #(.width(3)) a (noise[18:16], noise[21:19], clk, noise[22], 1'b0, &noise[25:23], &noise[28:26], 1'b0, 1'b1, pins[2:0], );
  altddio_out #(.width(3), .power_up_high("ON")) b (
      .datain_h(noise[18:16]), .datain_l(noise[21:19]), .outclock(clk), .outclocken(1'b1), .aset(&noise[25:23]),
      .aclr(1'b0), .sset(1'b0), .sclr(&noise[28:26]), .oe(1'b1), .dataout(pins[5:3]));
)",
          {model(R"(
module altddio_out #(parameter width = 1, power_up_high = "OFF") (input [width-1:0] datain_h, datain_l,
    input outclock, outclocken, aset, aclr, sset, sclr, oe, output [width-1:0] dataout, oe_out);
  reg [width-1:0] high = {width{power_up_high == "ON"}}, low = {width{power_up_high == "ON"}};
  always @(posedge aclr) {high, low} = 0;
  always @(posedge aset) {high, low} = -1;
  always @(posedge outclock) if (outclocken && !aclr && !aset) {high, low} = sclr ? 0 : sset ? -1 : {datain_h, datain_l};
  assign dataout = outclock ? high : low;
endmodule
)")});
}

TEST_F(Primitives, XilinxSerialisers) {
  compare(R"(
  // Each word's clock rises just after the bit clock, as one that is divided from it does.
  reg [4:0] count = 0;
  always @(posedge clk) count <= count == 20 ? 0 : count + 1;
  reg by3 = 0, by7 = 0;
  always @(posedge clk) {by3, by7} <= #10 {count % 3 == 0, count % 7 == 0};
  assign pins[29:2] = 0;
  OSERDESE2 #(.DATA_RATE_OQ("SDR"), .DATA_WIDTH(7)) a (.OQ(pins[0]), .CLK(clk), .CLKDIV(by7), .OCE(1'b1), .RST(1'b0),
      .D1(noise[16]), .D2(noise[17]), .D3(noise[18]), .D4(noise[19]), .D5(noise[20]), .D6(noise[21]), .D7(noise[22]));
  OSERDESE2 #(.DATA_RATE_OQ("DDR"), .DATA_WIDTH(6)) b (.OQ(pins[1]), .CLK(clk), .CLKDIV(by3), .OCE(1'b1), .RST(1'b0),
      .D1(noise[16]), .D2(noise[17]), .D3(noise[18]), .D4(noise[19]), .D5(noise[20]), .D6(noise[21]), .D7(noise[22]));
)",
          {model(R"(
module OSERDESE2 #(parameter DATA_RATE_OQ = "DDR", DATA_WIDTH = 4)
    (output reg OQ = 0, input CLK, CLKDIV, OCE, RST, D1, D2, D3, D4, D5, D6, D7);
  // D1 goes first, one word after the edge of CLK that CLKDIV followed by 10 ns.
  localparam Bit = DATA_RATE_OQ == "DDR" ? 500 : 1000;
  wire [6:0] word = {D7, D6, D5, D4, D3, D2, D1};
  integer i;
  always @(posedge CLKDIV) for (i = 0; i < DATA_WIDTH; i = i + 1) OQ <= #((DATA_WIDTH + i) * Bit - 10) word[i];
endmodule
)")});
}

TEST_F(Primitives, GowinDividerAndSevenToOneSerialiser) {
  compare(R"(
  assign pins[29:2] = 0;
  CLKDIV #(.DIV_MODE("3.5")) a (pins[0], 1'b0, clk, 1'b1);
  OVIDEO b (pins[1], noise[16], noise[17], noise[18], noise[19], noise[20], noise[21], noise[22], pins[0], clk, 1'b0);
)",
          {model(R"(
module CLKDIV #(parameter DIV_MODE = "") (output reg CLKOUT = 0, input CALIB, HCLKIN, RESETN);
  initial @(posedge HCLKIN) forever begin CLKOUT = 1; #2000 CLKOUT = 0; #1500; end
endmodule
module OVIDEO(output reg Q = 0, input D0, D1, D2, D3, D4, D5, D6, PCLK, FCLK, RESET);
  wire [6:0] word = {D6, D5, D4, D3, D2, D1, D0};
  integer i;
  always @(posedge PCLK) for (i = 0; i < 7; i = i + 1) Q <= #(3500 + 500 * i) word[i];
endmodule
)")});
}

TEST_F(Primitives, XilinxDividersAndClockEnable) {
  compare(R"(
  assign pins[29:5] = 0;
  BUFR a (pins[0], 1'b1, 1'b0, clk);
  BUFR #(.BUFR_DIVIDE("2")) b (pins[1], 1'b1, !rst_n, clk);
  BUFR #(.BUFR_DIVIDE("5")) c (pins[2], 1'b1, !rst_n, clk);
  BUFR #(.BUFR_DIVIDE("8")) d (pins[3], 1'b1, &noise[20:16], clk);
  BUFGCE e (pins[4], noise[21], clk);
)",
          {model(R"(
module BUFR #(parameter BUFR_DIVIDE = "BYPASS") (output O, input CE, CLR, I);
  localparam integer Divide = BUFR_DIVIDE - "0";
  integer cycle = -1;
  always @(posedge I or posedge CLR) cycle <= CLR ? -1 : (cycle + 1) % Divide;
  assign O = BUFR_DIVIDE == "BYPASS" ? I : cycle >= 0 && cycle < Divide / 2;
endmodule
module BUFGCE(output reg O = 0, input CE, I);
  always @(I) O = I && CE;
endmodule
)")});
}

TEST_F(Primitives, GowinRom) {
  compare(R"(
  localparam [255:0] First = {4{64'h0123_4567_89AB_CDEF}} * 7, Second = ~First * 11;
  wire [31:0] bytes, nibbles, words;
  wire reset = &noise[29:26];
  assign pins = {2'd0, words[15:0], nibbles[3:0], bytes[7:0]};
  pROM #(.BIT_WIDTH(8), .INIT_RAM_00(First), .INIT_RAM_01(Second))
      a (bytes, {5'd0, noise[23:15]}, clk, noise[24], noise[25], reset);
  pROM #(.BIT_WIDTH(4), .READ_MODE(1), .INIT_RAM_00(First), .INIT_RAM_01(Second))
      b (nibbles, {5'd0, noise[23:15]}, clk, noise[24], noise[25], reset);
  pROM #(.BIT_WIDTH(16), .RESET_MODE("ASYNC"), .INIT_RAM_00(First), .INIT_RAM_01(Second))
      c (words, {5'd0, noise[23:15]}, clk, noise[24], noise[25], reset);
)",
          {model(R"(
module pROM #(parameter READ_MODE = 0, BIT_WIDTH = 32, RESET_MODE = "SYNC", INIT_RAM_00 = 0, INIT_RAM_01 = 0)
    (output [31:0] DO, input [13:0] AD, input CLK, CE, OCE, RESET);
  wire [511:0] from_address = {INIT_RAM_01, INIT_RAM_00} >> (AD - AD % BIT_WIDTH);
  reg [31:0] near = 0, far = 0;
  always @(posedge RESET) if (RESET_MODE == "ASYNC") {near, far} <= 0;
  always @(posedge CLK) {near, far} <= RESET ? 0 : {CE ? from_address[31:0] : near, OCE ? near : far};
  assign DO = READ_MODE ? far : near;
endmodule
)")});
}

TEST_F(Primitives, Ice40CellsAndMemories) {
  std::vector<std::string> outputs{"words", "bytes", "nibbles", "pairs", "large_word"};
  std::string cells = noisy("lattice", "SB_LUT4", "#(.LUT_INIT(16'h6A3D))", outputs);
  cells += noisy("lattice", "SB_CARRY", "", outputs);
  for (const std::string family : {"SB_DFF", "SB_DFFE", "SB_DFFN", "SB_DFFNE"})
    cells += noisy("lattice", fmt::format("{0} {0}SR {0}R {0}SS {0}S", family), "", outputs);
  compare_cells(R"(
  localparam [255:0] First = {4{64'h0123_4567_89AB_CDEF}} * 7, Last = ~First * 11;
  wire [15:0] words, bytes, nibbles, pairs, read;
`define RAM(cell, read_clock, write_clock, write_mode, read_mode, out) \
  cell #(.WRITE_MODE(write_mode), .READ_MODE(read_mode), .INIT_0(First), .INIT_F(Last)) ram_``out ( \
      .RDATA(out), .read_clock(clk), .RCLKE(|noise[9:8]), .RE(|noise[11:10]), .write_clock(clk), .WCLKE(noise[12]), \
      .WE(cycle > 1), .RADDR({noise[15:13], {5{noise[16]}}, noise[19:17]}), .WDATA(noise[31:16]), \
      .WADDR({noise[22:20], {5{noise[23]}}, noise[26:24]}), .MASK(noise[15:0]));
  `RAM(SB_RAM40_4K, RCLK, WCLK, 0, 0, words)
  `RAM(SB_RAM40_4KNR, RCLKN, WCLK, 3, 1, bytes)
  `RAM(SB_RAM40_4KNW, RCLK, WCLKN, 1, 2, nibbles)
  `RAM(SB_RAM40_4KNRNW, RCLKN, WCLKN, 2, 3, pairs)

  // Its output is undefined until a word has been written, and after each write.
  reg has_read = 0;
  wire write = cycle < 4 || noise[27];
  always @(posedge clk) has_read <= !write;
  wire [15:0] large_word = has_read ? read : 16'd0;
  SB_SPRAM256KA large_ram (
      .ADDRESS({cycle[1], 12'd0, cycle[0]}), .DATAIN(noise[31:16]), .MASKWREN(cycle < 4 ? 4'hF : noise[13:10]),
      .WREN(write), .CHIPSELECT(1'b1), .CLOCK(clk), .STANDBY(1'b0), .SLEEP(cycle == 50), .POWEROFF(1'b1), .DATAOUT(read));
)" + cells,
                outputs, yosys_cells("ice40"));
}

TEST_F(Primitives, XilinxCells) {
  std::vector<std::string> outputs{"carries", "sums", "tapped"};
  std::string cells = noisy("xilinx", "FDRE FDSE FDCE FDPE LDCE INV MUXF7 MUXF8 MUXCY XORCY", "", outputs);
  cells += noisy("xilinx", "FDRE FDSE FDCE FDPE", "#(.IS_C_INVERTED(1), .IS_D_INVERTED(1))", outputs);
  cells += noisy("xilinx",
                 "LUT1 LUT2 LUT3 LUT4 LUT5 LUT6 LUT6_2 SRL16 SRL16E SRLC16E RAM16X1S RAM32X1S RAM64X1S RAM128X1S "
                 "RAM16X1D RAM32X1D RAM64X1D",
                 "#(.INIT(64'h9E37_79B9_7F4A_7C16))", outputs);
  compare_cells(R"(
  wire [3:0] carries, sums;
  wire [1:0] tapped;
  CARRY4 chain (carries, sums, noise[8], 1'b0, noise[12:9], noise[16:13]);
  SRLC32E #(.INIT(32'hC0FF_EE15)) long_shift (.Q(tapped[0]), .Q31(tapped[1]), .A(noise[21:17]), .CE(noise[22]), .CLK(clk), .D(noise[23]));
)" + replace_all(cells, ".GE(noise[", ".GE(1'b1 | noise["),
                outputs, yosys_cells("xilinx"));
}

TEST_F(Primitives, Ecp5Cells) {
  std::vector<std::string> outputs;
  std::string cells = noisy("lattice", "FD1S3AX FD1S3AY FD1P3AX FD1P3AY INV OB", "", outputs);
  for (const std::string family : {"FD1S3", "FD1P3", "IFS1P3", "OFS1P3"})
    cells += noisy("lattice", fmt::format("{0}BX {0}DX {0}IX {0}JX", family), "", outputs);
  cells += noisy("lattice", "LUT4", "#(.INIT(16'h6A3D))", outputs);
  cells += noisy("lattice", "CCU2C", R"(#(.INIT0(16'h96AA), .INIT1(16'h6A3D), .INJECT1_1("NO")))", outputs);
  compare_cells(cells, outputs, yosys_cells("ecp5"));
}

TEST_F(Primitives, GowinCells) {
  std::vector<std::string> outputs{"nibble"};
  std::string cells = noisy("gowin", "MUX2 MUX2_LUT5", "", outputs);
  for (const std::string family : {"DFF", "DFFN"})
    cells += noisy("gowin", fmt::format("{0} {0}E {0}S {0}SE {0}R {0}RE {0}P {0}PE {0}C {0}CE", family), "", outputs);
  cells += noisy("gowin", "LUT1 LUT2 LUT3 LUT4", "#(.INIT(16'h6A3D))", outputs);
  for (int mode = 0; mode <= 9; ++mode) cells += noisy("gowin", "ALU", fmt::format("#(.ALU_MODE({}))", mode), outputs);
  compare_cells(R"(
  wire [3:0] nibble;
  RAM16SDP4 #(.INIT_0(16'h6A3D), .INIT_3(16'hBEEF)) ram (
      .DO(nibble), .DI(noise[11:8]), .WAD(noise[15:12]), .RAD(noise[19:16]), .WRE(noise[20]), .CLK(clk));
)" + cells,
                outputs, yosys_cells("gowin"));
}

TEST_F(Primitives, CellsAreDeclaredForVhdl) {
  write("top.vhd", R"(library ieee; use ieee.std_logic_1164.all;
library unisim; use unisim.vcomponents.all;
library ecp5u; use ecp5u.components.DP16KD;
entity top is port (clk, rst_n : in std_logic; q : out std_logic_vector(29 downto 0)); end;
architecture rtl of top is
  signal state, following, late, stored : std_logic;
begin
  a : LUT2 generic map (INIT => x"4") port map (O => following, I0 => state, I1 => rst_n);
  b : FDRE generic map (INIT => '1') port map (Q => state, C => clk, D => following, R => '0');
  c : SRL16E generic map (INIT => x"0003") port map (late, '0', '1', '0', '0', '1', clk, state);
  d : DP16KD generic map (DATA_WIDTH_A => 1, INITVAL_00 => "0x)" +
                       std::string(79, '0') + R"(1")
    port map (CLKA => clk, ADA0 => late, DOA0 => stored);
  q <= (0 => state, 1 => late, 2 => stored, others => '0');
end;
)");
  write("top.v", R"(module top(input clk, rst_n, output [29:0] q);
  reg state = 1, stored = 0;
  reg [2:0] bits = 3;
  always @(posedge clk) {stored, bits, state} <= {!bits[2], bits[1:0], state, rst_n && !state};
  assign q = {stored, bits[2], state};
endmodule
)");
  constexpr int kMicroseconds = 40;
  expect_same(under_panelsim({"top.vhd"}, kMicroseconds), under_icarus({"top.v"}, kMicroseconds));
}

}  // namespace
}  // namespace psim::test
