// Lattice ECP5 gate of an edge clock. It follows STOP four falling edges later.
`timescale 1ps / 1ps
module ECLKSYNCB (
    input ECLKI, STOP,
    output ECLKO
);
  panelsim_clock_gate #(.Stages(4)) gate (.source(ECLKI), .enable(!STOP), .out(ECLKO));
endmodule
