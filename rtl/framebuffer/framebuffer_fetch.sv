// Asks for a frame's words of 64 bits on an AXI4 read address channel.
//
// A burst ends with its line or at a multiple of Burst words, so none crosses a 4 KB boundary. It is asked for as soon
// as the FIFO has room for Burst words beside those that are on their way, so Depth / Burst whole ones can be under way.
//
// When frame_i changes, what is left of the old frame is given up. Its last words are awaited, and then frame_o follows.
// So frame_o says to which frame each word that arrives belongs.
module framebuffer_fetch #(
    parameter int LineWords = 512,
    parameter int Lines     = 768,
    parameter int Depth     = 128,
    parameter int Burst     = 32    // a power of two from 2 to 256, and below Depth
) (
    input  logic                   clk_i,
    input  logic                   rst_ni,
    input  logic [           31:3] base_i,
    input  logic [           15:3] stride_i,
    input  logic                   frame_i,
    output logic                   frame_o,
    input  logic [$clog2(Depth):0] pushed_i,   // the FIFO's counts
    input  logic [$clog2(Depth):0] popped_i,
    output logic                   arvalid_o,
    input  logic                   arready_i,
    output logic [           31:0] araddr_o,
    output logic [            7:0] arlen_o
);
  localparam int CountBits = $clog2(Depth) + 1;

  typedef enum logic [2:0] {Idle, StartLine, Measure, AwaitRoom, Ask} state_e;

  state_e state_q;
  logic [31:3] line_q, address_q;
  logic [11:0] lines_left_q, words_left_q;
  logic [7:0] longest;
  logic [CountBits-1:0] asked_q, reserved;

  // Like ARLEN, longest and words_left_q are one less than their words.
  assign longest   = ~address_q[10:3] & 8'(Burst - 1);
  assign reserved  = asked_q - popped_i;
  assign arvalid_o = state_q == Ask;
  assign araddr_o  = {address_q, 3'b000};

  always_ff @(posedge clk_i or negedge rst_ni) begin
    if (!rst_ni) begin
      state_q      <= Idle;
      frame_o      <= 1'b0;
      line_q       <= '0;
      address_q    <= '0;
      lines_left_q <= '0;
      words_left_q <= '0;
      asked_q      <= '0;
      arlen_o      <= '0;
    end else begin
      case (state_q)
        Idle:
        if (frame_i != frame_o && pushed_i == asked_q) begin
          state_q      <= StartLine;
          frame_o      <= frame_i;
          line_q       <= base_i;
          lines_left_q <= 12'(Lines);
        end
        StartLine: begin
          state_q      <= lines_left_q == '0 ? Idle : Measure;
          address_q    <= line_q;
          line_q       <= line_q + 29'(stride_i);
          lines_left_q <= lines_left_q - 12'd1;
          words_left_q <= 12'(LineWords - 1);
        end
        Measure: begin
          state_q <= AwaitRoom;
          arlen_o <= words_left_q < 12'(longest) ? words_left_q[7:0] : longest;
        end
        AwaitRoom:
        if (frame_i != frame_o) state_q <= Idle;
        else if (reserved <= CountBits'(Depth - Burst)) state_q <= Ask;
        default:
        if (arready_i) begin
          state_q      <= words_left_q == 12'(arlen_o) ? StartLine : Measure;
          address_q    <= address_q + 29'(arlen_o) + 29'd1;
          words_left_q <= words_left_q - 12'(arlen_o) - 12'd1;
          asked_q      <= asked_q + CountBits'(arlen_o) + CountBits'(1);
        end
      endcase
    end
  end
endmodule
