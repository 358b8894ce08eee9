#pragma once

#include <optional>

#include "project/project.hpp"

namespace psim {

/// Takes what the reader of a project file finds, looks for the files on this machine, and sorts them by their kind.
class Listing {
 public:
  /// What the project says of a file, where that is more than its name does.
  enum class Role {
    by_name,
    /// HDL, whatever it is called.
    source,
    /// It is only included.
    header,
    /// It is read before all sources.
    global_header,
  };

  explicit Listing(Project& filled) : project(filled), folder(filled.file.parent_path()) {}

  Project& project;
  /// That of the project file.
  const Path folder;

  /// The file that the project means by `saved`, from `base`; or else the only one of its name in the project's
  /// folder. One that is not there is recorded as absent.
  std::optional<Path> locate(const std::string& saved, const Path& base, const Place& place);
  /// Files of a kind that has no bearing on a simulation are passed over, whether or not they exist.
  void add_file(const std::string& saved, const Path& base, const Place& place, Role role = Role::by_name);
  void add_include_folder(const std::string& saved, const Place& place);
  /// "NAME" or "NAME=VALUE".
  void add_define(std::string_view text, const Place& place);
  void set_parameter(Project::Setting setting);
  void set_top(std::string_view name, const Place& place);
  /// Completes the project once all is listed.
  void finish();

 private:
  void take(const Path& file, Role role);

  std::set<Path> taken_;
  std::size_t global_headers_ = 0;
  std::vector<Path> header_folders_;
  /// Every file under the project's folder, by its name in lower case. It is filled when a file is first missed.
  std::optional<std::multimap<std::string, Path>> by_name_;
};

}  // namespace psim
