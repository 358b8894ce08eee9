// Xilinx regional clock buffer. As in Xilinx's own model, an odd divider is low for a cycle longer than it is high.
`timescale 1ps / 1ps
module BUFR #(
    parameter BUFR_DIVIDE = "BYPASS", SIM_DEVICE = "7SERIES"
) (
    output O,
    input tri1 CE,
    input CLR, I
);
  `include "panelsim_settings.svh"
  // The limits are those of Xilinx's model, unisims/BUFR.v.
  `PANELSIM_OPTION(BUFR_DIVIDE, "BYPASS, 1, 2, 3, 4, 5, 6, 7, 8")

  if (`PANELSIM_IS(BUFR_DIVIDE, "BYPASS")) begin : g_bypass
    assign O = I;
  end else begin : g_divide
    localparam int Divide = 4'(`PANELSIM_TEXT(BUFR_DIVIDE));
    panelsim_divider #(.Edges(2 * Divide), .High(Divide == 1 ? 1 : Divide / 2 * 2)) divider (
        .source(I & CE), .clear(CLR), .out(O)
    );
  end
endmodule
