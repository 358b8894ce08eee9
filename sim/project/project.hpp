// A vendor's project file, or a FuseSoC core.
#pragma once

#include "project/constraints.hpp"
#include "project/sources.hpp"

namespace psim {

struct Project {
  /// A value for a parameter of the top, as the project spells it.
  struct Setting {
    std::string name;
    std::string value;
    /// The project says that the value is text, even if it looks like a number.
    bool is_text = false;
    Place place;
  };

  Path file;
  /// HDL and .xci files, in the project's order.
  std::vector<Path> sources;
  std::vector<Path> include_dirs;
  std::vector<std::string> defines;
  std::vector<Path> data_files;
  std::vector<Path> constraint_files;
  /// Files that make modules only with the vendor's tools, such as schematics and netlists.
  std::vector<Path> foreign_files;
  std::vector<AbsentFile> absent_files;
  /// Empty if the project leaves the choice to the tool.
  std::string top;
  Place top_place;
  std::vector<Setting> parameters;
  /// The targets of a core or the implementations of a Lattice project, and the one that was read.
  std::vector<std::string> targets;
  std::string target;
  /// What was not understood, or was found elsewhere than the project says.
  std::vector<std::string> notes;
  std::vector<std::string> warnings;
};

/// Whether its name is that of a project file.
bool is_project_file(const Path& file);

/// `target` is empty for the project's own choice. A damaged file is an Error with its line.
Project read_project(const Path& file, const std::string& target = "", const Place& target_place = {});

/// Puts the project's files, folders and defines before those that the design has. A define of the design's own
/// replaces the project's of that name.
void add_project(SourceSet& design, const Project& project);

}  // namespace psim
