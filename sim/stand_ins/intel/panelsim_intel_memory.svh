// What Intel's memories and FIFOs share in reading their parameters. Each includes this in its body.
`include "panelsim_settings.svh"

// Refuses a setting that the primitive has, unless `modelled`.
`define PANELSIM_MODELLED(setting, modelled) \
  if (!(modelled)) begin : g_unmodelled_``setting \
    $error("panelsim: the stand-in does not model %0s = \"%0s\"", `"setting`", `PANELSIM_TEXT(setting)); \
  end
// The File of a panelsim_memory, for a parameter that says "UNUSED" if there is none.
`define PANELSIM_FILE(setting) (`PANELSIM_IS(setting, "UNUSED") ? "" : setting)
