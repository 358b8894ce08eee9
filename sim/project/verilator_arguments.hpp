#pragma once

#include "project/sources.hpp"

namespace psim {

/// A design whose `verilator_args` have been sorted out. Whatever names a source or a folder has joined the others, so
/// that it is read like them; what is left is for Verilator alone, and means the same in any folder.
struct SortedArguments {
  SourceSet design;
  /// The words of -CFLAGS; and those of -LDFLAGS, with libraries and objects. Paths are relative to the bench.
  std::vector<std::string> compiler;
  std::vector<std::string> linker;
  /// The unit and precision of a source that has no `timescale before it.
  std::string timescale = "1ns/1ps";
};

SortedArguments sort_arguments(const SourceSet& design);

}  // namespace psim
