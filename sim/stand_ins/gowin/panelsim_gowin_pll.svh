// The body of rPLL, PLL and PLLVR, each of which first declares its reset as `stopped`.
`include "panelsim_settings.svh"

// Phase and duty are in sixteenths of a cycle, spelled as four binary digits. Anything else gives 16 or more.
function automatic int sixteenths(logic [255:0] text);
  if ((text & ~256'h01010101) == "0000") return {text[24], text[16], text[8], text[0]};
  // Yosys takes a number as the same thing.
  if (text >= "0" && text <= "9") return text - "0";
  return text >= "10" && text <= "15" ? 10 + text - "10" : 16;
endfunction
localparam int Late = sixteenths(`PANELSIM_TEXT(PSDA_SEL));
localparam int High = sixteenths(`PANELSIM_TEXT(DUTYDA_SEL));

// The limits are those of Gowin's simulation library, prim_sim.v.
`PANELSIM_WHOLE(IDIV_SEL, 0, 63)
`PANELSIM_WHOLE(FBDIV_SEL, 0, 63)
`PANELSIM_AMONG(ODIV_SEL, "2, 4, 8, 16, 32, 48, 64, 80, 96, 112, 128")
`PANELSIM_WORD(PSDA_SEL, Late < 16, "0000 to 1111")
`PANELSIM_WORD(DUTYDA_SEL, High < 16, "0000 to 1111")
`PANELSIM_AMONG(CLKOUT_DLY_STEP, "0, 1, 2, 4")
`PANELSIM_AMONG(CLKOUTP_DLY_STEP, "0, 1, 2")
`PANELSIM_OPTION(CLKFB_SEL, "internal, external")
`PANELSIM_OPTION(CLKOUTD_SRC, "CLKOUT, CLKOUTP")
`PANELSIM_OPTION(CLKOUTD3_SRC, "CLKOUT, CLKOUTP")
`PANELSIM_FLAG(DYN_IDIV_SEL)
`PANELSIM_FLAG(DYN_FBDIV_SEL)
`PANELSIM_FLAG(DYN_ODIV_SEL)
`PANELSIM_FLAG(DYN_DA_EN)
`PANELSIM_FLAG(CLKOUT_BYPASS)
`PANELSIM_FLAG(CLKOUTP_BYPASS)
`PANELSIM_FLAG(CLKOUTD_BYPASS)
// Designs that do not use CLKOUTD give 1, as one of Apicula's examples does. It is no divider, so CLKOUTD stays low.
`PANELSIM_NUMBER(DYN_SDIV_SEL, DYN_SDIV_SEL == 1 || stepped(DYN_SDIV_SEL, 2, 128, 2), "even numbers from 2 to 128")
if (DYN_SDIV_SEL == 1) begin : g_dyn_sdiv_sel
  $warning("DYN_SDIV_SEL is 1, which is no divider, so CLKOUTD stays low");
end

if (`PANELSIM_TRUE(DYN_IDIV_SEL) || `PANELSIM_TRUE(DYN_FBDIV_SEL)) begin : g_dynamic_dividers
  $error("panelsim: the stand-in does not model dividers that change at run time (DYN_IDIV_SEL, DYN_FBDIV_SEL)");
end
if (`PANELSIM_IS(CLKFB_SEL, "external")) begin : g_clkfb_sel
  $error("panelsim: the stand-in does not model external feedback (CLKFB_SEL)");
end
if (`PANELSIM_TRUE(CLKOUT_BYPASS) || `PANELSIM_TRUE(CLKOUTP_BYPASS) || `PANELSIM_TRUE(CLKOUTD_BYPASS)) begin : g_bypass
  $error("panelsim: the stand-in does not model a bypassed output (CLKOUT_BYPASS and the like)");
end
if (CLKOUT_DLY_STEP != 0 || CLKOUTP_DLY_STEP != 0) begin : g_fine_delay
  $warning("the stand-in leaves out the fine delay (DLY_STEP); give it as 'delays' in the bench if it matters");
end

localparam real Ratio = (FBDIV_SEL + 1.0) / (IDIV_SEL + 1.0);
localparam bit Dynamic = `PANELSIM_TRUE(DYN_DA_EN);
localparam bit ShiftedD = `PANELSIM_IS(CLKOUTD_SRC, "CLKOUTP");
localparam bit ShiftedD3 = `PANELSIM_IS(CLKOUTD3_SRC, "CLKOUTP");
wire [3:0] late = Dynamic ? PSDA : Late;
wire [3:0] high = Dynamic ? DUTYDA - PSDA : High;

int pll;
wire running;
panelsim_pll core (.source(CLKIN), .reset(stopped), .id(pll), .running, .locked(LOCK));
panelsim_pll_output out0 (.pll, .running, .ratio(Ratio), .phase(0.0), .duty(0.5), .out(CLKOUT));
panelsim_pll_output outp (
    .pll, .running, .out(CLKOUTP), .ratio(Ratio), .phase(late / 16.0), .duty(high == 0 ? 0.5 : high / 16.0)
);
panelsim_pll_output outd (
    .pll, .running(running && DYN_SDIV_SEL != 1), .out(CLKOUTD), .ratio(Ratio / DYN_SDIV_SEL), .duty(0.5),
    .phase(ShiftedD ? late / 16.0 / DYN_SDIV_SEL : 0.0)
);
panelsim_pll_output outd3 (
    .pll, .running, .out(CLKOUTD3), .ratio(Ratio / 3), .duty(0.5), .phase(ShiftedD3 ? late / 48.0 : 0.0)
);
