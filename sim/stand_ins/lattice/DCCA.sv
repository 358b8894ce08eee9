// Lattice clock buffer with an enable, which acts while the clock is low.
`timescale 1ps / 1ps
module DCCA (
    input CLKI,
    input tri1 CE,
    output CLKO
);
  wire open;
  panelsim_latch latch (.open(!CLKI), .d(CE), .q(open));
  assign CLKO = CLKI && open;
endmodule
