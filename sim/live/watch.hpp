#pragma once

#include <functional>

#include "core/node.hpp"
#include "live/link.hpp"
#include "system/footprint.hpp"

namespace psim::live {

/// Notices when something that one run depends on is saved. It looks at the files themselves, so it works on any file
/// system, and however an editor saves. Make it before the run's process.
class Watch {
 public:
  /// `read_bench` gives the bench as it is now. `output` is the run's output folder.
  Watch(std::function<Node()> read_bench, Path output);

  /// Call it in the run's process, before that reads anything.
  void follow() const;
  /// The run has ended. If it was `lacking`, any new file beside its inputs may be the one that it missed.
  void end_run(bool lacking);
  /// What has been saved, once the saving is over; else nothing. It is cheap to ask often.
  std::optional<std::string> saved();

 private:
  using Files = std::map<Path, FileStamp>;

  /// The files that differ from what the run saw, as they are now.
  Files changes();
  /// The sources that the bench's patterns and project stand for now.
  std::set<Path> sources();
  std::set<Path> neighbours();

  std::function<Node()> read_bench_;
  Path output_;
  Footprint footprint_;
  std::set<Path> include_folders_;
  Clock::time_point next_listing_;
  std::set<Path> first_sources_;
  std::set<Path> last_sources_;
  std::optional<std::set<Path>> first_neighbours_;
  Clock::time_point next_look_;
  Files last_changes_;
  Clock::time_point changed_at_;
};

}  // namespace psim::live
