#include "init/draft.hpp"

#include <fmt/format.h>

#include <cmath>

#include "core/text.hpp"

namespace psim {
namespace {

std::string line_of(const Draft::Entry& entry) { return entry.line(); }

std::string line_of(const ClockGuess& clock) {
  const std::string rate = fmt::format("\"{:.9g}MHz\"", clock.hertz / 1e6);
  return line_of(clock.from_project ? Draft::Entry{clock.port, "\"project\"", clock.comment + ": now " + rate}
                                    : Draft::Entry{clock.port, rate, clock.comment});
}

std::string doubt_line(const std::string& doubt) {
  return "# " + kUnsure + replace_all(printable(doubt), "\n", "\n#   ") + "\n";
}

/// Long enough for 16 cycles of every clock, in whole microseconds.
std::string reset_length(const Draft& draft) {
  constexpr double kCycles = 16;
  double microseconds = 1;
  for (const auto* clocks : {&draft.clocks, &draft.bus_clocks}) {
    for (const ClockGuess& clock : *clocks)
      microseconds = std::max(microseconds, std::ceil(kCycles * 1e6 / clock.hertz));
  }
  return fmt::format("\"{:.0f}us\"", microseconds);
}

std::string pulse_line(const Draft::Reset& reset, const std::string& length) {
  const int active = reset.active_high ? 1 : 0;
  return line_of(
      Draft::Entry{reset.port, fmt::format(R"([["0s", {0}], ["1ns", {1}], [{2}, {0}]])", 1 - active, active, length),
                   fmt::format("{}; a reset too, active {}", reset.comment, reset.active_high ? "high" : "low")});
}

/// A bus that has one of the other resets waits for that.
BusGuess with_its_reset(BusGuess bus, const std::vector<Draft::Reset>& others) {
  const auto own = std::ranges::find(others, bus.own_reset, &Draft::Reset::port);
  if (own != others.end()) bus.reset = (own->active_high ? "" : "!") + own->port;
  return bus;
}

bool has_frames(const FoundDisplay& screen) { return screen.family->traits().has_frames; }
bool chooses_end(const FoundDisplay& screen) { return screen.family->traits().chooses_end; }

}  // namespace

std::string Draft::Entry::line() const {
  const bool bare =
      std::all_of(key.begin(), key.end(), [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == '.'; });
  const std::string text = fmt::format("{}{} = {}", implied ? "# " : "", bare ? key : toml_string(key), value);
  if (comment.empty()) return text + "\n";
  return fmt::format("{:<34}  # {}\n", text, replace_all(printable(comment), "\n", " "));
}

bool Draft::counts_frames() const { return std::any_of(screens.begin(), screens.end(), has_frames); }
bool Draft::counts_time() const { return !std::all_of(screens.begin(), screens.end(), has_frames); }
bool Draft::has_registers() const {
  return std::ranges::any_of(buses, [](const BusGuess& bus) { return !bus.spec.is_memory; });
}

std::string Draft::toml() const {
  std::string text = "# A bench for panelsim. Paths are relative to this file. Look at each line that says CHECK.\n";
  for (const std::string& doubt : doubts) text += doubt_line(doubt);
  text += "\n[design]\n";
  for (const Entry& entry : design) text += line_of(entry);
  text += "\n[clocks]\n";
  for (const ClockGuess& clock : clocks) text += line_of(clock);
  for (const ClockGuess& clock : bus_clocks) text += line_of(clock);
  if (reset)
    text += "\n[reset]\n" + line_of(Entry{"port", toml_string(reset->port)}) +
            line_of(Entry{"active", reset->active_high ? "\"high\"" : "\"low\"", reset->comment});
  if (!other_resets.empty()) text += line_of(Entry{"length", reset_length(*this), "as long as the other resets"});
  if (!other_resets.empty() || !inputs.empty() || !idle_inputs.empty())
    text += "\n[inputs]                            # those not named are 0\n";
  for (const Reset& other : other_resets) text += pulse_line(other, reset_length(*this));
  for (const Entry& input : inputs) text += line_of(input);
  for (const Idle& input : idle_inputs) text += line_of(Entry{input.port, "0", "", true});
  const bool open_ended = time.comment.empty() && std::ranges::any_of(screens, chooses_end);
  text += "\n[run]\n" + (counts_frames() ? line_of(frames) : "");
  if (open_ended) text += line_of(Entry{"time", "\"1s\"", "without it, the run ends once the picture is there", true});
  if (counts_time() && !open_ended) text += line_of(time);
  for (const BusGuess& bus : buses) text += "\n" + with_its_reset(bus, other_resets).toml();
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
