#pragma once

#include "verilator/elaborate.hpp"

namespace psim {

/// VHDL that may be sound, but did not become Verilog that Verilator takes.
class ConversionError : public BuildError {
 public:
  using BuildError::BuildError;
};

/// Converts the design's VHDL with GHDL, and elaborates that together with its Verilog sources.
Elaborated elaborate_vhdl(const DesignSpec& design, const BuildCache& cache, const Toolchain& tools);

/// GHDL's options for each dialect to try, the likeliest first.
std::vector<std::vector<std::string>> ghdl_dialects();
/// Prepares `folder` for GHDL to work in, with the vendors' libraries. Returns the dialect's options and those for it.
std::vector<std::string> ghdl_workspace(std::vector<std::string> dialect, const Path& folder);
/// "-gNAME=VALUE" for each parameter.
std::vector<std::string> ghdl_generics(const DesignSpec& design);
/// The components that a log of GHDL says have no entity, in lower case.
std::vector<std::string> unbound_components(const std::string& log);
/// The first error in a log of GHDL, with the source line that it quotes.
std::string first_ghdl_error(const std::string& log);

}  // namespace psim
