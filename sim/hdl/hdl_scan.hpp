// A scan of raw text, with no preprocessor. It can only guess, which is enough to suggest a top and its pins.
#pragma once

#include <set>
#include <vector>

#include "system/files.hpp"

namespace psim {

/// A Verilog module or a VHDL entity, as far as a look at its words can tell. The real parsing is the simulator's.
struct HdlUnit {
  std::string name;
  Path file;
  /// Its text without comments and strings: names, numbers and single signs. VHDL is in lower case, and includes the
  /// architectures in the same file.
  std::vector<std::string> words;

  /// The other names of a port: the pins of instances, and the nets, that it is wired straight to.
  std::vector<std::string> aliases(const std::string& port) const;
  /// Whether it is a Verilog module with outputs but nothing in it that could drive them.
  bool is_shell() const;
  /// The units of `names` that it instantiates.
  std::set<std::string> instances(const std::set<std::string>& names) const;
};

struct HdlFile {
  Path path;
  std::vector<HdlUnit> units;
  std::set<std::string> packages;
};

HdlFile scan_text(const Path& path, std::string_view text);
std::vector<HdlFile> scan_sources(const std::vector<Path>& sources);

}  // namespace psim
