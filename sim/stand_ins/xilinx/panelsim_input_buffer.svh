// The limits that the input buffers share, from Xilinx's models unisims/IBUF.v and IBUFDS.v.
`include "panelsim_settings.svh"
`PANELSIM_OPTION(CAPACITANCE, "DONT_CARE, LOW, NORMAL")
`PANELSIM_FLAG(IBUF_LOW_PWR)
`PANELSIM_OPTION(IBUF_DELAY_VALUE, "0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15, 16")
`PANELSIM_OPTION(IFD_DELAY_VALUE, "AUTO, 0, 1, 2, 3, 4, 5, 6, 7, 8")
