#pragma once

#include <functional>
#include <optional>

#include "system/inputs.hpp"

namespace psim {

/// Folders of built things, each named by a hash of all that went into it. Any number of processes may share it.
class BuildCache {
 public:
  /// $PANELSIM_CACHE, or panelsim/ in the user's cache folder.
  BuildCache();

  const Path& folder() const { return folder_; }
  std::optional<Path> find(const std::string& key) const;
  /// Moves a finished folder in, in one step.
  Path put(const std::string& key, const Path& built) const;
  /// The entry; if it is missing, `build` fills a new folder while others who want it wait.
  Path entry(const std::string& key, const std::function<void(const Path&)>& build) const;
  /// The same for something whose inputs are only known once it is made. The entry is good for as long as each file
  /// that `build` read is the same, and each that it missed is missing.
  Path entry_by_inputs(const std::string& recipe, const std::function<void(const Path&, Inputs&)>& build) const;
  Path lock_file(const std::string& key) const { return folder_ / (key + ".lock"); }

 private:
  /// Removes what was not used for a long time, and the oldest entries of a cache that is too large.
  void prune() const;

  Path folder_;
};

/// Changes whenever the program is replaced. It is found without starting the program.
std::string program_stamp(const std::string& name);

}  // namespace psim
