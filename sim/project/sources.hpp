#pragma once

#include <map>
#include <set>
#include <vector>

#include "project/file_kinds.hpp"

namespace psim {

/// A file that a project lists, and that is not there.
struct AbsentFile {
  std::string name;
  Place place;
};

/// The files of a design, in the user's order, and how they are to be read.
struct SourceSet {
  std::vector<Path> sources;
  /// For each source that a wildcard found, the first that it found. The user gave those no order among themselves.
  std::map<Path, Path> wildcard_groups;
  /// The sources that a project lists. Those that the top does not need are not read.
  std::set<Path> offered;
  /// "NAME" or "NAME=VALUE".
  std::vector<std::string> defines;
  std::vector<Path> include_dirs;
  /// A module that no source defines is looked for in a file of its name and one of these.
  std::vector<std::string> library_extensions{".v", ".sv"};
  std::vector<std::string> verilator_args;
  /// The files of memory contents that a project file lists.
  std::vector<Path> data_files;
  /// Those of its files that only a vendor's tool can make a module of, and those that are not there.
  std::vector<Path> foreign_files;
  std::vector<AbsentFile> absent_files;
  /// The folder of the project file, if there is one.
  Path project_folder;
  /// The modules to leave out, each with the line that says so.
  std::map<std::string, Place> stubs;
  /// The bench's folder.
  Path folder;
};

/// Adds the files that `pattern` names, relative to `folder`. It may have wildcards (`**` for any depth of folders),
/// or name a `.f` file list, whose include folders and defines are added too.
void add_sources(SourceSet& design, const std::string& pattern, const Path& folder, const Place& place);

}  // namespace psim
