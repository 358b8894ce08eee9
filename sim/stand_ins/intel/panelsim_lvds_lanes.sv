// The serialisers of altlvds_tx. Each takes its share of `words` at a rising edge of `slow`, and sends the highest bit
// first. With `Paired` a word is taken at both edges.
`timescale 1ps / 1ps
module panelsim_lvds_lanes #(
    parameter int Lanes = 1, Width = 7,
    parameter bit BothEdges = 1'b1,
    parameter bit Paired = 1'b0
) (
    input fast, slow, reset,
    input [Lanes*Width-1:0] words,
    output [Lanes-1:0] out
);
  for (genvar n = 0; n < Lanes; n++) begin : g_lane
    wire [Width-1:0] word;
    for (genvar b = 0; b < Width; b++) begin : g_bit
      assign word[b] = words[(n+1)*Width-1-b];
    end
    if (Paired) begin : g_paired
      logic [Width-1:0] earlier = '0;
      always @(posedge slow) earlier <= word;
      panelsim_serialiser #(.Width(2 * Width), .BothEdges(BothEdges)) serialiser (
          .fast, .slow(!slow), .reset, .word({word, earlier}), .out(out[n])
      );
    end else begin : g_single
      panelsim_serialiser #(.Width(Width), .BothEdges(BothEdges)) serialiser (.fast, .slow, .reset, .word, .out(out[n]));
    end
  end
endmodule
