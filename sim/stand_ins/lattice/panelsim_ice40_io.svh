// The body of SB_IO and SB_GB_IO.
always @(posedge LATCH_INPUT_VALUE)
  if (PIN_TYPE[1] && LATCH_INPUT_VALUE) $fatal(1, "SB_IO's stand-in does not model a latched input; hold LATCH_INPUT_VALUE low");

// CLOCK_ENABLE is taken at a clock's first edge, and holds for its second.
logic in_first = 1'b0, in_second = 1'b0, in_cycle = 1'b0;
always @(posedge INPUT_CLK or negedge INPUT_CLK)
  if (INPUT_CLK != NEG_TRIGGER) begin
    in_cycle <= CLOCK_ENABLE;
    if (CLOCK_ENABLE) in_first <= PACKAGE_PIN;
  end else if (in_cycle) begin
    in_second <= PACKAGE_PIN;
  end
assign D_IN_0 = PIN_TYPE[0] ? PACKAGE_PIN : in_first;
assign D_IN_1 = in_second;

// The clock chooses between the two registers even while they are not enabled.
logic first = 1'b0, second = 1'b0, enabled = 1'b0, out_cycle = 1'b0, second_half = 1'b0;
always @(posedge OUTPUT_CLK or negedge OUTPUT_CLK) begin
  second_half <= OUTPUT_CLK == NEG_TRIGGER;
  if (OUTPUT_CLK != NEG_TRIGGER) begin
    out_cycle <= CLOCK_ENABLE;
    if (CLOCK_ENABLE) {first, enabled} <= {D_OUT_0, OUTPUT_ENABLE};
  end else if (out_cycle) begin
    second <= D_OUT_1;
  end
end
wire out = PIN_TYPE[3:2] == 2'b00 ? (second_half ? second : first) : PIN_TYPE[3:2] == 2'b10 ? D_OUT_0 : first ^ PIN_TYPE[3];

if (PIN_TYPE[5:4] == 2'b01) begin : g_output
  assign PACKAGE_PIN = out;
end else if (PIN_TYPE[5]) begin : g_tristate
  assign PACKAGE_PIN = (PIN_TYPE[4] ? enabled : OUTPUT_ENABLE) ? out : 1'bz;
end
if (PULLUP && PIN_TYPE[5:4] != 2'b01) begin : g_pull_up
  pullup (PACKAGE_PIN);
end
