// A small controller with too little buffer: APB registers, and a pipelined Wishbone master that fetches each line of
// RGB565 in the blanking before it. With Asynchronous set, an SRAM gives each pixel as it is shown.
module small_fetch #(
    parameter bit Asynchronous = 0
) (
    input  logic        clk,
    input  logic        rst_n,
    input  logic        s_psel,
    input  logic        s_penable,
    input  logic        s_pwrite,
    input  logic [ 3:0] s_paddr,
    input  logic [15:0] s_pwdata,
    output logic [15:0] s_prdata,
    output logic        m_cyc_o,
    output logic        m_stb_o,
    output logic [15:0] m_adr_o,
    input  logic [15:0] m_dat_i,
    input  logic        m_ack_i,
    input  logic        m_stall_i,
    output logic [ 9:0] sram_addr,
    output logic        sram_oe_n,
    inout  wire  [15:0] sram_dq,
    output logic        hsync,
    output logic        vsync,
    output logic        de,
    output logic [15:0] rgb
);
  // The register at 0 is the width of the picture, and 0 stops the video. That at 2 counts frames.
  logic [5:0] width, x, asked, got;
  logic [4:0] y;
  logic [15:0] frames, line[32];
  wire active = x >= 24 && x < 24 + width && y >= 8;
  wire [4:0] column = x[4:0] - 5'd24, row = y - 5'd8;
  wire unused = ^s_pwdata[15:6];

  assign s_prdata  = s_paddr == 0 ? 16'(width) : frames;
  assign m_cyc_o   = y >= 8 && got < width;
  assign m_stb_o   = m_cyc_o && asked < width;
  assign m_adr_o   = 2 * (16'(width) * 16'(row) + 16'(asked));
  assign sram_addr = 10'(width) * 10'(row) + 10'(column);
  assign sram_oe_n = !active;

  always_ff @(posedge clk) begin
    if (m_stb_o && !m_stall_i) asked <= asked + 1;
    if (m_cyc_o && m_ack_i) {line[got[4:0]], got} <= {m_dat_i, got + 6'd1};
    x <= x + 1;
    if (x >= width + 27) begin
      {x, asked, got} <= 0;
      y <= y == 19 ? 0 : y + 1;
      frames <= frames + 16'(y == 19);
    end
    hsync <= x >= 8 || width == 0;
    vsync <= y >= 2 || width == 0;
    de    <= active;
    rgb   <= !active ? 0 : Asynchronous ? sram_dq : line[column];
    if (s_psel && s_penable && s_pwrite && s_paddr == 0) width <= s_pwdata[5:0];
    if (width == 0) {x, y, asked, got, frames} <= 0;
    if (!rst_n) width <= 0;
  end
endmodule
