#pragma once

#include <functional>
#include <map>

#include "hdl/edits.hpp"
#include "hdl/stand_ins.hpp"

namespace psim {

/// A unit, with the source that has it. It is null for a name that nothing defines.
struct Module {
  const Source* source = nullptr;
  const Definition* unit = nullptr;

  explicit operator bool() const { return unit != nullptr; }
};

/// A module that the design uses, and that nothing defines.
struct MissingModule {
  std::string name;
  /// Its first instance.
  Place place;
  /// It is needed whatever the parameters.
  bool certain = false;
  /// It drives something that the design looks at.
  bool has_outputs = false;
  /// What would have made it, if that is known.
  std::string origin;
  /// A file that is no source, and is likely to define it.
  Path candidate;
};

/// The preprocessed sources of a design, and the stand-ins that complete it.
class HdlDesign {
 public:
  explicit HdlDesign(std::vector<Source> sources);

  const std::vector<Source>& sources() const { return sources_; }
  /// Every unit of the sources, in their order.
  std::vector<Module> modules() const;
  /// The definition that counts: a stand-in's, else the first that is no empty shell, else the first.
  Module find(const std::string& name) const;
  bool is_stand_in(Module module) const;
  /// The instances of each module's name.
  std::map<std::string, std::vector<Use>> uses() const;

  /// Adds a source after the others, which ends the life of every Module and Use.
  void add(Source source);
  /// Has `change` make edits to each unit, and then reads the changed sources again, which ends the life of every
  /// Module and Use. Returns the places that the edits mention.
  std::vector<Place> edit(const std::function<void(Module, Edits&)>& change);

  std::vector<const StandIn*> stand_ins;
  std::vector<MissingModule> missing;

 private:
  void index();

  std::vector<Source> sources_;
  /// The indices of a source and of a unit in it.
  std::map<std::string, std::pair<std::size_t, std::size_t>> definitions_;
};

}  // namespace psim
