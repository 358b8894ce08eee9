// Where the file is that a design names for a memory.
#pragma once

#include <optional>

#include "project/sources.hpp"

namespace psim {

struct FoundFile {
  Path path;
  /// Another that the name could mean as well, and that differs.
  std::optional<Path> rival;
};

/// Looks for a file as the vendors' tools do: in `workdir`, in the project's folder, beside `asker` unless that is
/// empty, among the files that the project lists, beside any source, and in the include folders. A name that leads
/// nowhere as it stands is tried as another machine may have saved it.
std::optional<FoundFile> find_memory_file(const std::string& name, const SourceSet& design, const Path& workdir,
                                          const Path& asker);

}  // namespace psim
