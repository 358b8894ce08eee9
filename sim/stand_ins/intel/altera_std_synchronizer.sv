// Intel's chain of registers for a bit that crosses to another clock.
`timescale 1ps / 1ps
module altera_std_synchronizer #(
    parameter depth = 3
) (
    input clk, reset_n, din,
    output dout
);
  logic [depth-1:0] chain = '0;
  always @(posedge clk or negedge reset_n) chain <= reset_n ? depth'({chain, din}) : '0;
  assign dout = chain[depth-1];
endmodule
