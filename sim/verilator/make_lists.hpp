#pragma once

#include <map>
#include <vector>

#include "system/files.hpp"

namespace psim {

/// The variables of Vdesign_classes.mk, which is Verilator's hand-over to a build system.
class MakeLists {
 public:
  /// Throws if the file in `folder` does not have the form that is known.
  explicit MakeLists(const Path& folder);

  /// The words of a variable; none if it is not set.
  std::vector<std::string> operator[](const std::string& name) const;
  bool is_set(const std::string& name) const { return (*this)[name] == std::vector<std::string>{"1"}; }

  /// The design's C++ files: those that run at every step, and those that run once.
  std::vector<Path> hot_files() const { return files("FAST"); }
  std::vector<Path> cold_files() const { return files("SLOW"); }
  /// Whether the design is best built in short functions, with static signals. That compiles more quickly, and an edit
  /// changes little of it. A smaller design would run more slowly, since it keeps more in the processor's registers.
  bool is_large() const;

 private:
  std::vector<Path> files(const std::string& kind) const;

  Path folder_;
  std::map<std::string, std::vector<std::string>> variables_;
};

/// The sum of the files' sizes.
std::uintmax_t bytes_in(const std::vector<Path>& files);

}  // namespace psim
