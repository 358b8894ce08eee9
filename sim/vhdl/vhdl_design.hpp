// All the VHDL files of a design, read once.
#pragma once

#include <set>

#include "bench/bench.hpp"
#include "vhdl/outline.hpp"

namespace psim {

/// An object, and the file whose words it refers to. Both are null if there is none.
struct Declared {
  const VhdlFile* file = nullptr;
  const VhdlObject* object = nullptr;

  bool is_signal() const {
    return object != nullptr && (object->kind == VhdlObject::Kind::signal || object->kind == VhdlObject::Kind::port);
  }
  const std::string& name() const { return file->words[object->name]; }
};

class VhdlDesign {
 public:
  /// Fails if the top is missing, or is not in VHDL.
  explicit VhdlDesign(const DesignSpec& given);
  VhdlDesign(const VhdlDesign&) = delete;
  VhdlDesign& operator=(const VhdlDesign&) = delete;

  const DesignSpec& spec;
  /// In the user's order.
  std::vector<VhdlFile> files;
  /// In lower case.
  std::string top;

  /// The last definition of an entity, which is the one that GHDL keeps: its file, and its region there.
  std::pair<const VhdlFile*, std::size_t> entity(const std::string& name) const;
  std::vector<Declared> top_ports() const;
  /// Whether the file has the top, or a unit that a file in use names.
  bool in_use(const VhdlFile& file) const { return used_.contains(&file); }
  /// What `name` means in a region. Objects of packages are not found from outside them.
  Declared look_up(const VhdlFile& file, std::size_t region, const std::string& name) const;
  /// The signals and ports whose values the words use.
  std::set<std::string> signals_read(const VhdlFile& file, std::size_t region, WordRange range) const;
  /// The words that define a type: the nearest before the word `at`, or else those in another file. The file is null
  /// for a type of the standard libraries.
  std::pair<const VhdlFile*, WordRange> type(const VhdlFile& file, std::size_t at) const;
  /// The signals that an assignment or a procedure may drive.
  std::set<std::string> assigned_signals() const;
  /// Whether anything in the design looks at the level of an inout port.
  bool reads_an_inout() const;
  /// A warning for each unit in use that two files define differently.
  std::vector<std::string> rival_definitions() const;

 private:
  void use(const std::string& name);

  std::set<const VhdlFile*> used_;
  std::set<std::string> names_in_use_;
  std::multimap<std::string, Declared> objects_;
};

}  // namespace psim
