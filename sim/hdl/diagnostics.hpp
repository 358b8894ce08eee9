#pragma once

#include <vector>

#include "system/files.hpp"

namespace psim {

/// One message of Verilator, in the form that its manual gives: %Warning-CODE: FILE:LINE:COLUMN: TEXT.
struct Diagnostic {
  bool is_error = false;
  std::string code;
  /// Empty for a message that has no place.
  Path file;
  int line = 0;
  std::string text;
  /// The path of an instance that it holds for, if that is told.
  std::string instance;

  Place place() const { return {shown(file), line}; }
  /// What the text has between its first and last single quotes.
  std::string quoted() const;
};

std::vector<Diagnostic> read_diagnostics(const std::string& log);

}  // namespace psim
