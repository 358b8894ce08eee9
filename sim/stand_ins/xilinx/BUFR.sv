// Xilinx regional clock buffer. As in Xilinx's own model, an odd divider is low for a cycle longer than it is high.
`timescale 1ps / 1ps
module BUFR #(
    parameter BUFR_DIVIDE = "BYPASS", SIM_DEVICE = "7SERIES"
) (
    output O,
    input tri1 CE,
    input CLR, I
);
  if (BUFR_DIVIDE == "BYPASS") begin : g_bypass
    assign O = I;
  end else begin : g_divide
    localparam int Divide = BUFR_DIVIDE - "0";
    if (Divide < 1 || Divide > 8) $error("panelsim: the stand-in does not model this BUFR_DIVIDE");
    panelsim_divider #(.Edges(2 * Divide), .High(Divide == 1 ? 1 : Divide / 2 * 2)) divider (
        .source(I & CE), .clear(CLR), .out(O)
    );
  end
endmodule
