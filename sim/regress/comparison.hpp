#pragma once

#include "report/json.hpp"

namespace psim {

/// How a run differs from its golden, in the displays' terms.
struct Comparison {
  /// Differences that the bench does not allow.
  std::vector<std::string> differences;
  /// Differences that it allows, and what has stayed the same.
  std::vector<std::string> remarks;
};

/// Adds what the two manifests tell of the displays, and of what they measured and showed. `now` is of `bench`.
void compare_measurements(const Json& golden, const Json& now, const Bench& bench, Comparison& result);
/// Adds the rules whose results differ in the manifests, and then the margins that do.
void compare_rules(const Json& golden, const Json& now, const Bench& bench, Comparison& result);

/// Adds what the two recordings tell, and writes diff.fst and diff.gtkw to `folder` if an edge differs.
void compare_recordings(const Path& golden, const Path& now, const Bench& bench, const Path& folder,
                        Comparison& result);

}  // namespace psim
