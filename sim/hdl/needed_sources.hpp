// Which of the files in a project or a folder a top needs. It goes by raw text, so it keeps what any `ifdef may need.
#pragma once

#include "hdl/file_facts.hpp"
#include "project/sources.hpp"
#include "system/inputs.hpp"

namespace psim {

struct Needs {
  /// In the order of the sources.
  std::vector<Path> sources;
  /// The folders in which includes were found that the design would not look in.
  std::vector<Path> include_dirs;
  /// The strings of those sources and their includes.
  std::set<std::string> strings;
};

/// The sources that are not merely offered, and those of the offered that they or the top need. Since a project
/// compiles all its files, that includes each definition of a name, and any file that defines a macro which is tested.
Needs needs_in_project(const SourceSet& design, const std::string& top, Inputs& inputs);

/// The same for the files of a folder, which may belong to many designs. Of several that define a name, the nearest to
/// the top's file is taken. Includes are also looked for among `all_files`.
Needs needs_in_folder(const SourceSet& design, const Path& top_file, const std::vector<Path>& all_files,
                      Inputs& inputs);

/// Of some files, the one that shares most of its path with `file`, and then the one with the shortest.
Path nearest_to(const Path& file, const std::vector<Path>& others);

}  // namespace psim
