// All the VHDL files among a design's sources, and which of them a unit needs.
#pragma once

#include <set>

#include "vhdl/outline.hpp"

namespace psim {

/// Every library of the user's is read as `work`, since a list of sources does not say which file belongs to which.
class VhdlLibrary {
 public:
  /// Any text is taken. Of an entity in `stubs`, by its name in lower case, the architectures are left out.
  VhdlLibrary(const std::vector<Path>& sources, std::set<std::string> stubs);

  const std::set<std::string>& stubs() const { return stubs_; }
  bool has_entity(const std::string& name) const { return entities_.contains(name); }
  /// The files that define `unit`, and those that these need, in the user's order.
  std::vector<VhdlFile> files_for(const std::string& unit) const;
  /// Where an instance of a component or an entity of this name, in lower case, is first made.
  std::optional<Place> first_instance(const std::string& name) const;
  /// A line for an error message about the packages that `file` uses, and that nothing defines; or nothing.
  std::string missing_packages(const Path& file) const;

 private:
  /// Makes the file name no library and no package that GHDL would not find.
  void redirect_libraries(const VhdlFile& file, VhdlEdits& edits);
  /// Quartus takes `u : work.ram` and `u : ram` for `u : entity work.ram`.
  void spell_out_entities(const VhdlFile& file, const std::set<std::string>& shared_components, VhdlEdits& edits) const;

  std::set<std::string> stubs_;
  std::vector<VhdlFile> files_;
  /// The indices of the files that have a part of each unit.
  std::multimap<std::string, std::size_t> units_;
  std::set<std::string> entities_;
  std::map<Path, std::vector<std::string>> missing_;
};

/// The names of the components that are declared in the range.
std::set<std::string> components_in(const VhdlText& words, WordRange range);
/// The library and use clauses that come before a unit.
WordRange context_of(const VhdlFile& file, const VhdlRegion& unit);
/// An entity's generic clause with its semicolon, which may be empty.
WordRange generic_clause(const VhdlFile& file, const VhdlRegion& entity);

}  // namespace psim
