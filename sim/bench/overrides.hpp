// The keys of a bench as --set spells them.
#pragma once

#include "bench/node.hpp"

namespace psim {

/// The "KEY=VALUE" of each --set.
std::vector<Override> overrides_of(const std::vector<std::string>& assignments);
/// The whole dotted paths that `key` stands for. A key that is not a table of the bench is an option of every display.
std::vector<std::string> full_paths(const Node& root, const std::string& key);
/// The bench with each value at the full paths of its key.
Node overridden(Node root, const std::vector<Override>& overrides);

}  // namespace psim
