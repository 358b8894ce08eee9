// What MMCME2_ADV and PLLE2_ADV have beyond their BASE forms: a second reference, inverted pins and the DRP.

// The limits are those of Xilinx's models, unisims/MMCME2_ADV.v and PLLE2_ADV.v.
`PANELSIM_OPTION(COMPENSATION, "ZHOLD, BUF_IN, EXTERNAL, INTERNAL")
`PANELSIM_RANGE(REF_JITTER2, 0, 0.999)
localparam real OtherPeriod = CLKIN2_PERIOD;

always @(posedge DCLK) if (DEN) $fatal(1, "the stand-in does not model reconfiguration through the DRP; hold DEN low");
assign {DO, DRDY} = '0;

wire first = CLKINSEL ^ IS_CLKINSEL_INVERTED;
always @(posedge first or negedge first)
  if ($time > 0) $fatal(1, "the stand-in does not model a change of reference; hold CLKINSEL still");
wire reference = first ? CLKIN1 : CLKIN2;
wire stopped = (RST ^ IS_RST_INVERTED) | (PWRDWN ^ IS_PWRDWN_INVERTED);
