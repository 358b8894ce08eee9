// How GHDL is called, and what its logs mean.
#pragma once

#include "hdl/build_error.hpp"
#include "system/cache.hpp"
#include "vhdl/vhdl_design.hpp"

namespace psim {

/// VHDL that may be sound, but did not become Verilog that Verilator takes.
class ConversionError : public BuildError {
 public:
  explicit ConversionError(const std::string& message, std::string text = "") : BuildError(message, std::move(text)) {}
};

/// Changes whenever `ghdl` would start another program.
std::string ghdl_stamp();
/// The first line of `ghdl --version`. GHDL is only asked once.
std::string ghdl_version(const BuildCache& cache);
/// Whether the repairs know the Verilog that this version writes.
bool converts_reliably(const std::string& version);

/// GHDL's options for each dialect to try, the likeliest first.
std::vector<std::vector<std::string>> ghdl_dialects();
/// Prepares `folder` for GHDL to work in, with the vendors' libraries. Returns the dialect's options and those for it.
std::vector<std::string> ghdl_workspace(std::vector<std::string> dialect, const Path& folder);
/// "-gNAME=VALUE" for each parameter.
std::vector<std::string> ghdl_generics(const DesignSpec& design);

/// Copies of a design's VHDL files, with changes.
class VhdlCopies {
 public:
  /// `texts` has one for each file of the design.
  VhdlCopies(const VhdlDesign& design, const std::vector<std::string>& texts, const Path& folder);

  const std::vector<std::string>& paths() const { return paths_; }
  /// The text with the user's files named in place of the copies.
  std::string with_original_names(std::string text) const;

 private:
  const VhdlDesign& design_;
  std::vector<std::string> paths_;
};

/// The components that a log of GHDL says have no entity, in lower case.
std::vector<std::string> unbound_components(const std::string& log);
/// The first error in a log of GHDL, with the source line that it quotes.
std::string first_ghdl_error(const std::string& log);
/// Why a simulation by GHDL ended early, from a log that also has what the design printed.
std::string ghdl_run_error(const std::string& log);
/// The text with the paths in it made relative to the working folder, where they lie under it.
std::string with_short_paths(const std::string& text);

}  // namespace psim
