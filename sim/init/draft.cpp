#include "init/draft.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim {
namespace {

std::string line_of(const Draft::Entry& entry) {
  const bool bare = std::all_of(entry.key.begin(), entry.key.end(),
                                [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == '.'; });
  const std::string text =
      fmt::format("{}{} = {}", entry.implied ? "# " : "", bare ? entry.key : toml_string(entry.key), entry.value);
  if (entry.comment.empty()) return text + "\n";
  return fmt::format("{:<34}  # {}\n", text, replace_all(printable(entry.comment), "\n", " "));
}

std::string line_of(const ClockGuess& clock) {
  const std::string rate = fmt::format("\"{:.9g}MHz\"", clock.hertz / 1e6);
  return line_of(clock.from_project ? Draft::Entry{clock.port, "\"project\"", clock.comment + ": now " + rate}
                                    : Draft::Entry{clock.port, rate, clock.comment});
}

std::string doubt_line(const std::string& doubt) {
  return "# " + kUnsure + replace_all(printable(doubt), "\n", "\n#   ") + "\n";
}

bool has_frames(const FoundDisplay& screen) { return screen.family->traits().has_frames; }
bool chooses_end(const FoundDisplay& screen) { return screen.family->traits().chooses_end; }

}  // namespace

bool Draft::counts_frames() const { return std::any_of(screens.begin(), screens.end(), has_frames); }
bool Draft::counts_time() const { return !std::all_of(screens.begin(), screens.end(), has_frames); }

std::string Draft::toml() const {
  std::string text = "# A bench for panelsim. Paths are relative to this file. Look at each line that says CHECK.\n";
  for (const std::string& doubt : doubts) text += doubt_line(doubt);
  text += "\n[design]\n";
  for (const Entry& entry : design) text += line_of(entry);
  text += "\n[clocks]\n";
  for (const ClockGuess& clock : clocks) text += line_of(clock);
  if (reset)
    text += "\n[reset]\n" + line_of(Entry{"port", toml_string(reset->port)}) +
            line_of(Entry{"active", reset->active_high ? "\"high\"" : "\"low\"", reset->comment});
  if (!inputs.empty() || !idle_inputs.empty())
    text += "\n[inputs]                            # those not named are 0\n";
  for (const Entry& input : inputs) text += line_of(input);
  for (const Idle& input : idle_inputs) text += line_of(Entry{input.port, "0", "", true});
  const bool open_ended = time.comment.empty() && std::ranges::any_of(screens, chooses_end);
  text += "\n[run]\n" + (counts_frames() ? line_of(frames) : "");
  if (open_ended) text += line_of(Entry{"time", "\"1s\"", "without it, the run ends once the picture is there", true});
  if (counts_time() && !open_ended) text += line_of(time);
  std::map<std::string_view, int> named;
  for (const FoundDisplay& screen : screens) {
    const std::string_view name = screen.family->traits().display_name;
    const int count = ++named[name];
    text += fmt::format("\n[displays.{}{}]\n{}", name, count > 1 ? std::to_string(count) : "",
                        line_of(Entry{"part", toml_string(screen.guess.part), screen.guess.part_comment}));
    for (const auto& [key, value] : screen.guess.options) text += line_of(Entry{key, value});
    for (const std::string& doubt : screen.guess.doubts) text += doubt_line(doubt);
    for (const auto& [pin, value] : screen.guess.pins) text += line_of(Entry{"pins." + pin, value});
  }
  return text;
}

}  // namespace psim
