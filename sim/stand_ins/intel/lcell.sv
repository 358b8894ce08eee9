// Intel buffer that takes up a logic cell. It has no delay, so a ring oscillator of them would never settle. A cell
// that keeps changing within one instant therefore stops following its input, and says so.
`timescale 1ps / 1ps
/* verilator lint_off UNOPTFLAT */
module lcell (
    input in,
    output logic out
);
  `include "panelsim_memory.svh"
  // More changes than the glitches of any logic without a loop.
  localparam int MostChanges = 16;
  longint instant = 0;
  int changes = 0;
  logic told = 1'b0;
  initial out = 1'b0;
  always_latch
    if (in != out) begin
      changes = $time != instant ? 0 : changes < MostChanges ? changes + 1 : changes;
      instant = $time;
      if (changes < MostChanges) out = in;
      else if (!told) begin
        told = 1'b1;
        panelsim_warn($sformatf("%m"), "this lcell is in a loop that oscillates; it was stopped, so the loop gives no noise");
      end
    end
endmodule
/* verilator lint_on UNOPTFLAT */
