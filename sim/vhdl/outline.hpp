// The regions, declarations and statements of a VHDL file. Expressions stay words, and errors are GHDL's to find.
#pragma once

#include "vhdl/vhdl_text.hpp"

namespace psim {

/// Anything that is closed by `end`. Region 0 is the file.
struct VhdlRegion {
  enum class Kind { file, entity, architecture, package, block, process, subprogram, branch };

  /// A generate is a block; an if, a case or a loop in a process is a branch.
  Kind kind = Kind::file;
  std::size_t parent = 0;
  /// That of an architecture is its entity's.
  std::string name;
  /// From its label to its last semicolon.
  WordRange words;
  /// The word after its label.
  std::size_t keyword = 0;
  /// Its `begin`, or 0.
  std::size_t body = 0;
  /// The sensitivity list of a process.
  WordRange list;
};

/// One name of a declaration of ports, signals, variables or constants.
struct VhdlObject {
  enum class Kind { port, signal, variable, constant };

  Kind kind;
  std::size_t region;
  std::size_t name;
  /// The first word of the declaration.
  std::size_t start;
  /// "in", "out", "inout" or "buffer" for a port.
  std::string mode;
  WordRange type;
  WordRange value;
};

/// A statement without its semicolon, or the head of a branch such as `elsif x then`.
struct VhdlStatement {
  std::size_t region;
  /// Empty, or the name and its colon.
  WordRange label;
  WordRange words;
};

struct VhdlFile {
  VhdlFile(Path path, std::string text);

  VhdlText words;
  std::vector<VhdlRegion> regions;
  std::vector<VhdlObject> objects;
  std::vector<VhdlStatement> statements;
  /// Each type and subtype, by name: the words after `is`.
  std::multimap<std::string, WordRange> types;

  /// The innermost region that is no branch, from `region` outwards.
  const VhdlRegion& owner(std::size_t region) const;
  bool is_sequential(std::size_t region) const;
  /// The statements in a region, at any depth.
  std::vector<VhdlStatement> statements_in(const VhdlRegion& region) const;
  /// The `<=` or `:=` of an assignment, or else the statement's end.
  std::size_t assignment_sign(const VhdlStatement& statement) const;
  /// The first word of an assignment's target.
  std::size_t target(const VhdlStatement& statement) const;
  /// Whether the words ask for an edge of a signal.
  bool has_edge(WordRange range) const { return words.has(range, {"rising_edge", "falling_edge", "event", "stable"}); }
};

}  // namespace psim
