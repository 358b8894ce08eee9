// Which of a model's variables a piece of Verilator's C++ reads and writes.
#pragma once

#include <set>

#include "verilator/generated_code.hpp"

namespace psim {

/// Variables go by their last names, so those of two instances count as one.
using CppNames = std::set<std::string_view>;

bool share_a_name(const CppNames& some, const CppNames& others);

struct Effects {
  /// It has more in it than assignments and arithmetic, such as $time, $display or DPI, and so may do anything.
  bool opaque = false;
  /// What it may read before it has certainly written it.
  CppNames inputs;
  CppNames writes;
  /// It may write a variable after it has read it as an input, or it has state outside the model.
  bool feeds_back = false;

  bool may_write(const CppNames& names) const { return opaque || share_a_name(writes, names); }
  /// Whether running it again changes nothing, as long as nothing else has touched its inputs or what it writes.
  bool is_idempotent() const { return !opaque && !feeds_back; }
};

/// The effects of a statement in a function of the top level, with those of all that it calls. `locals` are declared
/// before it.
Effects effects_of(const GeneratedCode& code, const CppStatement& statement, const CppNames& locals = {});
/// The effects of an expression there.
Effects effects_of(const GeneratedCode& code, CppTokens expression, const CppNames& locals = {});

}  // namespace psim
