// The data or the tristate half of an OSERDES2: a word register, a shift register and the register at the pin. `next`
// is the bit that it would send next, and `chosen` the one that it does.
`timescale 1ps / 1ps
module panelsim_oserdes2_path #(
    parameter bit Bypassed = 1'b0,
    parameter bit ResetValue = 1'b0,
    parameter bit AfterReset = 1'b0
) (
    input fast, other, slow, reset, enable, load, train, shift_in, chosen,
    input [3:0] word, pattern,
    output shift_out, next, out
);
  logic [3:0] taken = '0, bits = '0;
  always @(posedge slow or posedge reset) taken <= reset ? '0 : enable ? word : taken;
  wire [3:0] following = !load ? {shift_in, bits[3:1]} : train ? pattern : Bypassed ? word : taken;

  // The first edge after a reset sends a fixed bit.
  logic q = 1'b0, fresh = 1'b1, first = 1'b0;
  always @(posedge fast or posedge other or posedge reset)
    if (reset) {bits, q, fresh, first} <= {4'b0, ResetValue, 1'b1, AfterReset};
    else if (enable) {bits, q, fresh} <= {following, fresh ? first : chosen, 1'b0};
  assign {shift_out, next, out} = {bits[0], following[0], q};
endmodule
