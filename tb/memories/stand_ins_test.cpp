// The memory and FIFO cores, and Intel's stand-ins on them. Each output is shown as a digit for each clock.
#include "core/text.hpp"
#include "support/workspace.hpp"

namespace psim::test {
namespace {

using ::testing::ElementsAre;
using MemoryStandIns = Workspace;

TEST_F(MemoryStandIns, TheCoresDoWhatTheirParametersSay) {
  write("top.sv", R"(module top;
  reg clk = 0;
  reg [7:0] n = 0;
  always @(posedge clk) n <= n + 1;
  wire [3:0] seen[0:5];
  wire [7:0] wide, pair;
  panelsim_memory #(.Width(4), .Depth(6), .Fill(4'hF), .InitBits(16), .Init(16'h4321), .ModeA("NO_CHANGE"),
                    .StartValueA(4'h9), .LatencyB(3), .ResetValueB(4'hC)) plain (
      .clock_a(clk), .enable_a(n != 3), .address_a(n % 32'd8), .write_a(n == 1), .in_a(4'hA), .load_a(1'b1),
      .reset_a(1'b0), .out_a(seen[0]),
      .clock_b(clk), .enable_b(1'b1), .address_b(n % 32'd4), .write_b(1'b0), .in_b(4'h0), .load_b({n != 6, 2'b11}),
      .reset_b({n == 9, 2'b00}), .out_b(seen[1]));
  panelsim_memory #(.Width(4), .Depth(4), .ReadWidthA(8), .LanesA(4), .ModeA("WRITE_FIRST"), .LatencyB(0)) masked (
      .clock_a(clk), .enable_a(1'b1), .address_a(n % 32'd2), .write_a(n < 4 ? 4'b1 << n : 4'b0), .in_a(4'hF),
      .load_a(1'b1), .reset_a(1'b0), .out_a(wide),
      .clock_b(1'b0), .enable_b(1'b0), .address_b(1), .write_b(1'b0), .in_b(4'h0), .load_b(1'b0), .reset_b(1'b0),
      .out_b(seen[3]));
  panelsim_fifo #(.WriteWidth(4), .ReadWidth(8), .Depth(6), .HighFirst(1), .ShowAhead(1), .ReadStages(1)) fifo (
      .write_clock(clk), .read_clock(clk), .write_reset(1'b0), .read_reset(1'b0), .write(n < 8), .read(n >= 8),
      .in(n[3:0] + 4'd1), .out(pair));
  assign seen[2] = wide[3:0], seen[4] = pair[7:4], seen[5] = pair[3:0];
  reg [47:0] history[0:5];
  initial begin
    repeat (12) begin
      #1 for (int i = 0; i < 6; i++) history[i] = {history[i], seen[i]};
      clk = 1;
      #1 clk = 0;
    end
    for (int i = 0; i < 6; i++) $display("%h", history[i]);
  end
endmodule
)");
  const Path common = kSource / "sim/stand_ins/common";
  ASSERT_THAT(program({"iverilog", "-g2012", "top.sv", common / "panelsim_memory.sv", common / "panelsim_fifo.sv",
                       common / "panelsim_fifo_delay.sv"}),
              Exits(0));
  EXPECT_THAT(split(trim(program({"vvp", "a.out"}).output), '\n'),
              ElementsAre("91133ff001a3",  // held by a write and by the enable; the fill; 0 past the end
                          "ccc12344a3c1",  // three registers; old data at first; the last held, then reset
                          "011555555555",  // bit by bit, seen at once in a wider word
                          "0022aaaaaaaa",  // the other half, without a clock
                          "000111111355",  // the first word is the high one; the FIFO is full after six
                          "000222222466"));
}

// The expected values are those of Intel's altera_mf.v, of Quartus Prime 16.0, under Icarus.
TEST_F(MemoryStandIns, IntelsGiveWhatIntelsModelsGive) {
  write("top.sv", R"(`timescale 1ns / 1ps
module top (
    input clk,
    output logic [7:0] q
);
  logic [7:0] n = '0;
  assign q = n;
  logic late = 1'b0;
  always @(clk) late <= n != 0 && !clk;
  wire writes = n < 10, reads = n >= 7;
  wire [3:0] value = n[3:0] + 4'd1;
  wire [3:0] seen[16];

  wire [15:0] word;
  assign seen[0] = word[11:8] ^ word[3:0];
  altsyncram #(
      .operation_mode("SINGLE_PORT"), .width_a(16), .widthad_a(1), .width_byteena_a(2), .byte_size(8),
      .read_during_write_mode_port_a("NEW_DATA_WITH_NBE_READ"), .intended_device_family("MAX 10")
  ) bytes (
      .clock0(clk), .address_a(n[0]), .wren_a(writes), .byteena_a(n[2:1]), .data_a({4'd0, value, 4'd0, ~value}), .q_a(word)
  );
  altsyncram #(
      .operation_mode("SINGLE_PORT"), .width_a(4), .widthad_a(2), .outdata_reg_a("CLOCK0"), .outdata_aclr_a("CLEAR0"),
      .read_during_write_mode_port_a("OLD_DATA"), .intended_device_family("Cyclone V")
  ) old_data (
      .clock0(clk), .clocken0(n != 11), .aclr0(n == 18), .address_a(n[1:0]), .wren_a(writes), .data_a(value), .q_a(seen[1])
  );
  altsyncram #(
      .operation_mode("DUAL_PORT"), .width_a(8), .widthad_a(2), .width_b(4), .widthad_b(3), .address_reg_b("CLOCK0"),
      .read_during_write_mode_mixed_ports("OLD_DATA"), .intended_device_family("Cyclone V")
  ) narrowing (
      .clock0(clk), .address_a(n[1:0]), .wren_a(n < 4), .data_a({value, ~value}), .address_b(n[2:0]), .rden_b(n != 13),
      .addressstall_b(n == 17), .q_b(seen[2])
  );
  altsyncram #(
      .width_a(4), .widthad_a(2), .width_b(4), .widthad_b(2), .intended_device_family("Cyclone V")
  ) both (
      .clock0(clk), .address_a(n[1:0]), .wren_a(n < 3), .data_a(value), .q_a(seen[3]),
      .clock1(late), .address_b(n[2:1]), .wren_b(n == 12), .data_b(value), .q_b(seen[4])
  );

  for (genvar i = 0; i < 2; i++) begin : g_scfifo
    wire [3:0] word_out;
    scfifo #(
        .lpm_width(4), .lpm_widthu(2), .lpm_numwords(4), .lpm_showahead(i == 0 ? "OFF" : "ON"), .almost_full_value(3),
        .almost_empty_value(2), .add_ram_output_register(i == 0 ? "OFF" : "ON"), .intended_device_family("Cyclone V")
    ) fifo (
        .clock(clk), .aclr(1'b0), .sclr(n == 21), .data(value), .wrreq(writes || n == 19), .rdreq(reads && n < 13),
        .q(word_out), .empty(seen[6+2*i][0]), .almost_empty(seen[6+2*i][1]), .almost_full(seen[6+2*i][2]),
        .full(seen[6+2*i][3])
    );
    assign seen[5+2*i] = n < 22 && (i == 0 || !seen[8][0]) ? word_out : '0;
  end
  dcfifo #(
      .lpm_width(4), .lpm_widthu(3), .lpm_numwords(8), .rdsync_delaypipe(5), .wrsync_delaypipe(4),
      .intended_device_family("Cyclone V")
  ) crossing (
      .wrclk(clk), .rdclk(late), .data(value), .wrreq(writes), .rdreq(n >= 12), .q(seen[9]), .rdusedw(seen[10][2:0]),
      .rdempty(seen[10][3]), .wrusedw(seen[11][2:0]), .wrfull(seen[11][3])
  );
  wire [7:0] pair;
  assign {seen[13], seen[12]} = pair;
  dcfifo_mixed_widths #(
      .lpm_width(4), .lpm_widthu(4), .lpm_width_r(8), .lpm_widthu_r(3), .lpm_numwords(16), .rdsync_delaypipe(4),
      .wrsync_delaypipe(4), .write_aclr_synch("ON"), .intended_device_family("Cyclone V")
  ) widening (
      .wrclk(clk), .rdclk(clk), .data(value), .wrreq(writes), .rdreq(reads), .q(pair)
  );
  altshift_taps #(
      .number_of_taps(2), .tap_distance(3), .width(4)
  ) lines (
      .clock(clk), .clken(n != 9), .aclr(n == 15), .shiftin(value), .shiftout(seen[14])
  );
  altdpram #(
      .width(4), .widthad(2), .rdaddress_reg("UNREGISTERED"), .rdcontrol_reg("UNREGISTERED"), .ram_block_type("MLAB"),
      .intended_device_family("Cyclone V")
  ) lookup (
      .inclock(clk), .wren(writes), .wraddress(n[1:0]), .data(value), .rdaddress(n[2:1]), .q(seen[15])
  );

  logic [95:0] history[16];
  always @(posedge clk) begin
    n <= n + 8'd1;
    for (int i = 0; i < 16; i++) begin
      history[i] <= {history[i][91:0], seen[i]};
      if (n == 24) $display("%h", history[i]);
    end
  end
endmodule
)");
  write("bench.toml", R"(design = { sources = ["top.sv"] }
clocks = { clk = "1MHz" }
run = { time = "30us" }
displays.lcd = { part = "hd44780-16x2", pins = { e = "0", rs = "q[0]", rw = "0", db = "q" } }
)");
  ASSERT_THAT(run("bench.toml"), Not(Exits(2)));
  EXPECT_THAT(split(trim(read("out/design.log")), '\n'),
              ::testing::ElementsAreArray({
                  "000cb9dfffffffffffffffff",  // a write of some bytes, read at once
                  "000000123456679a7800789a",  // old data, through a register with enable and clear
                  "001d2c3b4e1d2ccb4eed2c3b",  // two widths, read enable and address stall
                  "012301230123012d012d012d",  // port A of two
                  "012233001122dd001122dd00",  // port B, on its own clock
                  "0000000012349aaaaaaaaa00",  // scfifo
                  "3204cccc4440233333332233",  // its flags
                  "000111112349a00000000000",  // scfifo that shows ahead through a register
                  "3314cccc4440233333333333",  // its flags
                  "000000000000123456788888",  // dcfifo
                  "888801234567076543298888",  // rdempty and rdusedw
                  "00123456f888880765432100",  // wrfull and wrusedw
                  "000000003355779999999999",  // two widths: the low half
                  "00000000446688aaaaaaaaaa",  // the high half
                  "000000123445678000000012",  // altshift_taps
                  "0122334459aa778899aa7788",  // altdpram
              }));
}

TEST_F(MemoryStandIns, IntelsRefuseWhatTheyDoNotModel) {
  write("top.sv", R"(module top;
  altsyncram #(.operation_mode("ROM")) a ();
  altsyncram #(.operation_mode("TRIPLE")) b ();
  altsyncram #(.wrcontrol_aclr_a("CLEAR0"), .clock_enable_core_b("BYPASS")) c ();
  altera_syncram #(.outdata_sclr_b("SCLEAR")) d ();
  dcfifo #(.use_eab("OFF"), .lpm_numwords(16), .lpm_widthu(4)) e ();
  lpm_ram_dq #(.lpm_indata("UNREGISTERED")) f ();
endmodule
)");
  const std::string folder = kSource / "sim/stand_ins";
  const Finished done = program({"verilator", "--lint-only", "-Wno-fatal", "-Wno-lint", "-Wno-TIMESCALEMOD",
                                 "-I" + folder + "/common", "-I" + folder + "/intel", "top.sv"});
  for (const char* refusal : {"takes only the name of a file for a ROM", "operation_mode is \"TRIPLE\"",
                              "not model wrcontrol_aclr_a = \"CLEAR0\"", "not model clock_enable_core_b",
                              "not model outdata_sclr_b", "not model use_eab", "not model lpm_indata"})
    EXPECT_THAT(done.output, HasSubstr(refusal));
}

}  // namespace
}  // namespace psim::test
