// Verilog that has instances of VHDL entities.
#pragma once

#include "vhdl/conversion.hpp"
#include "vhdl/vhdl.hpp"

namespace psim {

/// Elaborates Verilog, with a conversion of each entity for each set of parameters that Verilator finds it to have.
/// `top` is the conversion that has the top, or null for a Verilog top. GHDL does not run if no entity is used.
ConvertedDesign elaborate_mixed(const DesignSpec& spec, const VhdlLibrary& library, const Conversion* top,
                                const BuildCache& cache, const Toolchain& tools);

}  // namespace psim
