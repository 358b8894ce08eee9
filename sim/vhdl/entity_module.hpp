// The Verilog module that takes an entity's place. It has an instance of the conversion that fits its parameters, and
// if there is none yet, it has Verilator print them.
#pragma once

#include "vhdl/entity_face.hpp"

namespace psim {

/// A conversion of an entity for one set of parameters.
struct EntityVariant {
  /// What the module printed of them.
  std::string report;
  /// The name of the converted top_around(), and the widths of its ports.
  std::string module;
  std::map<std::string, int> widths;
};

/// `design` has the entity as its top.
std::string entity_module(const VhdlDesign& design, const EntityFace& face, const std::string& name,
                          const std::vector<EntityVariant>& variants);

/// What the modules of this name printed in a log of Verilator.
std::set<std::string> parameter_reports(const std::string& log, const std::string& name);
/// For each generic, what a report says of each of its spellings.
std::vector<std::vector<std::string>> reports_by_generic(const EntityFace& face, const std::string& report);

/// The widths of the ports of a module in a conversion.
std::map<std::string, int> converted_port_widths(const std::string& verilog, const std::string& module);

}  // namespace psim
