// Converts VHDL to Verilog: prepares a copy of it, has GHDL synthesise that, and mends the result.
#pragma once

#include "verilator/toolchain.hpp"
#include "vhdl/ghdl_repair.hpp"

namespace psim {

struct Conversion {
  RepairedVerilog verilog;
  /// What GHDL said.
  std::string log;
};

/// Asks the cache first, unless the VHDL may read files. Throws ConversionError if GHDL may still simulate the design,
/// and BuildError if it cannot or if an assertion on its generics fails. `version` is ghdl_version().
Conversion convert_vhdl(const VhdlDesign& design, const std::string& version, const BuildCache& cache,
                        const Toolchain& tools);

}  // namespace psim
