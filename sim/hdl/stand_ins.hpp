// panelsim's own models of vendors' primitives, and the choice among them.
#pragma once

#include "hdl/outline.hpp"

namespace psim {

struct StandIn {
  /// Its folder: a vendor's name, or "common".
  std::string vendor;
  /// Its path is VENDOR/NAME.sv.
  Source source;

  const Definition& unit() const { return source.units.back(); }
};

/// An instance, with the source that has it.
struct Use {
  const Source* source;
  const Instance* instance;
};

/// Every stand-in of this name. Vendors share names, so there may be several.
std::vector<const StandIn*> stand_ins_named(const std::string& module);
inline bool has_stand_in(const std::string& module) { return !stand_ins_named(module).empty(); }

/// Those of a module's name whose ports are the ones that its instances use, or most of them. `shell` is the project's
/// own empty declaration of the module, if it has one.
std::vector<const StandIn*> fitting_stand_ins(const std::vector<Use>& uses, const Definition* shell);

/// One from each list. Where several fit, it is that of the vendor whom the rest of the design points to.
std::vector<const StandIn*> choose_stand_ins(const std::vector<std::vector<const StandIn*>>& choices);

/// Throws a BuildError if an instance has a port or a parameter that the stand-in lacks.
void require_modelled(const StandIn& stand_in, const std::vector<Use>& uses, const Definition* shell);

/// The stand-ins, and after them the modules that they are built from.
std::vector<const StandIn*> with_their_parts(std::vector<const StandIn*> stand_ins);

}  // namespace psim
