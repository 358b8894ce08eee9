// The part that all PLL stand-ins share. It tells the harness of the reference's edges until that has measured it.
// Lock takes eight more cycles, which is far quicker than any real PLL.
`timescale 1ps / 1ps
module panelsim_pll (
    input source,
    input reset,
    output int id,
    output logic running,
    output logic locked
);
`ifdef PANELSIM_PROBE
  assign id = 0;
  wire measured = 1'b1;
`else
  import "DPI-C" function int panelsim_new_pll();
  import "DPI-C" function int panelsim_pll_reference(input int pll);
  initial id = panelsim_new_pll();
  logic measured = 1'b0;
  always @(posedge source) if (!measured) measured <= panelsim_pll_reference(id) != 0;
`endif

  logic [3:0] cycles = '0;
  always @(posedge source or posedge reset)
    if (reset) cycles <= '0;
    else if (measured && !locked) cycles <= cycles + 1'b1;
  assign running = cycles != 0;
  assign locked  = cycles[3];
endmodule
