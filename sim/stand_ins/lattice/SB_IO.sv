// Lattice iCE40 I/O cell. PIN_TYPE is {enable, output, input}, two bits each.
`timescale 1ps / 1ps
module SB_IO #(
    parameter [5:0] PIN_TYPE = 6'b000000,
    parameter PULLUP = 1'b0, NEG_TRIGGER = 1'b0, IO_STANDARD = "SB_LVCMOS"
) (
    input LATCH_INPUT_VALUE, INPUT_CLK, OUTPUT_CLK, OUTPUT_ENABLE, D_OUT_0, D_OUT_1,
    input tri1 CLOCK_ENABLE,
    output D_IN_0, D_IN_1,
    inout PACKAGE_PIN
);
  always @(posedge LATCH_INPUT_VALUE)
    if (PIN_TYPE[1] && LATCH_INPUT_VALUE) $fatal(1, "SB_IO's stand-in does not model a latched input; hold LATCH_INPUT_VALUE low");
  wire in_clock = INPUT_CLK ^ NEG_TRIGGER;
  wire out_clock = OUTPUT_CLK ^ NEG_TRIGGER;

  logic in_first = 1'b0, in_second = 1'b0;
  always @(posedge in_clock) if (CLOCK_ENABLE) in_first <= PACKAGE_PIN;
  always @(negedge in_clock) if (CLOCK_ENABLE) in_second <= PACKAGE_PIN;
  assign D_IN_0 = PIN_TYPE[0] ? PACKAGE_PIN : in_first;
  assign D_IN_1 = in_second;

  logic registered = 1'b0, enabled = 1'b0;
  always @(posedge out_clock) if (CLOCK_ENABLE) {registered, enabled} <= {D_OUT_0, OUTPUT_ENABLE};
  wire both_edges;
  panelsim_ddr #(.Together(1'b0)) ddr (
      .clock(out_clock), .enable(CLOCK_ENABLE), .clear(1'b0), .preset(1'b0), .first(D_OUT_0), .second(D_OUT_1), .out(both_edges)
  );
  wire out = PIN_TYPE[3:2] == 2'b00 ? both_edges : PIN_TYPE[3:2] == 2'b10 ? D_OUT_0 : registered ^ PIN_TYPE[3];

  if (PIN_TYPE[5:4] == 2'b01) begin : g_output
    assign PACKAGE_PIN = out;
  end else if (PIN_TYPE[5]) begin : g_tristate
    assign PACKAGE_PIN = (PIN_TYPE[4] ? enabled : OUTPUT_ENABLE) ? out : 1'bz;
  end
endmodule
