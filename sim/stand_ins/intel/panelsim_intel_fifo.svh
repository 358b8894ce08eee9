// What Intel's FIFOs share. The options are those of its models in altera_mf.v.
`include "panelsim_intel_memory.svh"
`PANELSIM_NUMBER(lpm_width, lpm_width >= 1, "1 or more")
`PANELSIM_WHOLE(lpm_widthu, 1, 30)
`PANELSIM_OPTION(lpm_showahead, "ON, OFF")
`PANELSIM_OPTION(overflow_checking, "ON, OFF")
`PANELSIM_OPTION(underflow_checking, "ON, OFF")
localparam bit ShowAhead = `PANELSIM_IS(lpm_showahead, "ON"), InBlockRam = !`PANELSIM_IS(use_eab, "OFF");

// The stand-in goes on as if the checks were on, but the real FIFO loses count.
wire write_clock, read_clock, overflows, underflows;
if (`PANELSIM_IS(overflow_checking, "OFF")) begin : panelsim_overflow
  panelsim_intel_warning #("the FIFO was written when full, which corrupts it, since overflow_checking is OFF")
      warning (write_clock, overflows);
end
if (`PANELSIM_IS(underflow_checking, "OFF")) begin : panelsim_underflow
  panelsim_intel_warning #("the FIFO was read when empty, which corrupts it, since underflow_checking is OFF")
      warning (read_clock, underflows);
end
assign eccstatus = '0;
