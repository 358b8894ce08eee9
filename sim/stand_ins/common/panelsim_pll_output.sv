// One output of a PLL, whose edges the harness drives. An output that nothing uses costs none if the generated code
// proves that: sim/verilator/derived_clocks.cpp looks for the select by `index`.
`timescale 1ps / 1ps
module panelsim_pll_output (
    input int pll,
    input running,
    input real ratio,  // of its rate to the reference's
    input real phase,  // as a share of its cycle
    input real duty,
    output out
);
`ifdef PANELSIM_PROBE
  wire free_running = 1'b0;
`else
  import "DPI-C" pure function int panelsim_pll_clock(input int of, input real rate, input real late, input real high);
  wire [4:0] index = 5'(panelsim_pll_clock(pll, ratio, phase, duty));
  wire free_running = panelsim_top.derived[index];
`endif

  // Starting and stopping while it is low leaves no short pulse.
  logic open = 1'b0;
  always @(negedge free_running) open <= running;
  assign out = free_running & open;
endmodule
