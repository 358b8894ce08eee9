// An on-chip oscillator at its nominal rate, with the period rounded to a picosecond. It stops while it is low.
`timescale 1ps / 1ps
module panelsim_oscillator #(
    parameter real Hertz = 1e6
) (
    input enable,
    output logic out
);
  // Once inlined, its delays would count in the time unit of the module around it.
  /* verilator no_inline_module */
`ifdef PANELSIM_PROBE
  assign out = enable;
`else
  localparam longint Period = longint'(1e12 / Hertz);
  initial out = 1'b0;
  always begin
    #(Period - Period / 2) out = enable;
    #(Period / 2) out = 1'b0;
  end
`endif
endmodule
