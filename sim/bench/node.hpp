#pragma once

#include "core/node.hpp"
#include "system/files.hpp"

namespace psim {

/// The path that the text of `node` names.
Path path_of(const Node& node);
/// Reads, from the file system, the files that nodes name.
const NodeReader& file_reader();

/// `name` is what errors call the text.
Node parse_toml(std::string_view text, const std::string& name, const Path& folder);
Node read_toml(const Path& path);

/// A value to put at a dotted path of keys.
struct Override {
  std::string path;
  Node value;
};

/// "KEY=VALUE" from a command line. A value that is not TOML is taken as text, so that 40us needs no quotes.
Override parse_override(const std::string& assignment, const std::string& option);

}  // namespace psim
