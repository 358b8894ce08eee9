// Lattice iCE40 driver of three LEDs. A pin is low while it sinks current, and else high, as its LED pulls it.
`timescale 1ps / 1ps
module SB_RGBA_DRV #(
    parameter CURRENT_MODE = "0b0", RGB0_CURRENT = "0b000000", RGB1_CURRENT = "0b000000", RGB2_CURRENT = "0b000000"
) (
    input CURREN, RGBLEDEN, RGB0PWM, RGB1PWM, RGB2PWM,
    output RGB0, RGB1, RGB2
);
  `include "panelsim_settings.svh"
  localparam bit [2:0] Off = {
    `PANELSIM_IS(RGB2_CURRENT, "0b000000"), `PANELSIM_IS(RGB1_CURRENT, "0b000000"), `PANELSIM_IS(RGB0_CURRENT, "0b000000")
  };
  assign {RGB2, RGB1, RGB0} = CURREN && RGBLEDEN ? ~{RGB2PWM, RGB1PWM, RGB0PWM} | Off : '1;
endmodule
