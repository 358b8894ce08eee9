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
    input refclk, fbclk, rst,
    output [number_of_clocks-1:0] outclk,
    output fboutclk, locked
);
  `include "panelsim_number.svh"
  localparam logic [255:0] Rate[18] = '{
      256'(output_clock_frequency0), 256'(output_clock_frequency1), 256'(output_clock_frequency2),
      256'(output_clock_frequency3), 256'(output_clock_frequency4), 256'(output_clock_frequency5),
      256'(output_clock_frequency6), 256'(output_clock_frequency7), 256'(output_clock_frequency8),
      256'(output_clock_frequency9), 256'(output_clock_frequency10), 256'(output_clock_frequency11),
      256'(output_clock_frequency12), 256'(output_clock_frequency13), 256'(output_clock_frequency14),
      256'(output_clock_frequency15), 256'(output_clock_frequency16), 256'(output_clock_frequency17)
  };
  localparam logic [255:0] Shift[18] = '{
      256'(phase_shift0), 256'(phase_shift1), 256'(phase_shift2), 256'(phase_shift3), 256'(phase_shift4),
      256'(phase_shift5), 256'(phase_shift6), 256'(phase_shift7), 256'(phase_shift8), 256'(phase_shift9),
      256'(phase_shift10), 256'(phase_shift11), 256'(phase_shift12), 256'(phase_shift13), 256'(phase_shift14),
      256'(phase_shift15), 256'(phase_shift16), 256'(phase_shift17)
  };
  localparam int Duty[18] = '{
      duty_cycle0, duty_cycle1, duty_cycle2, duty_cycle3, duty_cycle4, duty_cycle5, duty_cycle6, duty_cycle7,
      duty_cycle8, duty_cycle9, duty_cycle10, duty_cycle11, duty_cycle12, duty_cycle13, duty_cycle14, duty_cycle15,
      duty_cycle16, duty_cycle17
  };
  localparam longint Reference = millionths_in(reference_clock_frequency);

  int pll;
  wire running;
  panelsim_pll core (.source(refclk), .reset(rst), .id(pll), .running, .locked);
  for (genvar i = 0; i < number_of_clocks; i++) begin : g_output
    if (24'(reference_clock_frequency) != "MHz" || Rate[i][23:0] != "MHz" || Shift[i][15:0] != "ps")
      $error("panelsim: the stand-in does not model units other than MHz for a rate and ps for a shift");
    localparam longint Hertz = millionths_in(Rate[i]);
    localparam longint Late = millionths_in(Shift[i]);
    panelsim_pll_output counter (
        .pll, .running, .out(outclk[i]), .ratio(1.0 * Hertz / Reference), .duty(Duty[i] / 100.0),
        .phase(Late / 1e18 * Hertz)
    );
  end
  assign fboutclk = refclk;
endmodule
