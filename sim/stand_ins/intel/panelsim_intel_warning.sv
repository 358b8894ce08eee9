// Puts a warning in the report at the first edge at which something has `happened`.
`timescale 1ps / 1ps
module panelsim_intel_warning #(
    parameter Text = ""
) (
    input clock, happened
);
  `include "panelsim_memory.svh"
  logic told = 1'b0;
  always @(posedge clock)
    if (happened && !told) begin
      told <= 1'b1;
      panelsim_warn($sformatf("%m"), $sformatf("at %0d ns, %0s", $time / 1000, Text));
    end
endmodule
