#include "range/varied_bench.hpp"

#include <fmt/format.h>

#include "engine/engine.hpp"
#include "engine/project_setup.hpp"

namespace psim {
namespace {

Node text_node(const std::string& text, const Place& place) { return {Node::Kind::text, "", place, {}, text}; }

/// Writes the clocks that only the project gives into the bench, so that one can change and the others stay.
Node with_project_clocks(Node root) {
  Bench bench = read_bench(root, BenchUse::simulate);
  if (!bench.clocks.empty() || bench.design.constrained_clocks.empty()) return root;
  add_constrained_clocks(bench, look_at(bench.design).ports);
  for (const ClockSpec& clock : bench.clocks) root.set("clocks." + clock.port.text(), text_node("project", root.place));
  return root;
}

void stretch_run(Bench& bench, double stretch) {
  const auto scale = [&](Time& time) {
    constexpr double kLongest = 1e17;
    if (time > Time{} && time < Time::never()) time = Time::rounded(std::min(time.value() * stretch, kLongest));
  };
  const auto scale_waivers = [&](std::vector<Waiver>& waivers) {
    for (Waiver& waiver : waivers) {
      scale(waiver.from);
      scale(waiver.until);
    }
  };
  if (bench.run.time) scale(*bench.run.time);
  if (bench.reset && bench.reset->length) scale(*bench.reset->length);
  scale(bench.run.timeout);
  for (InputSpec& input : bench.inputs) {
    for (auto& [time, value] : input.values) scale(time);
  }
  for (DisplaySpec* display : judged_displays(bench)) {
    scale_waivers(display->setup.waivers);
    for (Moment& moment : display->setup.expect.at) scale(moment.time);
  }
  for (BusSpec& bus : bench.buses) {
    scale_waivers(bus.waivers);
    scale(bus.timeout);
    for (BusStep& step : bus.steps) scale(step.time);
  }
}

}  // namespace

VariedBench::VariedBench(Node root, const std::string& key, const std::vector<std::string>& companions,
                         const std::vector<std::string>& examples)
    : root_(with_project_clocks(std::move(root))),
      original_(read_bench(root_, BenchUse::simulate)),
      key_(find_numeric_key(key, root_, original_, examples)) {
  // A misspelt pin has a default too, and shows only when it is set.
  if (key_.own) at(*key_.own, 1);
  for (const std::string& name : companions) {
    const NumericKey& companion = companions_.emplace_back(find_numeric_key(name, root_, original_, {}));
    const Place option{"--with " + name};
    if (companion.paths == key_.paths) throw Error(option, "that is the key which is searched");
    const NumericKey& lacking = key_.own.value_or(0) == 0 ? key_ : companion;
    if (lacking.own.value_or(0) == 0)
      throw Error(option, fmt::format("to move in proportion, {} needs a value other than 0; give one with --set",
                                      lacking.name));
  }
}

void VariedBench::place(Node& root, const NumericKey& key, double value) const {
  const std::string pin = key.delayed_pin();
  const bool early = !pin.empty() && value < 0;
  for (const std::string& path : key.paths) {
    root.set(path, key.node(early ? 0 : value));
    if (!early) continue;
    // No pin can come before it is driven, so all the others come later.
    const DisplaySpec& display = *display_at(original_, path);
    const auto& delays = display.setup.part.delays;
    for (const PinSpec& spec : display.pins) {
      const std::string other(spec.pin.name);
      const auto is_first_wire = [&](const PinSpec& first) { return std::string(first.pin.name) + "_n" == other; };
      const bool follows =
          !delays.contains(other) && std::any_of(display.pins.begin(), display.pins.end(), is_first_wire);
      if (other == pin || follows) continue;
      root.set("displays." + display.name + ".delays." + other,
               key.node((delays.contains(other) ? delays.at(other).value() : 0) - value));
    }
  }
}

Bench VariedBench::at(double value, double stretch) const {
  Node root = root_;
  // The bench's own clock may have more digits than are spelled here.
  if (!key_.clock || value != key_.own) {
    place(root, key_, value);
    for (const NumericKey& companion : companions_) place(root, companion, *companion.own * value / *key_.own);
  }
  Bench bench = read_bench(root, BenchUse::simulate);
  for (const NumericKey& companion : companions_) {
    // The ratio of two clocks must be exact, or they drift apart.
    if (!companion.clock || !key_.clock) continue;
    const Ratio ratio = original_.clocks[*companion.clock].period / original_.clocks[*key_.clock].period;
    bench.clocks[*companion.clock].period = bench.clocks[*key_.clock].period * ratio;
  }
  if (stretch != 1) stretch_run(bench, stretch);
  return bench;
}

double VariedBench::stretch_at(double value) const {
  const auto is_clock = [](const NumericKey& key) { return key.clock.has_value(); };
  const bool moves_a_clock = is_clock(key_) || std::any_of(companions_.begin(), companions_.end(), is_clock);
  return moves_a_clock && value / *key_.own > 0 ? std::max(1.0, *key_.own / value) : 1;
}

std::optional<double> VariedBench::second_stretch_at(double value) const {
  constexpr double kLargestStretch = 16;
  // A run that counts frames takes the time that it needs, and a time or a key of [run] sets no pace.
  if (!original_.run.time || key_.kind == ValueKind::time || key_.paths[0].starts_with("run.")) return std::nullopt;
  if (key_.own.value_or(0) <= 0 || value <= 0 || value == key_.own) return std::nullopt;
  const double slower = *key_.own / value;
  if (key_.clock) return std::min(slower, 1.0);
  return std::min(std::max(slower, 1 / slower), kLargestStretch);
}

}  // namespace psim
