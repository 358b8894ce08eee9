#include "bench/overrides.hpp"

#include "core/text.hpp"

namespace psim {

std::vector<Override> overrides_of(const std::vector<std::string>& assignments) {
  std::vector<Override> overrides;
  for (const std::string& assignment : assignments) overrides.push_back(parse_override(assignment, "--set"));
  return overrides;
}

std::vector<std::string> full_paths(const Node& root, const std::string& key) {
  const std::string table = split(key, '.')[0];
  for (const char* known :
       {"design", "clocks", "reset", "inputs", "keys", "run", "displays", "buses", "memories", "waivers", "regress"}) {
    if (table == known) return {key};
  }
  if (table == "parameters") return {"design." + key};
  std::vector<std::string> paths;
  for (const Node& display : root.at("displays").entries()) paths.push_back("displays." + display.key + "." + key);
  return paths;
}

Node overridden(Node root, const std::vector<Override>& overrides) {
  for (const Override& change : overrides) {
    for (const std::string& path : full_paths(root, change.path)) root.set(path, change.value);
  }
  return root;
}

}  // namespace psim
