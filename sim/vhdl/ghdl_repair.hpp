// Mends what GHDL 2.0 gets wrong in its Verilog, much of which would compile and then misbehave.
#pragma once

#include "hdl/hdl_scan.hpp"
#include "vhdl/assertions.hpp"
#include "vhdl/doubts.hpp"

namespace psim {

/// All that is known of one conversion by GHDL.
struct GhdlOutput {
  std::string verilog;
  /// The same design as GHDL writes it in VHDL.
  std::string netlist;
  std::string log;
  /// The text that GHDL was given for each file that the Verilog's comments name.
  std::map<std::string, std::string> sources;
  /// The modules that take the place of the components which the log calls unbound.
  std::vector<HdlUnit> foreign;
  std::vector<Check> checks;
  /// The signals that the VHDL assigns to.
  std::set<std::string> targets;
  /// Each entity and output whose initial value is not zero.
  std::vector<std::pair<std::string, std::string>> preset_outputs;
  /// Whether the modules beneath the top get its name in front, so that several conversions fit into one design.
  bool names_apart = false;
};

struct RepairedVerilog {
  std::string text;
  std::string top;
  /// "NAME: what" for each repair that changed something.
  std::vector<std::string> repairs;
  std::vector<Doubt> doubts;
  /// The signals that are registers without an initial value.
  std::set<std::string> unset_registers;
};

/// Throws ConversionError if something cannot be mended for certain.
RepairedVerilog repair_ghdl_verilog(const GhdlOutput& output);

}  // namespace psim
