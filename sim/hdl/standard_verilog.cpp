#include "hdl/standard_verilog.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <set>

#include "core/text.hpp"
#include "hdl/hdl_words.hpp"

namespace psim {
namespace {

/// Renames each second declaration of a port of the module whose name is at `at`, and passes its value on.
void rename_redeclared_ports(const std::vector<std::string>& words, const std::vector<std::size_t>& starts,
                             std::size_t at, TextChanges& changes) {
  std::set<std::string> ports;
  int depth = 0;
  const auto ends_name = [&](std::size_t i) {
    depth += words[i] == "[" || words[i] == "{" || words[i] == "("   ? 1
             : words[i] == "]" || words[i] == "}" || words[i] == ")" ? -1
                                                                     : 0;
    return is_name(words[i]) && words[i + 1].find_first_of(",)=;") == 0;
  };
  for (bool listing = false; at + 1 < words.size() && words[at] != ";"; ++at) {
    listing = listing || is_direction(words[at]);
    if (ends_name(at) && listing && depth == 1) ports.insert(words[at]);
  }
  std::string kind;
  std::string added;
  bool in_value = false;
  bool in_routine = false;
  for (; at + 1 < words.size() && words[at] != "endmodule"; ++at) {
    const std::string& word = words[at];
    in_routine = word == "function" || word == "task" || (in_routine && word != "endfunction" && word != "endtask");
    if (!in_routine && (word == "reg" || word == "wire") && ends_statement(words[at - 1])) kind = word;
    if (ends_name(at) && !kind.empty() && depth == 0 && !in_value && ports.contains(word)) {
      changes.replace(starts[at], 1, "again_" + word.substr(0, 1));
      if (words[at + 1] == "=")
        added += fmt::format(" {0} {1} = again_{1};", kind == "reg" ? "initial" : "assign", word);
    }
    in_value = word == "=" || (in_value && (depth > 0 || word != ",") && word != ";");
    if (word != ";") continue;
    if (!added.empty()) changes.replace(starts[at], 1, ";" + added);
    kind = added = "";
  }
}

/// The word generate opens no scope, so a genvar that follows it twice in a module is declared twice.
void rename_repeated_genvars(const std::vector<std::string>& words, const std::vector<std::size_t>& starts,
                             std::size_t at, TextChanges& changes) {
  std::set<std::string> seen;
  bool declaring = false;
  for (int depth = 0; at < words.size() && words[at] != "endmodule"; ++at) {
    depth += (words[at] == "begin" ? 1 : 0) - (words[at] == "end" ? 1 : 0);
    declaring = declaring && words[at] != ";";
    if (declaring && is_name(words[at]) && !seen.insert(words[at]).second)
      changes.replace(starts[at], 1, fmt::format("again_{}_{}", at, words[at][0]));
    declaring = declaring || (depth == 0 && words[at] == "genvar" && words[at - 1] != "(");
  }
}

}  // namespace

std::string in_standard_verilog(std::string text, const std::function<bool(const std::string&)>& is_module) {
  std::vector<std::size_t> starts;
  const std::vector<std::string> words = words_of(text, false, &starts);
  TextChanges changes;
  for (std::size_t i = 1; i + 2 < words.size(); ++i) {
    if (!is_name(words[i]) || words[i - 1] == "." || !is_module(words[i])) continue;
    if (words[i - 1] == "module") {
      rename_redeclared_ports(words, starts, i, changes);
      rename_repeated_genvars(words, starts, i, changes);
    }
    std::size_t at = i + 1;
    const auto pass_list = [&] {
      at = after_brackets(words, at);
      // A string is no word, so the text tells whether the comma is the last thing in the list.
      const std::string_view tail = std::string_view(text).substr(starts[at - 2], starts[at - 1] - starts[at - 2]);
      if (words[at - 2] == "," && !trim(tail.substr(1)).starts_with('"')) changes.replace(starts[at - 2], 1, " ");
    };
    if (words[at] == "#" && words[at + 1] == "(") {
      ++at;
      pass_list();
    }
    if (at + 1 >= words.size()) break;
    if (words[at] == "(" && ends_statement(words[i - 1]))
      changes.replace(starts[at], 1, fmt::format(" unnamed_{} (", at));
    if (is_name(words[at])) ++at;
    if (words[at] == "(") pass_list();
  }
  return changes.applied_to(std::move(text));
}

}  // namespace psim
