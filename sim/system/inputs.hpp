#pragma once

#include <map>
#include <optional>

#include "system/files.hpp"

namespace psim {

/// Everything that was read, or looked for in vain, to make something. Each file is read once, so what is made from it
/// and its hash always agree, even if it is being edited.
class Inputs {
 public:
  /// The same paths as in a list(), as they are now.
  static Inputs again(std::string_view list);

  /// The content of an ordinary file, or null if there is none at that path.
  const std::string* find(const Path& path);
  /// The same, but a missing file is an Error.
  const std::string& read(const Path& path);

  std::string list() const;
  std::string hash() const;

 private:
  std::map<std::string, std::optional<std::string>> seen_;
};

}  // namespace psim
