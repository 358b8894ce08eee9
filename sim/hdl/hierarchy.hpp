#pragma once

#include "hdl/hdl_scan.hpp"

namespace psim {

/// The units that could be the top, the likeliest first: those that have ports and that only test benches instantiate.
std::vector<const HdlUnit*> top_candidates(const std::vector<HdlFile>& files);

/// The top and all beneath it. Of two modules with one name, the real one nearest to the top's file is taken.
std::vector<const HdlUnit*> units_under(const HdlUnit& top, const std::vector<HdlFile>& files);

/// The unit called `name`, or the only candidate if `name` is empty. Fails at `place` if there is none.
const HdlUnit& find_top(const std::vector<HdlFile>& files, const std::string& name, const Place& place);

}  // namespace psim
