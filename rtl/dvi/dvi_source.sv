// A test picture as DVI. The defaults are VESA 1024x768@60, at 65 and 650 MHz.
module dvi_source #(
    parameter int HActive   = 1024,
    parameter int HFront    = 24,
    parameter int HSync     = 136,
    parameter int HBack     = 160,
    parameter bit HPositive = 1'b0,
    parameter int VActive   = 768,
    parameter int VFront    = 3,
    parameter int VSync     = 6,
    parameter int VBack     = 29,
    parameter bit VPositive = 1'b0
) (
    input  logic       clk_pixel_i,
    input  logic       clk_bit_i,
    input  logic       rst_ni,
    input  logic       enable_i,
    input  logic [1:0] pattern_i,
    output logic       clk_p_o,
    output logic       clk_n_o,
    output logic [2:0] lane_p_o,
    output logic [2:0] lane_n_o
);
  logic hsync, vsync, de;
  logic [23:0] rgb;
  logic [29:0] characters;

  video_source #(
      .HActive(HActive), .HFront(HFront), .HSync(HSync), .HBack(HBack), .HPositive(HPositive),
      .VActive(VActive), .VFront(VFront), .VSync(VSync), .VBack(VBack), .VPositive(VPositive)
  ) u_video (
      .clk_i(clk_pixel_i), .rst_ni, .enable_i, .pattern_i, .hsync_o(hsync), .vsync_o(vsync), .de_o(de), .rgb_o(rgb)
  );

  // Lane 0 has blue and the syncs, lane 1 green, and lane 2 red.
  for (genvar lane = 0; lane < 3; lane++) begin : g_lane
    tmds_encoder u_encoder (
        .clk_i(clk_pixel_i), .rst_ni, .de_i(de), .control_i(lane == 0 ? {vsync, hsync} : 2'b00),
        .data_i(rgb[8*lane+:8]), .character_o(characters[10*lane+:10])
    );
  end

  tmds_serialiser u_serialiser (
      .clk_pixel_i, .clk_bit_i, .rst_ni, .enable_i, .characters_i(characters), .clk_p_o, .clk_n_o, .lane_p_o, .lane_n_o
  );
endmodule
