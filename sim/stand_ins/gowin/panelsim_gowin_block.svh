// What Gowin's block memories share. Each gives it `Byte`, which is 8 or 9.
`include "panelsim_settings.svh"
// The limits here and in each memory are those of Gowin's simulation library, prim_sim.v.
`PANELSIM_OPTION(RESET_MODE, "SYNC, ASYNC")
localparam bit Asynchronous = `PANELSIM_IS(RESET_MODE, "ASYNC");

typedef logic [32*Byte-1:0] row_t;
localparam logic [2048*Byte-1:0] Init = {
  row_t'(INIT_RAM_3F), row_t'(INIT_RAM_3E), row_t'(INIT_RAM_3D), row_t'(INIT_RAM_3C), row_t'(INIT_RAM_3B),
  row_t'(INIT_RAM_3A), row_t'(INIT_RAM_39), row_t'(INIT_RAM_38), row_t'(INIT_RAM_37), row_t'(INIT_RAM_36),
  row_t'(INIT_RAM_35), row_t'(INIT_RAM_34), row_t'(INIT_RAM_33), row_t'(INIT_RAM_32), row_t'(INIT_RAM_31),
  row_t'(INIT_RAM_30), row_t'(INIT_RAM_2F), row_t'(INIT_RAM_2E), row_t'(INIT_RAM_2D), row_t'(INIT_RAM_2C),
  row_t'(INIT_RAM_2B), row_t'(INIT_RAM_2A), row_t'(INIT_RAM_29), row_t'(INIT_RAM_28), row_t'(INIT_RAM_27),
  row_t'(INIT_RAM_26), row_t'(INIT_RAM_25), row_t'(INIT_RAM_24), row_t'(INIT_RAM_23), row_t'(INIT_RAM_22),
  row_t'(INIT_RAM_21), row_t'(INIT_RAM_20), row_t'(INIT_RAM_1F), row_t'(INIT_RAM_1E), row_t'(INIT_RAM_1D),
  row_t'(INIT_RAM_1C), row_t'(INIT_RAM_1B), row_t'(INIT_RAM_1A), row_t'(INIT_RAM_19), row_t'(INIT_RAM_18),
  row_t'(INIT_RAM_17), row_t'(INIT_RAM_16), row_t'(INIT_RAM_15), row_t'(INIT_RAM_14), row_t'(INIT_RAM_13),
  row_t'(INIT_RAM_12), row_t'(INIT_RAM_11), row_t'(INIT_RAM_10), row_t'(INIT_RAM_0F), row_t'(INIT_RAM_0E),
  row_t'(INIT_RAM_0D), row_t'(INIT_RAM_0C), row_t'(INIT_RAM_0B), row_t'(INIT_RAM_0A), row_t'(INIT_RAM_09),
  row_t'(INIT_RAM_08), row_t'(INIT_RAM_07), row_t'(INIT_RAM_06), row_t'(INIT_RAM_05), row_t'(INIT_RAM_04),
  row_t'(INIT_RAM_03), row_t'(INIT_RAM_02), row_t'(INIT_RAM_01), row_t'(INIT_RAM_00)
};
