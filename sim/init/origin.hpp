// From what the user names to one design: the project or the files, the top, and the folders that it needs.
#pragma once

#include "bench/bench.hpp"
#include "init/draft.hpp"
#include "project/project.hpp"

namespace psim {

struct Origin {
  DesignSpec design;
  std::optional<Project> project;
  /// What the bench's `sources` and `include_dirs` have to say.
  std::vector<Path> sources;
  std::vector<Path> include_dirs;
  /// Where the design must run for its memory files to be found, if that is not where it would.
  std::optional<Path> workdir;
  /// The files that the top needs. The top is one of their units.
  std::vector<HdlFile> files;
  std::vector<ClockConstraint> constraints;
  /// Why the top was chosen, and the other units that have display pins.
  std::string top_comment;
  std::vector<std::string> other_tops;
  std::vector<std::string> doubts;
};

/// The designs that the options may mean, the likeliest first. Each is made when it is asked for, and may throw.
std::vector<std::function<Origin()>> origins_of(const InitOptions& options);

}  // namespace psim
