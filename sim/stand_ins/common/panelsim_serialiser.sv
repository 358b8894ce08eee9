// Takes a word at each rising edge of the slow clock, and sends it, bit 0 first, from the next one on.
`timescale 1ps / 1ps
module panelsim_serialiser #(
    parameter int Width = 7,
    parameter bit BothEdges = 1'b0
) (
    input fast, slow, reset,
    input [Width-1:0] word,
    output out
);
  logic [Width-1:0] taken = '0;
  logic turn = 1'b0;
  always @(posedge slow) {taken, turn} <= {reset ? Width'(0) : word, !turn};

  logic [2*Width-2:0] queue = '0;
  logic seen = 1'b0;
  always @(posedge fast or negedge fast)
    if (fast || BothEdges) begin
      seen  <= turn;
      queue <= seen != turn ? {taken, queue[Width-1:1]} : queue >> 1;
    end
  assign out = queue[0] && !reset;
endmodule
