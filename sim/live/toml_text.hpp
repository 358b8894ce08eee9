#pragma once

#include "core/node.hpp"

namespace psim::live {

/// A table as a TOML file that reads back as the same, with the entries of each inner table in the same order.
std::string toml_text(const Node& root);

}  // namespace psim::live
