// Intel clock buffer. It chooses among its inputs at once, and its enable acts while the clock is low.
`timescale 1ps / 1ps
module altclkctrl #(
    parameter clock_type = "AUTO", intended_device_family = "", ena_register_mode = "falling edge",
    parameter implement_in_les = "OFF", number_of_clocks = 4, use_glitch_free_switch_over_implementation = "OFF",
    parameter width_clkselect = 2, lpm_hint = "", lpm_type = "altclkctrl"
) (
    input [width_clkselect-1:0] clkselect,
    input tri1 ena,
    input [number_of_clocks-1:0] inclk,
    output outclk
);
  `include "panelsim_settings.svh"
  localparam bit AtOnce = `PANELSIM_IS(ena_register_mode, "NONE");
  localparam logic [255:0] Mode = `PANELSIM_TEXT(ena_register_mode);
  if (Mode == "DOUBLE REGISTER" || `PANELSIM_IS(use_glitch_free_switch_over_implementation, "ON")) begin : g_delayed
    $error("panelsim: the stand-in does not model a double register on the enable, or glitch-free switching");
  end

  wire clock = 1'(inclk >> clkselect), open;
  panelsim_latch latch (.open(!clock || AtOnce), .d(ena || Mode == "ALWAYS ENABLED"), .q(open));
  assign outclk = clock && open;
endmodule
