// Intel flip-flop with an enable, and an asynchronous clear and preset, both active low.
`timescale 1ps / 1ps
module dffe (
    input d, clk,
    input tri1 ena, clrn, prn,
    output q
);
  panelsim_flip_flop #(.Asynchronous(1'b1)) register (
      .clock(clk), .enable(ena), .clear(!clrn), .preset(!prn), .d(d), .q(q)
  );
endmodule
