// The frame buffer's registers, on APB with no wait states. All are 0 after a reset. Other addresses give PSLVERR.
//
//   0x00  CONTROL  bit 0 runs the panel
//   0x04  BASE     the address of the first pixel, a multiple of 8. It takes effect when the next frame begins
//   0x08  STRIDE   bytes from one line to the next, a multiple of 8 below 65536
//   0x0C  STATUS   bit 0 is set while a frame has an underrun, and stays so until 1 is written to it
//   0x10  FRAMES   the frames that have begun, modulo 65536; read only
module framebuffer_registers (
    input  logic        clk_i,
    input  logic        rst_ni,
    input  logic        psel_i,
    input  logic        penable_i,
    input  logic        pwrite_i,
    input  logic [ 4:0] paddr_i,
    input  logic [31:0] pwdata_i,
    output logic [31:0] prdata_o,
    output logic        pslverr_o,
    input  logic        frame_i,    // changes when a frame begins
    input  logic        starved_i,
    output logic        enable_o,
    output logic [31:3] base_o,
    output logic [15:3] stride_o
);
  localparam logic [4:0] Control = 5'h00, Base = 5'h04, Stride = 5'h08, Status = 5'h0C, Frames = 5'h10;

  logic writes, underrun_q, frame_q;
  logic [15:0] frames_q;

  assign writes = psel_i && penable_i && pwrite_i;

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      enable_o   <= 1'b0;
      base_o     <= '0;
      stride_o   <= '0;
      underrun_q <= 1'b0;
      frame_q    <= 1'b0;
      frames_q   <= '0;
    end else begin
      if (writes) begin
        if (paddr_i == Control) enable_o <= pwdata_i[0];
        if (paddr_i == Base) base_o <= pwdata_i[31:3];
        if (paddr_i == Stride) stride_o <= pwdata_i[15:3];
        if (paddr_i == Status && pwdata_i[0]) underrun_q <= 1'b0;
      end
      if (starved_i) underrun_q <= 1'b1;
      frame_q <= frame_i;
      if (frame_i != frame_q) frames_q <= frames_q + 16'd1;
    end
  end

  always_comb begin
    prdata_o  = '0;
    pslverr_o = 1'b0;
    case (paddr_i)
      Control: prdata_o[0] = enable_o;
      Base: prdata_o[31:3] = base_o;
      Stride: prdata_o[15:3] = stride_o;
      Status: prdata_o[0] = underrun_q;
      Frames: prdata_o[15:0] = frames_q;
      default: pslverr_o = psel_i && penable_i;
    endcase
  end

  logic unused;
  assign unused = ^pwdata_i[2:1];
endmodule
