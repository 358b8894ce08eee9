// Lattice multiplexer of eight inputs.
`timescale 1ps / 1ps
module MUX81 (
    input D0, D1, D2, D3, D4, D5, D6, D7, SD1, SD2, SD3,
    output Z
);
  wire [7:0] inputs = {D7, D6, D5, D4, D3, D2, D1, D0};
  assign Z = inputs[{SD3, SD2, SD1}];
endmodule
