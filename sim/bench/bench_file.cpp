#include <fmt/format.h>

#include "bench/bus_tables.hpp"
#include "bench/design_spec.hpp"
#include "bench/display_spec.hpp"
#include "core/family.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

constexpr int kDefaultFrames = 2;
constexpr Time kDefaultTime = 200_ms;

ResetSpec read_reset(const Node& table) {
  table.allow({"port", "active", "length"});
  ResetSpec reset{parse_pin_expression(table.at("port").text(), table.at("port").place),
                  table.at("active").choice({"low", "high"}) == 1};
  if (const Node* length = table.find("length")) reset.length = std::max(length->duration(), 1_ps);
  return reset;
}

InputSpec read_input(const Node& entry) {
  InputSpec input{parse_pin_expression(entry.key, entry.place), {}};
  if (entry.kind != Node::Kind::array) {
    input.values.emplace_back(Time{}, entry);
    return input;
  }
  for (const Node& step : entry.items()) {
    if (step.kind != Node::Kind::array || step.children.size() != 2)
      step.fail(fmt::format("each step of '{}' must be [\"time\", value]", entry.key));
    const Time time = step.children[0].duration();
    if (!input.values.empty() && time <= input.values.back().first)
      step.fail(fmt::format("the times of '{}' must rise", entry.key));
    input.values.emplace_back(time, step.children[1]);
  }
  return input;
}

Ratio read_period(const Node& entry, const DesignSpec& design) {
  if (entry.spelled() != "project") return entry.blame([&] { return parse_period(entry.spelled()); });
  for (const ClockConstraint& constraint : design.constrained_clocks) {
    if (constraint.is_for(entry.key)) return entry.blame([&] { return constraint.period(); });
  }
  entry.fail(design.project_folder.empty() ? "a clock can only be \"project\" if [design] names one"
                                           : fmt::format("the project's constraints give '{}' no clock", entry.key));
}

void read_stimulus(Bench& bench, const Node& root) {
  bench.design = read_design_spec(root.at("design"));
  if (const Node* clocks = root.find("clocks")) {
    for (const Node& entry : clocks->entries()) {
      bench.clocks.push_back({parse_pin_expression(entry.key, entry.place), read_period(entry, bench.design)});
    }
  }
  if (const Node* reset = root.find("reset")) bench.reset = read_reset(*reset);
  if (const Node* inputs = root.find("inputs")) {
    for (const Node& entry : inputs->entries()) bench.inputs.push_back(read_input(entry));
  }
  if (const Node* keys = root.find("keys")) bench.keys = read_keys(*keys);
}

void read_run(Bench& bench, const Node* table) {
  const auto has = [&](bool frames) {
    return std::any_of(bench.displays.begin(), bench.displays.end(),
                       [&](const DisplaySpec& d) { return d.setup.part.has_frames() == frames; });
  };
  RunSpec& run = bench.run;
  if (table != nullptr) {
    table->allow({"frames", "time", "timeout", "stall", "registers", "seed"});
    if (const Node* frames = table->find("frames")) {
      if (!has(true)) frames->fail("'frames' needs a video display; give a time instead, such as time = \"200ms\"");
      run.frames = static_cast<int>(frames->integer(1, 1'000'000'000));
    }
    if (const Node* time = table->find("time")) run.time = time->positive_time();
    if (const Node* timeout = table->find("timeout")) run.timeout = timeout->positive_time();
    if (const Node* stall = table->find("stall")) run.stall = stall->positive_time();
    if (const Node* registers = table->find("registers"))
      run.registers = static_cast<Registers>(registers->choice({"zero", "one", "random"}));
    if (const Node* seed = table->find("seed")) run.seed = static_cast<int>(seed->integer(0, RunSpec::kLargestSeed));
  }
  if (run.frames || run.time) return;
  if (has(true)) run.frames = kDefaultFrames;
  if (has(false)) run.time = kDefaultTime;
  run.open_ended = std::ranges::any_of(
      bench.displays, [](const DisplaySpec& display) { return display.setup.part.family->traits().chooses_end; });
  // A display that has had enough does not know of the inputs still to come.
  for (const InputSpec& input : bench.inputs) {
    if (run.open_ended && !input.values.empty())
      run.time = std::max(*run.time, input.values.back().first + kDefaultTime);
  }
}

/// Makes the run last until the last time of `expect.at`.
void reach_moments(Bench& bench, const Node* table) {
  const Node* given = table != nullptr ? table->find("time") : nullptr;
  for (const DisplaySpec* display : judged_displays(bench)) {
    for (const Moment& moment : display->setup.expect.at) {
      if (given != nullptr && moment.time > *bench.run.time) {
        throw Error(moment.place,
                    fmt::format("the run never reaches {}: run.time is {} ({}); raise that, or leave it out",
                                format_instant(moment.time), format_instant(*bench.run.time), given->place.text()));
      }
      bench.run.time = std::max(bench.run.time.value_or(1_ps), moment.time);
    }
  }
}

void introduce_displays(std::vector<DisplaySpec>& displays) {
  for (DisplaySpec& display : displays) {
    for (const DisplaySpec& other : displays) {
      if (&other != &display) display.setup.part.family->meet(display.setup.part, other.setup.part);
    }
  }
}

/// Whether a waiver is for a bus or a later mode, which a recording does not have.
bool is_for_a_run(const Node& waiver, const Node& root) {
  if (root.find("buses") == nullptr && root.find("memories") == nullptr) return false;
  const Node* only = waiver.find("display");
  return read_waiver(waiver).rules[0].table == kBusRules ||
         (only != nullptr && root.at("displays").find(only->text()) == nullptr);
}

template <class Spec, class Owner>
std::vector<Spec*> displays_and_modes(Owner& bench) {
  std::vector<Spec*> all;
  for (Spec& display : bench.displays) all.push_back(&display);
  for (auto& mode : bench.later_modes) all.push_back(&mode.spec);
  return all;
}

RegressSpec read_regress(const Node& table) {
  table.allow({"tolerance", "allow_shift", "compare", "breaks", "time_limit"});
  RegressSpec regress;
  if (const Node* node = table.find("tolerance")) regress.tolerance = node->duration();
  if (const Node* node = table.find("allow_shift")) regress.allow_shift = node->boolean();
  if (const Node* node = table.find("compare")) regress.content_only = node->choice({"edges", "content"}) == 1;
  if (const Node* node = table.find("time_limit")) regress.time_limit = node->duration();
  if (const Node* node = table.find("breaks")) {
    for (const Node& rule : node->items()) regress.breaks.push_back(read_rule(rule));
  }
  return regress;
}

void set_folder(Node& node, const std::string& file, const Path& folder) {
  if (node.place.file == file) node.folder = folder;
  for (Node& child : node.children) set_folder(child, file, folder);
}

}  // namespace

Node with_own_folder(Node root) {
  const Node* name = root.find("folder");
  if (name == nullptr) return root;
  const Path folder = path_of(*name);
  if (!std::filesystem::is_directory(folder)) name->fail(fmt::format("there is no folder '{}'", shown(folder)));
  std::erase_if(root.children, [](const Node& child) { return child.key == "folder"; });
  set_folder(root, root.place.file, folder);
  return root;
}

Bench read_bench(const Node& root, BenchUse use) {
  if (root.find("folder") != nullptr) return read_bench(with_own_folder(root), use);
  root.allow({"design", "clocks", "reset", "inputs", "keys", "run", "displays", "buses", "memories", "waivers",
              "regress", "sweep"});
  Bench bench;
  if (use == BenchUse::simulate) read_stimulus(bench, root);
  for (const Node& entry : root.at("displays").entries()) bench.displays.push_back(read_display(entry));
  if (bench.displays.empty()) root.at("displays").fail("the bench has no display");
  introduce_displays(bench.displays);
  read_run(bench, root.find("run"));
  if (use == BenchUse::simulate) read_buses(bench, root);
  if (const Node* waivers = root.find("waivers")) {
    for (const Node& entry : waivers->items()) {
      if (use == BenchUse::simulate || !is_for_a_run(entry, root)) add_waiver(bench, entry);
    }
  }
  bench.design.starts_at_zero = bench.run.registers == Registers::zero;
  if (const Node* regress = root.find("regress")) bench.regress = read_regress(*regress);
  if (use == BenchUse::check) return bench;

  reach_moments(bench, root.find("run"));
  for (DisplaySpec& display : bench.displays) {
    Setup& setup = display.setup;
    setup.part.power_on = setup.part.power_on.value_or(Time{});
    // With steps, the frames are asked for once those have been played.
    if (has_steps(bench)) continue;
    setup.frames = bench.run.frames.value_or(1);
    setup.stop_at_frames = setup.part.has_frames() && !bench.run.time;
  }
  tell_displays_of_clocks(bench);
  return bench;
}

std::vector<const DisplaySpec*> judged_displays(const Bench& bench) {
  return displays_and_modes<const DisplaySpec>(bench);
}
std::vector<DisplaySpec*> judged_displays(Bench& bench) { return displays_and_modes<DisplaySpec>(bench); }

bool has_steps(const Bench& bench) {
  return std::any_of(bench.buses.begin(), bench.buses.end(), [](const BusSpec& bus) { return !bus.steps.empty(); });
}

void tell_displays_of_clocks(Bench& bench) {
  for (DisplaySpec* display : judged_displays(bench)) {
    std::optional<double>& fastest = display->setup.design_clock;
    for (const ClockSpec& clock : bench.clocks)
      fastest = std::max(fastest.value_or(0), kPicosecondsPerSecond / clock.period.value());
  }
}

Bench load_bench(const Path& file, const std::vector<Override>& overrides, BenchUse use) {
  Node root = read_toml(file);
  for (const Override& change : overrides) root.set(change.path, change.value);
  return read_bench(root, use);
}

}  // namespace psim
