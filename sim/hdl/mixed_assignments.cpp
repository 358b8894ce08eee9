#include "hdl/mixed_assignments.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <optional>

#include "hdl/hdl_words.hpp"

namespace psim {
namespace {

/// A statement of a clocked process, by its words: the variable, the last of its selects, and the semicolon.
struct Assignment {
  std::size_t first;
  std::size_t last_of_target;
  std::size_t end;
  bool blocking;
};

std::optional<Assignment> assignment_at(const std::vector<std::string>& words, std::size_t at) {
  if (!is_name(words[at]) || !starts_statement(words, at) || words[at - 1] == "assign") return std::nullopt;
  std::size_t sign = at + 1;
  while (sign < words.size() && words[sign] == "[") sign = after_brackets(words, sign);
  if (sign + 2 >= words.size()) return std::nullopt;
  const bool blocking = words[sign] == "=" && words[sign + 1] != "=";
  if (!blocking && (words[sign] != "<" || words[sign + 1] != "=")) return std::nullopt;
  const auto end = std::find(words.begin() + static_cast<std::ptrdiff_t>(sign), words.end(), ";");
  if (end == words.end()) return std::nullopt;
  return Assignment{at, sign - 1, static_cast<std::size_t>(end - words.begin()), blocking};
}

/// The assignments of the clocked processes from `at` to the end of the module, where it leaves `at`.
std::vector<Assignment> clocked_assignments(const std::vector<std::string>& words, std::size_t& at) {
  static const std::vector<std::string> others{"initial", "final", "assign", "function", "task", "generate"};
  std::vector<Assignment> found;
  for (bool clocked = false; at + 3 < words.size() && words[at] != "endmodule"; ++at) {
    if (words[at].starts_with("always")) clocked = words[at + 3] == "posedge" || words[at + 3] == "negedge";
    if (std::find(others.begin(), others.end(), words[at]) != others.end()) clocked = false;
    if (words[at] == "(") {
      at = after_brackets(words, at) - 1;
    } else if (const std::optional<Assignment> assignment = clocked ? assignment_at(words, at) : std::nullopt) {
      at = found.emplace_back(*assignment).end;
    }
  }
  return found;
}

}  // namespace

// A non-blocking assignment wins over a later blocking one, so each notes the time at which it last ran.
std::string with_lasting_assignments(std::string text) {
  std::vector<std::size_t> starts;
  const std::vector<std::string> words = words_of(text, false, &starts);
  const auto target = [&](const Assignment& assignment) {
    std::string joined;
    for (std::size_t i = assignment.first; i <= assignment.last_of_target; ++i) joined += words[i];
    return joined;
  };
  TextChanges changes;
  for (std::size_t at = 0; at < words.size(); ++at) {
    if (words[at] != "module") continue;
    while (at + 2 < words.size() &&
           (words[at] != ";" || words[at + 1] == "import" || words[at + 1] == "#" || words[at + 1] == "("))
      ++at;
    const std::size_t header_end = at;
    const std::vector<Assignment> all = clocked_assignments(words, at);
    for (const Assignment& one : all) {
      bool mixed = false;
      std::string unopposed;
      for (const Assignment& other : all) {
        if (other.blocking == one.blocking || words[other.first] != words[one.first]) continue;
        mixed = true;
        if (other.last_of_target == other.first || target(other) == target(one))
          unopposed += fmt::format("if (panelsim_ran_{} != $realtime) ", other.first);
      }
      if (!mixed) continue;
      changes.insert(starts[one.first], "begin ");
      if (one.blocking) {
        changes.insert(starts[one.end] + 1, fmt::format(" {0}{1} <= {1}; end ", unopposed, target(one)));
      } else {
        changes.insert(starts[one.end] + 1, fmt::format(" panelsim_ran_{} = $realtime; end ", one.first));
        changes.insert(starts[header_end] + 1, fmt::format(" realtime panelsim_ran_{} = -1;", one.first));
      }
    }
  }
  return changes.applied_to(std::move(text));
}

}  // namespace psim
