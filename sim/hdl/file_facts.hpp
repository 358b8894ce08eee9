// What a file of HDL offers to others and may want of them, by its raw text. It errs on the side of wanting.
#pragma once

#include <set>
#include <vector>

#include "system/files.hpp"

namespace psim {

struct FileFacts {
  bool vhdl = false;
  bool encrypted = false;
  /// Its modules, interfaces, entities and packages. In VHDL, all names are in lower case.
  std::set<std::string> units;
  /// The VHDL units that it has an architecture or a body of.
  std::set<std::string> completes;
  /// The types, constants and routines that a Verilog file with no unit declares for all others.
  std::set<std::string> globals;
  /// It has no unit, and more than directives.
  bool has_loose_text = false;
  std::set<std::string> macros;

  /// The names that stand where a unit's could, and all its names.
  std::set<std::string> wanted_units;
  std::set<std::string> names;
  std::set<std::string> used_macros;
  std::set<std::string> tested_macros;
  std::vector<std::string> includes;
  /// The texts of its Verilog strings, among which are the names of memory files.
  std::set<std::string> strings;
};

FileFacts facts_of(const Path& file, const std::string& text);

/// Whether it has a protected block, or is one of the binary forms in which vendors encrypt a whole file.
bool is_encrypted(std::string_view text);

}  // namespace psim
