// Two bits of a Lattice ECP5 carry chain. Each passes its carry on where its table is 1, and else one of the first four
// entries.
`timescale 1ps / 1ps
module CCU2C #(
    parameter [15:0] INIT0 = '0,
    parameter [15:0] INIT1 = '0,
    parameter INJECT1_0 = "YES", INJECT1_1 = "YES"
) (
    input CIN, A0, B0, C0, D0, A1, B1, C1, D1,
    output S0, S1, COUT
);
  `include "panelsim_settings.svh"
  // These are the values that Yosys's model tells apart.
  `PANELSIM_OPTION(INJECT1_0, "YES, NO")
  `PANELSIM_OPTION(INJECT1_1, "YES, NO")

  localparam bit [1:0] Adds = {`PANELSIM_IS(INJECT1_1, "NO"), `PANELSIM_IS(INJECT1_0, "NO")};
  wire [1:0] passes = {INIT1[{D1, C1, B1, A1}], INIT0[{D0, C0, B0, A0}]};
  wire [1:0] own = {INIT1[{2'b0, B1, A1}], INIT0[{2'b0, B0, A0}]} & Adds;
  wire between = passes[0] ? CIN : own[0];
  assign {S1, S0} = passes ^ ({between, CIN} & Adds);
  assign COUT = passes[1] ? between : own[1];
endmodule
