#include <fmt/format.h>

#include "catalogue.hpp"
#include "core/text.hpp"
#include "engine/engine.hpp"
#include "init/draft.hpp"
#include "system/process.hpp"

namespace psim {
namespace {

class Trials {
 public:
  Trials(Draft& draft, const Path& folder) : draft_(draft), folder_(folder) {}

  /// Tries the other polarity of the reset, start pulses and more time, until a display sees traffic.
  bool wake_design() {
    std::vector<std::function<void(Draft&)>> changes{[](Draft&) {}};
    const auto flip = [](Draft& d) {
      d.reset = {d.reset->port, !d.reset->active_high, "the design only runs with this"};
    };
    if (draft_.reset) changes.emplace_back(flip);
    for (std::size_t i = 0, plain = changes.size(); i < plain && !draft_.start_inputs.empty(); ++i) {
      for (const int idle : {0, 1})
        changes.emplace_back([first = changes[i], idle](Draft& d) {
          first(d);
          add_start_pulses(d, idle);
        });
    }
    if (!draft_.run.empty() && draft_.run.back().key == "time")
      changes.emplace_back([](Draft& d) { d.run.back() = {"time", "\"2s\"", "nothing happens in the first 200 ms"}; });
    const bool awake = std::any_of(changes.begin(), changes.end(), [&](const auto& change) { return wakes(change); });
    if (active_ < std::ssize(draft_.screens) && wakes(add_initial_edges)) return true;
    return awake;
  }

  void choose_parts() {
    for (std::size_t i = 0; i < draft_.screens.size(); ++i) {
      const DisplayReport& display = report_.displays[i];
      if (!is_active(display)) continue;
      display.part.family->refine(draft_.screens[i].guess, draft_.clocks,
                                  {display.part, display.wiring, display.outcome, families()});
    }
  }

  /// A driver with slow waits may not have shown anything yet.
  void lengthen_while_blank() {
    const auto blank = [](const DisplayReport& display) { return is_active(display) && display.showing().blank; };
    if (draft_.run.back().key != "time") return;
    const Report now = run(draft_);
    if (std::none_of(now.displays.begin(), now.displays.end(), blank)) return;
    Draft longer = draft_;
    longer.run.back() = {"time", "\"2s\"", "the glass is still blank after 200 ms"};
    const Report later = run(longer);
    if (later.error.empty() && std::none_of(later.displays.begin(), later.displays.end(), blank)) draft_ = longer;
  }

 private:
  static bool is_active(const DisplayReport& display) {
    return std::any_of(display.outcome.rules.begin(), display.outcome.rules.end(),
                       [](const RuleResult& r) { return r.rule == Rule::run_no_activity && r.status == Status::pass; });
  }

  /// Keeps the change if more displays see traffic with it.
  bool wakes(const std::function<void(Draft&)>& change) {
    Draft changed = draft_;
    change(changed);
    Report report = run(changed);
    if (!report.error.empty()) throw Error(report.error);
    const auto active = std::count_if(report.displays.begin(), report.displays.end(), is_active);
    if (active <= active_) return false;
    if (changed.reset && changed.reset->comment.starts_with(kUnsure))
      changed.reset->comment = "the design runs with this";
    draft_ = changed;
    report_ = std::move(report);
    active_ = active;
    return true;
  }

  /// An asynchronous reset acts on its level in a chip, but in Verilog it needs an edge. One that the design makes
  /// itself, and that is active from power-on, has none.
  static void add_initial_edges(Draft& draft) {
    draft.build_options.push_back(
        {"verilator_args", R"(["--x-initial-edge"])", "a reset inside is active from power-on"});
  }

  static void add_start_pulses(Draft& draft, int idle) {
    for (const std::string& port : draft.start_inputs) {
      draft.inputs.push_back({port, fmt::format(R"([["0s", {0}], ["60ms", {1}], ["85ms", {0}]])", idle, 1 - idle),
                              kUnsure + "the design only runs with a pulse"});
      std::erase(draft.other_inputs, port);
    }
  }

  Report run(const Draft& draft) const {
    Node root = parse_toml(draft.toml(), "the draft", folder_);
    root.set("run.timeout", parse_override("timeout=250ms", "").value);
    if (root.at("run").find("frames") != nullptr) root.set("run.frames", parse_override("frames=1", "").value);
    Bench bench = read_bench(root, BenchUse::simulate);
    const ScratchFolder scratch;
    Report report;
    run_bench(bench, {{scratch.path()}}, report);
    return report;
  }

  Draft& draft_;
  const Path& folder_;
  Report report_;
  std::ptrdiff_t active_ = 0;
};

}  // namespace

void refine_by_running(Draft& draft, const Path& folder, bool keep_parts) {
  const auto is_blank = [](const auto& pin) { return pin.second == toml_string(""); };
  if (std::any_of(draft.screens[0].guess.pins.begin(), draft.screens[0].guess.pins.end(), is_blank)) return;
  try {
    Trials trials(draft, folder);
    if (!trials.wake_design()) {
      draft.doubts.emplace_back("the displays saw nothing in a trial run; look at the reset, the inputs and the pins");
      return;
    }
    if (!keep_parts) trials.choose_parts();
    trials.lengthen_while_blank();
  } catch (const Error& error) {
    if (interrupted()) throw;
    draft.doubts.push_back(std::string("a trial run failed: ") + error.what());
  }
}

}  // namespace psim
