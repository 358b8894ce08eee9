#pragma once

#include "hdl/design.hpp"
#include "project/sources.hpp"
#include "system/inputs.hpp"

namespace psim {

struct ReadOptions {
  /// Empty if there is only one module that could be the top.
  std::string top;
  Place top_place;
  /// The options that Verilator will compile the design with.
  std::vector<std::string> verilator;
  /// The unit and precision of a source that has no `timescale before it.
  std::string timescale;
};

/// The design under one top: each module once, and none that the top does not use.
struct ReadDesign {
  HdlDesign hdl;
  std::string top;
  /// The preprocessor's warnings.
  std::string log;
  std::vector<std::string> notes;
  std::vector<std::string> warnings;
  /// The modules that were left out.
  std::vector<std::string> stubs;
};

/// Preprocesses the Verilog sources, and completes them from the include folders, the stand-ins and the sources' own
/// folders, in that order. Modules that are still missing are listed, and Verilator decides whether they are needed.
ReadDesign read_design(const SourceSet& sources, const ReadOptions& options, Inputs& inputs);

}  // namespace psim
