#include "hdl/ip_cores.hpp"

namespace psim {

void add_ip_cores(HdlDesign& /*design*/, const SourceSet& /*sources*/, Inputs& /*inputs*/,
                  std::vector<std::string>& /*notes*/) {}

}  // namespace psim
