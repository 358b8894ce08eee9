// Converts VHDL to Verilog: prepares a copy of it, has GHDL synthesise that, and mends the result.
#pragma once

#include "verilator/toolchain.hpp"
#include "vhdl/ghdl_repair.hpp"

namespace psim {

struct Conversion {
  RepairedVerilog verilog;
  /// What GHDL said.
  std::string log;
  /// The entities in it that were left out.
  std::vector<std::string> stubs;
};

/// Asks the cache first, unless the VHDL may read files. Throws ConversionError if it does not convert, and
/// BuildError if an assertion on its generics fails.
Conversion convert_vhdl(const VhdlDesign& design, const BuildCache& cache, const Toolchain& tools);

}  // namespace psim
