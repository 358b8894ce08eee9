// Intel PLL of the Cyclone V and its kin, of the type "General". Each output has the rate that is asked for.
`timescale 1ps / 1ps
module altera_pll #(
    parameter reference_clock_frequency = "0 MHz", number_of_clocks = 1, fractional_vco_multiplier = "false",
    parameter operation_mode = "direct", pll_type = "General", pll_subtype = "General",
    parameter output_clock_frequency0 = "0 MHz", phase_shift0 = "0 ps", duty_cycle0 = 50,
    parameter output_clock_frequency1 = "0 MHz", phase_shift1 = "0 ps", duty_cycle1 = 50,
    parameter output_clock_frequency2 = "0 MHz", phase_shift2 = "0 ps", duty_cycle2 = 50,
    parameter output_clock_frequency3 = "0 MHz", phase_shift3 = "0 ps", duty_cycle3 = 50,
    parameter output_clock_frequency4 = "0 MHz", phase_shift4 = "0 ps", duty_cycle4 = 50,
    parameter output_clock_frequency5 = "0 MHz", phase_shift5 = "0 ps", duty_cycle5 = 50,
    parameter output_clock_frequency6 = "0 MHz", phase_shift6 = "0 ps", duty_cycle6 = 50,
    parameter output_clock_frequency7 = "0 MHz", phase_shift7 = "0 ps", duty_cycle7 = 50,
    parameter output_clock_frequency8 = "0 MHz", phase_shift8 = "0 ps", duty_cycle8 = 50,
    parameter output_clock_frequency9 = "0 MHz", phase_shift9 = "0 ps", duty_cycle9 = 50,
    parameter output_clock_frequency10 = "0 MHz", phase_shift10 = "0 ps", duty_cycle10 = 50,
    parameter output_clock_frequency11 = "0 MHz", phase_shift11 = "0 ps", duty_cycle11 = 50,
    parameter output_clock_frequency12 = "0 MHz", phase_shift12 = "0 ps", duty_cycle12 = 50,
    parameter output_clock_frequency13 = "0 MHz", phase_shift13 = "0 ps", duty_cycle13 = 50,
    parameter output_clock_frequency14 = "0 MHz", phase_shift14 = "0 ps", duty_cycle14 = 50,
    parameter output_clock_frequency15 = "0 MHz", phase_shift15 = "0 ps", duty_cycle15 = 50,
    parameter output_clock_frequency16 = "0 MHz", phase_shift16 = "0 ps", duty_cycle16 = 50,
    parameter output_clock_frequency17 = "0 MHz", phase_shift17 = "0 ps", duty_cycle17 = 50
) (
    input refclk, refclk1, fbclk, rst, phase_en, updn,
    input [2:0] num_phase_shifts,
    input scanclk,
    input [4:0] cntsel,
    input [63:0] reconfig_to_pll,
    input extswitch, adjpllin, cclk,
    output [number_of_clocks-1:0] outclk,
    output fboutclk, locked, phase_done,
    output [63:0] reconfig_from_pll,
    output activeclk,
    output [1:0] clkbad,
    output [7:0] phout,
    output [1:0] lvds_clk, loaden, extclk_out,
    output [number_of_clocks-1:0] cascade_out,
    inout zdbfbclk
);
  `include "panelsim_settings.svh"
  localparam logic [255:0] Rate[18] = '{
      `PANELSIM_TEXT(output_clock_frequency0), `PANELSIM_TEXT(output_clock_frequency1),
      `PANELSIM_TEXT(output_clock_frequency2), `PANELSIM_TEXT(output_clock_frequency3),
      `PANELSIM_TEXT(output_clock_frequency4), `PANELSIM_TEXT(output_clock_frequency5),
      `PANELSIM_TEXT(output_clock_frequency6), `PANELSIM_TEXT(output_clock_frequency7),
      `PANELSIM_TEXT(output_clock_frequency8), `PANELSIM_TEXT(output_clock_frequency9),
      `PANELSIM_TEXT(output_clock_frequency10), `PANELSIM_TEXT(output_clock_frequency11),
      `PANELSIM_TEXT(output_clock_frequency12), `PANELSIM_TEXT(output_clock_frequency13),
      `PANELSIM_TEXT(output_clock_frequency14), `PANELSIM_TEXT(output_clock_frequency15),
      `PANELSIM_TEXT(output_clock_frequency16), `PANELSIM_TEXT(output_clock_frequency17)
  };
  localparam logic [255:0] Shift[18] = '{
      `PANELSIM_TEXT(phase_shift0), `PANELSIM_TEXT(phase_shift1), `PANELSIM_TEXT(phase_shift2),
      `PANELSIM_TEXT(phase_shift3), `PANELSIM_TEXT(phase_shift4), `PANELSIM_TEXT(phase_shift5),
      `PANELSIM_TEXT(phase_shift6), `PANELSIM_TEXT(phase_shift7), `PANELSIM_TEXT(phase_shift8),
      `PANELSIM_TEXT(phase_shift9), `PANELSIM_TEXT(phase_shift10), `PANELSIM_TEXT(phase_shift11),
      `PANELSIM_TEXT(phase_shift12), `PANELSIM_TEXT(phase_shift13), `PANELSIM_TEXT(phase_shift14),
      `PANELSIM_TEXT(phase_shift15), `PANELSIM_TEXT(phase_shift16), `PANELSIM_TEXT(phase_shift17)
  };
  localparam int Duty[18] = '{
      duty_cycle0, duty_cycle1, duty_cycle2, duty_cycle3, duty_cycle4, duty_cycle5, duty_cycle6, duty_cycle7,
      duty_cycle8, duty_cycle9, duty_cycle10, duty_cycle11, duty_cycle12, duty_cycle13, duty_cycle14, duty_cycle15,
      duty_cycle16, duty_cycle17
  };
  localparam logic [255:0] ReferenceRate = `PANELSIM_TEXT(reference_clock_frequency);
  localparam longint Reference = millionths_in(ReferenceRate);
  // The primitive has parameters for 18 clocks.
  `PANELSIM_WHOLE(number_of_clocks, 1, 18)

  if (!`PANELSIM_IS(pll_subtype, "General")) begin : g_pll_subtype
    $error("panelsim: the stand-in does not model reconfiguration or dynamic phase shift (pll_subtype)");
  end
  always @(posedge extswitch)
    if (extswitch) $fatal(1, "altera_pll's stand-in does not model a change of reference; hold extswitch low");

  int pll;
  wire running;
  panelsim_pll core (.source(refclk), .reset(rst), .id(pll), .running, .locked);
  for (genvar i = 0; i < number_of_clocks && i < 18; i++) begin : g_output
    if (ReferenceRate[23:0] != "MHZ" || Rate[i][23:0] != "MHZ" || Shift[i][15:0] != "PS") begin : g_units
      $error("panelsim: the stand-in does not model units other than MHz for a rate and ps for a shift");
    end
    localparam longint Hertz = millionths_in(Rate[i]);
    localparam longint Late = millionths_in(Shift[i]);
    // A clock must have a reference, and be both high and low.
    `PANELSIM_WORD(reference_clock_frequency, Reference > 0 || Hertz == 0, "rates above 0")
    if (Duty[i] < 1 || Duty[i] > 99) begin : g_duty
      $error("panelsim: duty_cycle%0d is %0d, but the primitive takes only 1 to 99", i, Duty[i]);
    end
    panelsim_pll_output counter (
        .pll, .running, .out(outclk[i]), .ratio(1.0 * Hertz / Reference), .duty(Duty[i] / 100.0),
        .phase(Late / 1e18 * Hertz)
    );
  end
  assign fboutclk = refclk;
  assign {phase_done, reconfig_from_pll, activeclk, clkbad, phout, lvds_clk, loaden, extclk_out, cascade_out} = '0;
endmodule
