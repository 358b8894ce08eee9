// The body of the SB_PLL40 stand-ins: with simple feedback, out = in x (DIVF + 1) / (DIVR + 1) / 2^DIVQ. Each first
// declares the net `reference`, and then gives each of its outputs with PANELSIM_ICE40_OUTPUT.
`include "panelsim_settings.svh"

// The limits are the options and the widths of fields that nextpnr's packer and bitstream writer have.
`PANELSIM_OPTION(FEEDBACK_PATH, "SIMPLE, DELAY, PHASE_AND_DELAY, EXTERNAL")
`PANELSIM_OPTION(DELAY_ADJUSTMENT_MODE_FEEDBACK, "FIXED, DYNAMIC")
`PANELSIM_OPTION(DELAY_ADJUSTMENT_MODE_RELATIVE, "FIXED, DYNAMIC")
`PANELSIM_WHOLE(DIVR, 0, 15)
`PANELSIM_WHOLE(DIVF, 0, 127)
`PANELSIM_WHOLE(DIVQ, 0, 7)
`PANELSIM_WHOLE(FILTER_RANGE, 0, 7)
`PANELSIM_WHOLE(FDA_FEEDBACK, 0, 15)
`PANELSIM_WHOLE(FDA_RELATIVE, 0, 15)
`PANELSIM_WHOLE(SHIFTREG_DIV_MODE, 0, 3)

if (`PANELSIM_IS(FEEDBACK_PATH, "PHASE_AND_DELAY, EXTERNAL")) begin : g_feedback_path
  $error("panelsim: the stand-in does not model a FEEDBACK_PATH other than SIMPLE and DELAY");
end
if (FDA_FEEDBACK != 0 || FDA_RELATIVE != 0 || `PANELSIM_IS(DELAY_ADJUSTMENT_MODE_FEEDBACK, "DYNAMIC") ||
    `PANELSIM_IS(DELAY_ADJUSTMENT_MODE_RELATIVE, "DYNAMIC")) begin : g_fine_delay
  $warning("the stand-in leaves out the fine delays (FDA_*); give them as 'delays' in the bench if they matter");
end
localparam real Ratio = (DIVF + 1.0) / (DIVR + 1.0) / (`PANELSIM_IS(FEEDBACK_PATH, "SIMPLE") ? 2.0 ** DIVQ : 1.0);

int pll;
wire running;
panelsim_pll core (.source(reference), .reset(!RESETB), .id(pll), .running, .locked(LOCK));
assign SDO = 1'b0;

`define PANELSIM_ICE40_OUTPUT(block, choice, gate, to_core, to_global) \
  `PANELSIM_OPTION(choice, "GENCLK, GENCLK_HALF, SHIFTREG_0deg, SHIFTREG_90deg") \
  if (`PANELSIM_IS(choice, "SHIFTREG_0deg, SHIFTREG_90deg")) begin : block``_shifted \
    $error("panelsim: the stand-in does not model a PLLOUT_SELECT other than GENCLK and GENCLK_HALF"); \
  end else begin : block \
    localparam real Share = `PANELSIM_IS(choice, "GENCLK_HALF") ? 0.5 : 1.0; \
    wire generated; \
    panelsim_pll_output counter (.pll, .running, .ratio(Ratio * Share), .phase(0.0), .duty(0.5), .out(generated)); \
    assign to_core = BYPASS ? reference : generated; \
    assign to_global = to_core; \
    always @(posedge LATCHINPUTVALUE) \
      if (gate != 0 && LATCHINPUTVALUE) \
        $fatal(1, "SB_PLL40's stand-in does not model ENABLE_ICEGATE; hold LATCHINPUTVALUE low"); \
  end
