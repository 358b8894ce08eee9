#include "hdl/wide_delays.hpp"

#include <algorithm>
#include <optional>
#include <regex>

#include "core/text.hpp"
#include "hdl/hdl_words.hpp"

namespace psim {
namespace {

/// The last word of the delay that starts at `at`, unless that is no single value.
std::optional<std::size_t> last_of_delay(const std::vector<std::string>& words, std::size_t at) {
  if (words[at] == "(") {
    const std::size_t end = after_brackets(words, at);
    int depth = 0;
    for (std::size_t i = at; i < end; ++i) {
      depth += (words[i] == "(" || words[i] == "{" ? 1 : 0) - (words[i] == ")" || words[i] == "}" ? 1 : 0);
      if (words[i] == "parameter" || (words[i] == "," && depth == 1)) return std::nullopt;
    }
    return end - 1;
  }
  if (words[at] == "`") return words[at + 2] == "(" ? after_brackets(words, at + 2) - 1 : at + 1;
  if (is_name(words[at])) return words[at + 1] == ":" && words[at + 2] == ":" ? at + 3 : at;
  static const std::regex number(R"([\d_]+([munpf]?s)?)");
  const std::size_t last = words[at + 1] == "." ? at + 2 : at;
  return std::regex_match(words[last], number) && words[last + 1] != "'" ? std::optional(last) : std::nullopt;
}

/// Whether the delay is a time of at least 1 ms. That is a real number, but loses nothing as a whole one.
bool is_long_time(const std::string& delay) {
  static const std::regex time(R"(\(? *([1-9]\d*(\.\d+)?m?s|\d{4,}(\.\d+)?us|\d{7,}(\.\d+)?ns) *\)?)");
  return std::regex_match(replace_all(delay, "_", ""), time);
}

}  // namespace

std::string with_wide_delays(std::string text) {
  std::vector<std::size_t> starts;
  std::vector<std::string> words = words_of(text, false, &starts);
  const std::size_t size = words.size();
  words.resize(size + 4, ";");
  TextChanges changes;
  for (std::size_t at = 1; at < size; ++at) {
    // After a name, a # starts a list of parameters.
    if (words[at] != "#" || (!starts_statement(words, at) && words[at - 1] != "=")) continue;
    if (const std::optional<std::size_t> last = last_of_delay(words, at + 1); last && *last < size) {
      const std::size_t end = starts[*last] + words[*last].size();
      changes.insert(starts[at + 1],
                     is_long_time(text.substr(starts[at + 1], end - starts[at + 1])) ? "(longint'(" : "((");
      changes.insert(end, ")*64'd1)");
      at = *last;
    }
  }
  return changes.applied_to(std::move(text));
}

}  // namespace psim
