// The setting that most of Lattice's registers have. The stand-in for GSR resets nothing, so it is only checked.
`include "panelsim_settings.svh"
// These are the values that Project Trellis finds Diamond to take. Yosys writes AUTO.
`PANELSIM_OPTION(GSR, "ENABLED, DISABLED, AUTO")
