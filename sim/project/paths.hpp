// Paths as another machine saved them.
#pragma once

#include <optional>
#include <vector>

#include "system/files.hpp"

namespace psim {

/// The file or folder at a relative path, whose names may be in another letter case.
std::optional<Path> find_in_other_case(const Path& folder, const Path& path);

/// The file or folder that `saved` means, seen from `folder`. It may have backslashes and another letter case, as on
/// Windows. Where it is absolute, or leads out of the project, and nothing is there, the longest end of it that exists
/// under `folder` or one of the two folders above is taken, since the project may have been moved.
std::optional<Path> find_as_saved(const Path& folder, std::string saved);

/// The folder from which the relative path `name` leads to `file`, if there is one.
std::optional<Path> folder_for(const Path& file, const Path& name);

/// The ordinary files under a folder, sorted, without hidden folders. At most `most` entries are looked at.
std::vector<Path> files_under(const Path& folder, std::size_t most = 200'000);

/// In lower case, with its dot.
std::string extension_of(const Path& file);

}  // namespace psim
