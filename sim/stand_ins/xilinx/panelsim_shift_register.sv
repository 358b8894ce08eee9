// The shift register that Xilinx makes of a look-up table. `out` is the bit that `tap` chooses.
`timescale 1ps / 1ps
module panelsim_shift_register #(
    parameter int Length = 16,
    parameter logic [Length-1:0] Init = '0
) (
    input clock, enable, in,
    input [$clog2(Length)-1:0] tap,
    output out, last
);
  logic [Length-1:0] bits = Init;
  always @(posedge clock) if (enable) bits <= {bits[Length-2:0], in};
  assign {out, last} = {bits[tap], bits[Length-1]};
endmodule
