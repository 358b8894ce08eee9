// Shows a picture from memory on a panel that takes two pixels of 18 bits in each clock. The defaults are the L150X3M's
// typical timing, with clk_pixel_i at 32.5 MHz. Horizontal figures are in those clocks.
//
// Both buses run on clk_bus_i, with which rst_ni must rise. framebuffer_registers has the register map. Pixels are
// XRGB8888, so a word of the AXI4 bus is one clock of the panel.
//
// A pixel that is not there in time is black, and the rest of the frame comes late. Each word carries a bit that tells
// its frame from the last, whose words are thrown away during the vertical blanking. So the next frame is right again.
module framebuffer #(
    parameter int HActive = 512,
    parameter int HFront  = 12,
    parameter int HSync   = 68,
    parameter int HBack   = 80,
    parameter int VActive = 768,
    parameter int VFront  = 3,
    parameter int VSync   = 6,
    parameter int VBack   = 29,
    parameter int Depth   = 128,  // words in the FIFO
    parameter int Burst   = 32    // words in the longest burst
) (
    input logic clk_bus_i,
    input logic clk_pixel_i,
    input logic rst_ni,

    input  logic        s_psel_i,
    input  logic        s_penable_i,
    input  logic        s_pwrite_i,
    input  logic [ 4:0] s_paddr_i,
    input  logic [31:0] s_pwdata_i,
    output logic        s_pready_o,
    output logic [31:0] s_prdata_o,
    output logic        s_pslverr_o,

    output logic        m_arvalid_o,
    input  logic        m_arready_i,
    output logic [31:0] m_araddr_o,
    output logic [ 7:0] m_arlen_o,
    output logic [ 2:0] m_arsize_o,
    output logic [ 1:0] m_arburst_o,
    input  logic        m_rvalid_i,
    output logic        m_rready_o,
    input  logic [63:0] m_rdata_i,

    output logic        clk_o,
    output logic        hsync_o,
    output logic        vsync_o,
    output logic        de_o,
    output logic [17:0] odd_o,    // red, green and blue of the first pixel, counting from 1
    output logic [17:0] even_o
);
  // On the bus's clock.
  logic enable, frame_seen, starved_seen, fetched_frame;
  logic [31:3] base;
  logic [15:3] stride;
  logic [$clog2(Depth):0] pushed, popped;
  logic [35:0] fetched;
  // On the panel's.
  logic rst_pixel_n, enable_seen, hsync, vsync, de, frame_q, starved_q, valid, word_frame, fresh;
  logic [17:0] odd, even;
  logic [35:0] pattern;

  assign s_pready_o  = 1'b1;
  assign m_arsize_o  = 3'd3;  // 8 bytes
  assign m_arburst_o = 2'd1;  // incrementing
  assign m_rready_o  = 1'b1;  // the room was reserved

  framebuffer_registers u_registers (
      .clk_i(clk_bus_i), .rst_ni, .psel_i(s_psel_i), .penable_i(s_penable_i), .pwrite_i(s_pwrite_i), .paddr_i(s_paddr_i),
      .pwdata_i(s_pwdata_i), .prdata_o(s_prdata_o), .pslverr_o(s_pslverr_o),
      .frame_i(frame_seen), .starved_i(starved_seen), .enable_o(enable), .base_o(base), .stride_o(stride)
  );

  framebuffer_fetch #(.LineWords(HActive), .Lines(VActive), .Depth(Depth), .Burst(Burst)) u_fetch (
      .clk_i(clk_bus_i), .rst_ni, .base_i(base), .stride_i(stride), .frame_i(frame_seen), .frame_o(fetched_frame),
      .pushed_i(pushed), .popped_i(popped),
      .arvalid_o(m_arvalid_o), .arready_i(m_arready_i), .araddr_o(m_araddr_o), .arlen_o(m_arlen_o)
  );

  for (genvar i = 0; i < 2; i++) begin : g_top_bits
    assign fetched[18*i+:18] = {m_rdata_i[32*i+18+:6], m_rdata_i[32*i+10+:6], m_rdata_i[32*i+2+:6]};
  end

  two_clock_fifo #(.Bits(37), .Depth(Depth)) u_fifo (
      .clk_write_i(clk_bus_i), .rst_write_ni(rst_ni), .push_i(m_rvalid_i),
      .data_i({fetched_frame, fetched}), .pushed_o(pushed), .popped_o(popped),
      .clk_read_i(clk_pixel_i), .rst_read_ni(rst_pixel_n), .pop_i(fresh ? de : valid), .valid_o(valid),
      .data_o({word_frame, even, odd})
  );

  synchroniser u_reset (.clk_i(clk_pixel_i), .rst_ni, .level_i(1'b1), .level_o(rst_pixel_n));
  synchroniser u_enable (.clk_i(clk_pixel_i), .rst_ni(rst_pixel_n), .level_i(enable), .level_o(enable_seen));
  synchroniser u_frame (.clk_i(clk_bus_i), .rst_ni, .level_i(frame_q), .level_o(frame_seen));
  synchroniser u_starved (.clk_i(clk_bus_i), .rst_ni, .level_i(starved_q), .level_o(starved_seen));

  // It gives the clock and the syncs. Its test picture is not used, so synthesis leaves that out.
  ttl_two_port #(
      .HActive(HActive), .HFront(HFront), .HSync(HSync), .HBack(HBack),
      .VActive(VActive), .VFront(VFront), .VSync(VSync), .VBack(VBack)
  ) u_timing (
      .clk_i(clk_pixel_i), .rst_ni(rst_pixel_n), .enable_i(enable_seen), .pattern_i(2'd0),
      .clk_o, .hsync_o(hsync), .vsync_o(vsync), .de_o(de), .odd_o(pattern[17:0]), .even_o(pattern[35:18])
  );

  assign fresh = valid && word_frame == frame_q;

  always_ff @(posedge clk_pixel_i or negedge rst_pixel_n) begin
    if (!rst_pixel_n) begin
      hsync_o   <= 1'b0;
      vsync_o   <= 1'b0;
      de_o      <= 1'b0;
      odd_o     <= '0;
      even_o    <= '0;
      frame_q   <= 1'b0;
      starved_q <= 1'b0;
    end else begin
      hsync_o <= hsync;
      vsync_o <= vsync;
      de_o    <= de;
      odd_o   <= de && fresh ? odd : '0;
      even_o  <= de && fresh ? even : '0;
      if (enable_seen && vsync_o && !vsync) frame_q <= !frame_q;  // a frame begins when VSYNC falls
      starved_q <= vsync && (starved_q || (de && !fresh));
    end
  end

  logic unused;
  assign unused = ^{pattern, m_rdata_i};
endmodule
