// Divides a clock by Edges / 2. It counts both edges, so that it can divide by 3.5, and is high for High of them.
`timescale 1ps / 1ps
module panelsim_divider #(
    parameter int Edges = 4,
    parameter int High = 2
) (
    input source, clear,
    output logic out
);
  logic [3:0] count = '0;
  initial out = 1'b0;
  always @(posedge source or negedge source or posedge clear)
    if (clear) begin
      {count, out} <= '0;
    end else if (count != 0 || source || Edges % 2 == 1) begin
      count <= count == Edges - 1 ? '0 : count + 1'b1;
      out   <= count < High;
    end
endmodule
