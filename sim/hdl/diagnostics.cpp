#include "hdl/diagnostics.hpp"

#include <regex>

#include "core/text.hpp"

namespace psim {

std::string Diagnostic::quoted() const {
  const std::size_t open = text.find('\'');
  const std::size_t close = text.rfind('\'');
  return open == close ? "" : text.substr(open + 1, close - open - 1);
}

std::vector<Diagnostic> read_diagnostics(const std::string& log) {
  // std::regex recurses once for each byte.
  constexpr std::size_t kLongestLine = 4000;
  static const std::regex head(R"(%(Error|Warning)(?:-(\w+))?: (?:(.*?):(\d{1,9}):(?:\d+:)? )?(.*))");
  static const std::regex instance(R"( +: \.\.\. (?:note: )?In instance '?([^']+)'?)");
  std::vector<Diagnostic> messages;
  for (std::string line : split(log, '\n')) {
    line.resize(std::min(line.size(), kLongestLine));
    std::smatch match;
    if (line.starts_with('%') && std::regex_match(line, match, head)) {
      messages.push_back({match.str(1) == "Error", match.str(2), match.str(3),
                          match[4].matched ? std::stoi(match.str(4)) : 0, match.str(5)});
    } else if (!messages.empty() && line.find("In instance") != std::string::npos &&
               std::regex_match(line, match, instance)) {
      messages.back().instance = match.str(1);
    }
  }
  return messages;
}

}  // namespace psim
