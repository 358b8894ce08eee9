// The VHDL files that one top entity needs.
#pragma once

#include <set>

#include "bench/bench.hpp"
#include "vhdl/library.hpp"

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
  /// `entity` is in lower case.
  VhdlDesign(const DesignSpec& given, const VhdlLibrary& all, std::string entity);
  /// The same files and one more, which has the new top.
  VhdlDesign(const VhdlDesign& inner, VhdlFile around, std::string entity);
  VhdlDesign(const VhdlDesign&) = delete;
  VhdlDesign& operator=(const VhdlDesign&) = delete;

  const DesignSpec& spec;
  const VhdlLibrary& library;
  /// In the user's order.
  std::vector<VhdlFile> files;
  /// In lower case.
  std::string top;

  /// The last definition of an entity, which is the one that GHDL keeps: its file, and its region there.
  std::pair<const VhdlFile*, std::size_t> entity(const std::string& name) const;
  std::vector<Declared> top_ports() const;
  std::vector<Declared> top_generics() const;
  /// The entities among the files that are left out.
  std::vector<std::string> stubs() const;
  /// An error of GHDL, with the packages that are missing from the file which it names.
  std::string with_missing_packages(std::string error) const;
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
  /// A warning for each unit that two files define differently.
  std::vector<std::string> rival_definitions() const;

 private:
  void index_objects();
  /// Makes the empty architectures of stubs drive their outputs with 0.
  void drive_stubs();
  std::vector<Declared> ports_of(const std::string& name) const;

  std::multimap<std::string, Declared> objects_;
};

}  // namespace psim
