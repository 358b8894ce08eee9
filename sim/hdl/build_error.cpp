#include "hdl/build_error.hpp"

#include <algorithm>
#include <filesystem>

#include "core/text.hpp"

namespace psim {

std::string first_error(const std::string& log) {
  const std::vector<std::string> lines = split(log, '\n');
  auto line = std::find_if(lines.begin(), lines.end(), [](const std::string& text) {
    return (text.starts_with("%Error") && text.find("Exiting due to") == std::string::npos) ||
           text.find("error:") != std::string::npos || text.find("undefined reference") != std::string::npos;
  });
  if (line == lines.end()) return "the build failed:\n" + log.substr(0, 2000);
  std::string message = line->starts_with('%') ? line->substr(line->find(": ") + 2) : *line;
  for (int quoted = 0; ++line != lines.end() && line->starts_with(' ') && quoted < 4; ++quoted) {
    if (line->find("verilator.org") == std::string::npos && line->find("lint_off") == std::string::npos)
      message += "\n" + *line;
  }
  return replace_all(message, std::filesystem::current_path().string() + "/", "");
}

}  // namespace psim
