// Intel flip-flop with an asynchronous clear and preset, both active low.
`timescale 1ps / 1ps
module dff (
    input d, clk,
    input tri1 clrn, prn,
    output q
);
  panelsim_flip_flop #(.Asynchronous(1'b1)) register (
      .clock(clk), .enable(1'b1), .clear(!clrn), .preset(!prn), .d(d), .q(q)
  );
endmodule
