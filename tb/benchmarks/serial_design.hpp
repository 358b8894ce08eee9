// A design with a PLL, a fivefold clock and serialisers, in Xilinx's primitives.
#pragma once

namespace psim {

inline constexpr const char* kSerialLink = R"(
// The video source, sent over three lanes at ten bits a pixel and received again. clk_bit_i is five times clk_pixel_i,
// and rises with it. Without the receiver no pin would depend on the serialisers, and Verilator would drop them.
module serial_link (
    input  logic        clk_pixel_i,
    input  logic        clk_bit_i,
    input  logic        rst_ni,
    input  logic        enable_i,
    output logic        hsync_o,
    output logic        vsync_o,
    output logic        de_o,
    output logic [23:0] rgb_o
);
  logic [1:0] ready_q;
  always_ff @(posedge clk_pixel_i or negedge rst_ni) ready_q <= rst_ni ? {ready_q[0], 1'b1} : '0;

  logic hsync, vsync, de;
  logic [23:0] rgb;
  video_source u_source (
      .clk_i(clk_pixel_i), .rst_ni(ready_q[1]), .enable_i, .pattern_i(2'd0),
      .hsync_o(hsync), .vsync_o(vsync), .de_o(de), .rgb_o(rgb)
  );

  // The syncs are inverted on the way, so that a silent link leaves them idle.
  logic [29:0] sent, received;
  assign sent = {3'b0, !hsync, !vsync, de, rgb};
  always_ff @(posedge clk_pixel_i) {hsync_o, vsync_o, de_o, rgb_o} <= 27'(received ^ {5'b00011, 25'b0});

  for (genvar i = 0; i < 3; i++) begin : g_lane
    logic [9:0] word;
    logic [1:0] last_bits;
    logic lane;
    assign word = sent[10*i+:10];

    OSERDESE2 #(.DATA_RATE_TQ("SDR"), .DATA_WIDTH(10), .TRISTATE_WIDTH(1)) u_master (
        .CLK(clk_bit_i), .CLKDIV(clk_pixel_i), .RST(!ready_q[1]), .OCE(1'b1), .TCE(1'b0), .OQ(lane),
        .D1(word[0]), .D2(word[1]), .D3(word[2]), .D4(word[3]), .D5(word[4]), .D6(word[5]), .D7(word[6]), .D8(word[7]),
        .SHIFTIN1(last_bits[0]), .SHIFTIN2(last_bits[1])
    );
    OSERDESE2 #(.DATA_RATE_TQ("SDR"), .DATA_WIDTH(10), .TRISTATE_WIDTH(1), .SERDES_MODE("SLAVE")) u_slave (
        .CLK(clk_bit_i), .CLKDIV(clk_pixel_i), .RST(!ready_q[1]), .OCE(1'b1), .TCE(1'b0), .D3(word[8]), .D4(word[9]),
        .SHIFTOUT1(last_bits[0]), .SHIFTOUT2(last_bits[1])
    );

    logic [8:0] shift_q;
    always_ff @(posedge clk_bit_i or negedge clk_bit_i) shift_q <= {lane, shift_q[8:1]};
    assign received[10*i+:10] = {lane, shift_q};
  end
endmodule
)";

inline constexpr const char* kSerialBoard = R"(
// A board's top around serial_link: an MMCM makes the pixel clock of 65 MHz, and five times that, from 100 MHz.
module serial_board (
    input  logic        clk_i,
    input  logic        rst_ni,
    input  logic        enable_i,
    output logic        clk_o,
    output logic        hsync_o,
    output logic        vsync_o,
    output logic        de_o,
    output logic [23:0] rgb_o
);
  logic feedback, pixel, fast, clk_fast, locked;

  MMCME2_BASE #(.CLKIN1_PERIOD(10.0), .CLKFBOUT_MULT_F(6.5), .CLKOUT0_DIVIDE_F(10.0), .CLKOUT1_DIVIDE(2)) u_mmcm (
      .CLKIN1(clk_i), .RST(!rst_ni), .PWRDWN(1'b0), .CLKFBIN(feedback), .CLKFBOUT(feedback),
      .CLKOUT0(pixel), .CLKOUT1(fast), .LOCKED(locked)
  );
  BUFG u_pixel (.I(pixel), .O(clk_o));
  BUFG u_fast (.I(fast), .O(clk_fast));

  serial_link u_link (
      .clk_pixel_i(clk_o), .clk_bit_i(clk_fast), .rst_ni(locked), .enable_i, .hsync_o, .vsync_o, .de_o, .rgb_o
  );
endmodule
)";

}  // namespace psim
