// Intel PLL: clk[n] = inclk[0] x clkn_multiply_by / clkn_divide_by, shifted by picoseconds.
`timescale 1ps / 1ps
module altpll #(
    parameter inclk0_input_frequency = 20000, inclk1_input_frequency = 0, width_clock = 6, width_phasecounterselect = 4,
    parameter clk0_multiply_by = 1, clk0_divide_by = 1, clk0_duty_cycle = 50, clk0_phase_shift = "0",
    parameter clk1_multiply_by = 1, clk1_divide_by = 1, clk1_duty_cycle = 50, clk1_phase_shift = "0",
    parameter clk2_multiply_by = 1, clk2_divide_by = 1, clk2_duty_cycle = 50, clk2_phase_shift = "0",
    parameter clk3_multiply_by = 1, clk3_divide_by = 1, clk3_duty_cycle = 50, clk3_phase_shift = "0",
    parameter clk4_multiply_by = 1, clk4_divide_by = 1, clk4_duty_cycle = 50, clk4_phase_shift = "0",
    parameter clk5_multiply_by = 1, clk5_divide_by = 1, clk5_duty_cycle = 50, clk5_phase_shift = "0",
    parameter operation_mode = "NORMAL", pll_type = "AUTO", bandwidth_type = "AUTO", bandwidth = 0, compensate_clock = "CLK0",
    parameter intended_device_family = "", lpm_hint = "", lpm_type = "altpll", self_reset_on_loss_lock = "OFF",
    parameter gate_lock_signal = "NO", gate_lock_counter = 0, invalid_lock_multiplier = 5, valid_lock_multiplier = 1,
    parameter spread_frequency = 0, down_spread = "0", using_fbmimicbidir_port = "OFF", scan_chain_mif_file = "",
    parameter clk0_time_delay = "0", clk1_time_delay = "0", clk2_time_delay = "0", clk3_time_delay = "0", clk4_time_delay = "0",
    parameter clk5_time_delay = "0",
    parameter primary_clock = "inclk0", switch_over_type = "AUTO", self_reset_on_gated_loss_lock = "OFF",
    parameter feedback_source = "EXTCLK0", scan_chain = "LONG", vco_frequency_control = "AUTO", vco_phase_shift_step = 0,
    parameter port_activeclock = "", port_areset = "", port_clkbad0 = "", port_clkbad1 = "", port_clkloss = "",
    parameter port_clkswitch = "", port_configupdate = "", port_fbin = "", port_fbout = "", port_inclk0 = "",
    parameter port_inclk1 = "", port_locked = "", port_pfdena = "", port_phasecounterselect = "",
    parameter port_phasedone = "", port_phasestep = "", port_phaseupdown = "", port_pllena = "", port_scanaclr = "",
    parameter port_scanclk = "", port_scanclkena = "", port_scandata = "", port_scandataout = "",
    parameter port_scandone = "", port_scanread = "", port_scanwrite = "", port_enable0 = "", port_enable1 = "",
    parameter port_sclkout0 = "", port_sclkout1 = "", port_vcooverrange = "", port_vcounderrange = "",
    parameter port_clk0 = "", port_clk1 = "", port_clk2 = "", port_clk3 = "", port_clk4 = "", port_clk5 = "",
    parameter port_clk6 = "", port_clk7 = "", port_clk8 = "", port_clk9 = "", port_clkena0 = "", port_clkena1 = "",
    parameter port_clkena2 = "", port_clkena3 = "", port_clkena4 = "", port_clkena5 = "", port_extclk0 = "",
    parameter port_extclk1 = "", port_extclk2 = "", port_extclk3 = "", port_extclkena0 = "", port_extclkena1 = "",
    parameter port_extclkena2 = "", port_extclkena3 = ""
) (
    input [1:0] inclk,
    input fbin,
    input tri1 pllena,
    input clkswitch, areset, pfdena,
    input tri1 [5:0] clkena,
    input [3:0] extclkena,
    input scanclk, scanaclr, scanclkena, scanread, scanwrite, scandata,
    input [width_phasecounterselect-1:0] phasecounterselect,
    input phaseupdown, phasestep, configupdate, fbmimicbidir,
    output [width_clock-1:0] clk,
    output [3:0] extclk,
    output [1:0] clkbad,
    output enable0, enable1, activeclock, clkloss, locked, scandataout, scandone, sclkout0, sclkout1, phasedone,
    output vcooverrange, vcounderrange, fbout, fref, icdrclk
);
  `include "panelsim_settings.svh"
  // The limits are those of Intel's model in altera_mf.v. A clock must also have a period, and be both high and low in it.
  `PANELSIM_OPTION(primary_clock, "inclk0, inclk1")
  `PANELSIM_NUMBER(inclk0_input_frequency, inclk0_input_frequency >= 1, "1 or more")
  `PANELSIM_NUMBER(clk0_multiply_by, stepped(clk0_multiply_by, 1, 2.0 ** 31, 1), "whole numbers from 1")
  `PANELSIM_NUMBER(clk0_divide_by, stepped(clk0_divide_by, 1, 2.0 ** 31, 1), "whole numbers from 1")
  `PANELSIM_RANGE(clk0_duty_cycle, 1, 99)
  `PANELSIM_NUMBER(clk1_multiply_by, stepped(clk1_multiply_by, 1, 2.0 ** 31, 1), "whole numbers from 1")
  `PANELSIM_NUMBER(clk1_divide_by, stepped(clk1_divide_by, 1, 2.0 ** 31, 1), "whole numbers from 1")
  `PANELSIM_RANGE(clk1_duty_cycle, 1, 99)
  `PANELSIM_NUMBER(clk2_multiply_by, stepped(clk2_multiply_by, 1, 2.0 ** 31, 1), "whole numbers from 1")
  `PANELSIM_NUMBER(clk2_divide_by, stepped(clk2_divide_by, 1, 2.0 ** 31, 1), "whole numbers from 1")
  `PANELSIM_RANGE(clk2_duty_cycle, 1, 99)
  `PANELSIM_NUMBER(clk3_multiply_by, stepped(clk3_multiply_by, 1, 2.0 ** 31, 1), "whole numbers from 1")
  `PANELSIM_NUMBER(clk3_divide_by, stepped(clk3_divide_by, 1, 2.0 ** 31, 1), "whole numbers from 1")
  `PANELSIM_RANGE(clk3_duty_cycle, 1, 99)
  `PANELSIM_NUMBER(clk4_multiply_by, stepped(clk4_multiply_by, 1, 2.0 ** 31, 1), "whole numbers from 1")
  `PANELSIM_NUMBER(clk4_divide_by, stepped(clk4_divide_by, 1, 2.0 ** 31, 1), "whole numbers from 1")
  `PANELSIM_RANGE(clk4_duty_cycle, 1, 99)
  `PANELSIM_NUMBER(clk5_multiply_by, stepped(clk5_multiply_by, 1, 2.0 ** 31, 1), "whole numbers from 1")
  `PANELSIM_NUMBER(clk5_divide_by, stepped(clk5_divide_by, 1, 2.0 ** 31, 1), "whole numbers from 1")
  `PANELSIM_RANGE(clk5_duty_cycle, 1, 99)

  if (`PANELSIM_IS(port_configupdate, "PORT_USED") || `PANELSIM_IS(port_phasestep, "PORT_USED") ||
      `PANELSIM_IS(port_inclk1, "PORT_USED")) begin : g_dynamic
    $error("panelsim: the stand-in does not model reconfiguration, dynamic phase shift or a second input clock");
  end
  if (`PANELSIM_IS(port_extclk0, "PORT_USED") || `PANELSIM_IS(port_clk6, "PORT_USED")) begin : g_more_outputs
    $error("panelsim: the stand-in does not model outputs other than clk0 to clk5");
  end
  if (!`PANELSIM_IS(clk0_time_delay, "0") || !`PANELSIM_IS(clk1_time_delay, "0") ||
      !`PANELSIM_IS(clk2_time_delay, "0") || !`PANELSIM_IS(clk3_time_delay, "0") ||
      !`PANELSIM_IS(clk4_time_delay, "0") || !`PANELSIM_IS(clk5_time_delay, "0")) begin : g_time_delay
    $error("panelsim: the stand-in does not model clkN_time_delay");
  end
  if (spread_frequency != 0) begin : g_spread_frequency
    $error("panelsim: the stand-in does not model spread spectrum (spread_frequency)");
  end

  localparam int Multiply[6] = '{
      clk0_multiply_by, clk1_multiply_by, clk2_multiply_by, clk3_multiply_by, clk4_multiply_by, clk5_multiply_by
  };
  localparam int Divide[6] = '{
      clk0_divide_by, clk1_divide_by, clk2_divide_by, clk3_divide_by, clk4_divide_by, clk5_divide_by
  };
  localparam int Duty[6] = '{
      clk0_duty_cycle, clk1_duty_cycle, clk2_duty_cycle, clk3_duty_cycle, clk4_duty_cycle, clk5_duty_cycle
  };
  localparam longint Shift[6] = '{
      millionths_in(`PANELSIM_TEXT(clk0_phase_shift)), millionths_in(`PANELSIM_TEXT(clk1_phase_shift)),
      millionths_in(`PANELSIM_TEXT(clk2_phase_shift)), millionths_in(`PANELSIM_TEXT(clk3_phase_shift)),
      millionths_in(`PANELSIM_TEXT(clk4_phase_shift)), millionths_in(`PANELSIM_TEXT(clk5_phase_shift))
  };

  int pll;
  wire running;
  panelsim_pll core (.source(inclk[0]), .reset(areset || !pllena), .id(pll), .running, .locked(locked));
  wire [5:0] clocks;
  for (genvar i = 0; i < 6; i++) begin : g_output
    localparam real Ratio = 1.0 * Multiply[i] / Divide[i];
    panelsim_pll_output counter (
        .pll, .running(running && clkena[i]), .out(clocks[i]), .ratio(Ratio), .duty(Duty[i] / 100.0),
        .phase(Shift[i] / 1e6 * Ratio / inclk0_input_frequency)
    );
  end
  assign clk = clocks;
  assign {extclk, clkbad, activeclock, clkloss, enable0, enable1, fbout, fref, icdrclk, phasedone} = '0;
  assign {scandataout, scandone, sclkout0, sclkout1, vcooverrange, vcounderrange} = '0;
endmodule
