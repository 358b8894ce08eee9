#pragma once

#include "bench/node.hpp"
#include "core/part.hpp"

namespace psim {

/// The built-in parts, without those that a family derives.
std::vector<std::string> part_names();

/// Whether a built-in part has this name, or it is that of a part file.
bool is_part_name(const std::string& name);

/// Loads the built-in part or the part file that the text of `name` names.
Part load_part(const Node& name);
/// The same for a name from the command line.
Part load_part(const std::string& name);

}  // namespace psim
