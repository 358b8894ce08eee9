// The modules that a design uses and nothing defines, and where each might have come from.
#pragma once

#include "hdl/build_error.hpp"
#include "hdl/design.hpp"
#include "project/sources.hpp"

namespace psim {

class MissingModules : public BuildError {
 public:
  MissingModules(std::vector<MissingModule> missing, const std::string& text);

  std::vector<MissingModule> modules;
};

/// In the order of their names. It looks among the design's files, and those around them, for what would have made
/// each.
std::vector<MissingModule> missing_modules(const HdlDesign& design, const std::string& top, const SourceSet& sources);

}  // namespace psim
