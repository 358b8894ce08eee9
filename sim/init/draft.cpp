#include "init/draft.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim {
namespace {

std::string line_of(const Draft::Entry& entry) {
  const bool bare = std::all_of(entry.key.begin(), entry.key.end(),
                                [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == '.'; });
  const std::string text = fmt::format("{} = {}", bare ? entry.key : toml_string(entry.key), entry.value);
  return entry.comment.empty() ? text + "\n" : fmt::format("{:<34}  # {}\n", text, entry.comment);
}

}  // namespace

std::string Draft::toml() const {
  std::string text = "# A bench for panelsim. Paths are relative to this file. Look at each line that says CHECK.\n";
  for (const std::string& doubt : doubts) text += "# " + kUnsure + replace_all(printable(doubt), "\n", "\n#   ") + "\n";
  std::vector<std::string> quoted;
  for (const std::string& source : sources) quoted.push_back(toml_string(source));
  text += quoted.size() == 1 ? fmt::format("\n[design]\nsources = [{}]\n", quoted[0])
                             : fmt::format("\n[design]\nsources = [\n  {},\n]\n", join(quoted, ",\n  "));
  text += line_of(top);
  for (const Entry& option : build_options) text += line_of(option);
  text += "\n[clocks]\n";
  for (const ClockGuess& clock : clocks)
    text += line_of({clock.port, fmt::format("\"{:.9g}MHz\"", clock.hertz / 1e6), clock.comment});
  if (reset)
    text += "\n[reset]\n" + line_of({"port", toml_string(reset->port)}) +
            line_of({"active", reset->active_high ? "\"high\"" : "\"low\"", reset->comment});
  if (!inputs.empty() || !other_inputs.empty())
    text += "\n[inputs]                            # those not named are 0\n";
  for (const Entry& input : inputs) text += line_of(input);
  for (const std::string& input : other_inputs) text += "# " + line_of({input, "0"});
  text += "\n[run]\n";
  for (const Entry& entry : run) text += line_of(entry);
  for (const FoundDisplay& screen : screens) {
    text += fmt::format("\n[displays.{}]\n{}", screen.family->traits().display_name,
                        line_of({"part", toml_string(screen.guess.part), screen.guess.part_comment}));
    for (const auto& [key, value] : screen.guess.options) text += line_of({key, value});
    for (const std::string& doubt : screen.guess.doubts) text += "# " + kUnsure + doubt + "\n";
    for (const auto& [pin, value] : screen.guess.pins) text += line_of({"pins." + pin, value});
  }
  return text;
}

}  // namespace psim
