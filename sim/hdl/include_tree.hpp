#pragma once

#include <set>
#include <vector>

#include "project/sources.hpp"
#include "system/inputs.hpp"

namespace psim {

/// Copies of a design's files, at their own paths below one folder, for the preprocessor to read.
///
/// Verilator looks in every include folder before it looks beside the file that asks. So it is given none, and whatever
/// is found elsewhere gets a one-line file beside the asker that includes it.
class IncludeTree {
 public:
  /// `folder` is empty, and is where the preprocessor runs. Every file that is read or looked for goes to `inputs`.
  IncludeTree(const SourceSet& design, const Path& folder, Inputs& inputs);

  /// Copies the file, and those that it plainly includes. Returns the copy.
  Path add(const Path& file);
  /// Makes `name` available to the file `asker`. Returns false if it is nowhere, or was made available before.
  bool provide(const Path& asker, const std::string& name);

  /// The text with the paths of the copies turned into those of the originals.
  std::string with_original_paths(const std::string& text) const;
  /// The originals of all the copies.
  const std::vector<Path>& files() const { return files_; }
  /// What to tell the user of an included file that was not the only one of its name; empty if it was.
  std::string doubt(const Path& included) const;

 private:
  Path copy_of(const Path& file) const;
  std::optional<Path> find_in(const Path& folder, const std::string& name);
  std::optional<Path> find_in_any_case(const Path& asker, const std::string& name);
  void note_rivals(const Path& asker, const std::string& name, const Path& found, bool beside);

  const SourceSet& design_;
  Path folder_;
  Path root_;
  Inputs& inputs_;
  /// Where an include is looked for after the asker's own folder.
  std::vector<Path> folders_;
  std::vector<Path> files_;
  std::set<Path> copied_;
  std::set<std::pair<Path, std::string>> asked_;
  std::map<Path, std::string> doubts_;
};

/// The folders of the sources in their order, and then the bench's.
std::vector<Path> source_folders(const SourceSet& design);

}  // namespace psim
