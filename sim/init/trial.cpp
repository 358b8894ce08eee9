#include <fmt/format.h>

#include "bench/part_file.hpp"
#include "catalogue.hpp"
#include "core/patterns.hpp"
#include "core/pinout.hpp"
#include "core/text.hpp"
#include "engine/engine.hpp"
#include "init/draft.hpp"
#include "system/process.hpp"

namespace psim {
namespace {

constexpr const char* kNeedsSteps =
    "the displays saw nothing in a trial run; give the bus the steps that start the design, and name the part or mode";

using Change = std::function<void(Draft&)>;

bool has_status(const DisplayReport& display, Rule rule, Status status) {
  return std::ranges::any_of(display.outcome.rules,
                             [&](const RuleResult& r) { return r.rule == rule && r.status == status; });
}
bool is_active(const DisplayReport& display) { return has_status(display, Rule::run_no_activity, Status::pass); }
bool is_lit(const DisplayReport& display) {
  const bool is_black =
      display.part.has_frames() && std::ranges::all_of(display.outcome.picture.pixels, [](Colour c) { return c == 0; });
  return is_active(display) && !is_black && !display.showing().blank &&
         !has_status(display, Rule::run_blank, Status::warn);
}
bool is_steady(const DisplayReport& display) {
  return is_lit(display) && !has_status(display, Rule::run_flicker, Status::warn) && !display.showing().unfinished;
}

/// How many displays saw traffic, showed something, and kept it. The better compares as greater.
std::array<std::ptrdiff_t, 3> score_of(const Report& report) {
  return {std::ranges::count_if(report.displays, is_active), std::ranges::count_if(report.displays, is_lit),
          std::ranges::count_if(report.displays, is_steady)};
}

void flip(Draft::Reset& reset) {
  reset = {reset.port, !reset.active_high, "a trial run showed less with the other level"};
}
void flip_reset(Draft& draft) { flip(*draft.reset); }

/// Flips each of the other resets whose level is a guess.
std::vector<Change> other_reset_flips(const Draft& draft) {
  std::vector<Change> flips;
  for (std::size_t i = 0; i < draft.other_resets.size(); ++i) {
    if (draft.other_resets[i].comment.starts_with(kUnsure))
      flips.emplace_back([i](Draft& changed) { flip(changed.other_resets[i]); });
  }
  return flips;
}

bool is_used_memory(const BusReport& bus) {
  const auto bytes = [&](std::string_view key) { return *bus.outcome.find<std::int64_t>(key); };
  return bus.is_memory && bytes("bytes_read") + bytes("bytes_written") > 0;
}

/// An asynchronous reset acts on its level in a chip, but in Verilog it needs an edge. One that the design makes
/// itself, and that is active from power-on, has none.
void add_initial_edges(Draft& draft) {
  draft.design.push_back({"verilator_args", R"(["--x-initial-edge"])", "a reset inside is active from power-on"});
}

void lengthen(Draft& draft) {
  const std::string why = "a shorter run shows nothing";
  if (draft.counts_time()) draft.time = {"time", "\"2s\"", why};
  if (!draft.counts_time()) draft.frames = {"frames", "10", why};
}

/// Gives some idle inputs a value: `value`, or all ones if that is empty.
Change driving(const std::vector<Draft::Idle>& inputs, const std::string& value, const std::string& why) {
  return [=](Draft& draft) {
    for (const Draft::Idle& input : inputs) {
      const std::string ones = input.width == 1 ? "1" : "0b" + std::string(input.width, '1');
      draft.inputs.push_back({input.port, value.empty() ? ones : value, kUnsure + why});
      std::erase_if(draft.idle_inputs, [&](const Draft::Idle& idle) { return idle.port == input.port; });
    }
  };
}

Change holding_high(const std::vector<Draft::Idle>& inputs) {
  return driving(inputs, "", "a trial run showed less with 0");
}

Change pulsing(const std::vector<Draft::Idle>& inputs, int idle) {
  return driving(inputs, fmt::format(R"([["0s", {0}], ["60ms", {1}], ["85ms", {0}]])", idle, 1 - idle),
                 "a trial run showed less without a pulse");
}

/// Disconnects the pins that the guess's part does not have.
void drop_unknown_pins(DisplayGuess& guess) {
  const std::vector<Pin> pins = pinout(load_part(guess.part));
  std::erase_if(guess.pins, [&](const auto& entry) { return std::ranges::count(pins, entry.first, &Pin::name) == 0; });
}

/// Runs a draft until its end, or for `time` if that is given.
Report run_draft(const Draft& draft, const Path& folder, const std::string& time = "") {
  Node root = parse_toml(draft.toml(), "the draft", folder);
  if (draft.frames.comment.empty()) root.set("run.timeout", parse_override("timeout=150ms", "").value);
  if (!time.empty()) {
    for (const std::string key : {"run.time", "run.timeout"}) root.set(key, parse_override("time=" + time, "").value);
  }
  Bench bench = read_bench(root, BenchUse::simulate);
  const ScratchFolder scratch;
  Report report;
  run_bench(bench, {{scratch.path()}}, report);
  if (interrupted()) throw Error("interrupted");
  return report;
}

/// Whether a design with registers leaves its displays alone, whatever its resets and inputs do. Short runs tell.
bool waits_for_software(const Draft& draft, const Path& folder) {
  std::vector<Change> changes = other_reset_flips(draft);
  changes.insert(changes.begin(), [](Draft&) {});
  if (draft.reset && draft.reset->comment.starts_with(kUnsure)) changes.emplace_back(flip_reset);
  if (!draft.idle_inputs.empty()) changes.push_back(holding_high(draft.idle_inputs));
  return std::ranges::all_of(changes, [&](const Change& change) {
    Draft changed = draft;
    change(changed);
    // Syncs start at once, but a display that takes commands is first given time to power up.
    const Report report = run_draft(changed, folder, draft.counts_time() ? "150ms" : "2ms");
    if (!report.error.empty()) throw Error(report.error);
    return std::ranges::all_of(report.displays,
                               [](const DisplayReport& display) { return display.outcome.motionless; });
  });
}

class Trials {
 public:
  Trials(Draft& draft, const Path& folder) : draft_(draft), folder_(folder), report_(run(draft)) {
    if (!report_.error.empty()) throw Error(report_.error);
  }

  bool any_active() const { return score_of(report_)[0] > 0; }

  /// Tries the other level of the reset, then steady inputs, pulses and more time, until the displays show something.
  void wake_design() {
    if (draft_.reset && (draft_.reset->comment.starts_with(kUnsure) || !is_content())) try_other_level();
    for (const Change& change : other_reset_flips(draft_)) {
      if (!is_content()) improves(change);
    }
    if (!any_active()) drop_tied_select();
    if (any_active() && !is_content()) improves(lengthen);
    const Draft plain = draft_;
    try_inputs(plain, [](Draft&) {});
    if (draft_.has_registers() && !any_active()) return;
    if (draft_.reset && !any_active()) try_inputs(plain, flip_reset);
    if (!any_active()) improves(lengthen);
    if (!any_active()) improves(add_initial_edges);
    if (any_active() && !is_content() && draft_.inputs.size() != plain.inputs.size()) improves(lengthen);
  }

  /// A board's top has the pins of displays that the design leaves alone.
  void drop_idle_displays() {
    for (std::size_t i = draft_.screens.size(); i-- > 0;) {
      if (is_active(report_.displays[i])) continue;
      draft_.doubts.push_back(
          fmt::format("{} look like a display's pins, but had no traffic in a trial run and are not checked",
                      join(draft_.screens[i].guess.ports)));
      draft_.screens.erase(draft_.screens.begin() + static_cast<std::ptrdiff_t>(i));
      report_.displays.erase(report_.displays.begin() + static_cast<std::ptrdiff_t>(i));
    }
  }

  /// A board's top has the pins of memories that the design leaves alone, too.
  void drop_idle_memories() {
    for (std::size_t i = 0; i < draft_.buses.size(); ++i) {
      if (draft_.buses[i].spec.is_memory)
        draft_.buses[i].standing =
            is_used_memory(report_.buses[i]) ? BusGuess::Standing::assumed : BusGuess::Standing::unused;
    }
  }

  /// `names_a_display` says that the design's own names speak of one.
  void choose_parts(bool names_a_display) {
    for (std::size_t i = 0; i < draft_.screens.size(); ++i) {
      const DisplayReport& display = report_.displays[i];
      display.part.family->refine(draft_.screens[i].guess, draft_.clocks,
                                  {display.part, display.wiring, display.outcome, families()});
    }
    for (std::size_t i = 0; i < draft_.screens.size(); ++i) {
      if (draft_.screens[i].guess.suspect) try_suspect(i, names_a_display);
    }
    report_ = run(draft_);
    if (!report_.error.empty()) throw Error(report_.error);
    if (!is_content() && draft_.time.comment.empty() && draft_.counts_time()) improves(lengthen);
  }

  /// Says what the bench, as it now is, will not show.
  void tell_shortfalls() {
    for (const DisplayReport& display : report_.displays) {
      if (is_active(display) && !is_lit(display) && !lacks_contents())
        draft_.doubts.push_back(
            fmt::format("'{}' showed nothing in a trial run; 'panelsim run' tells why", display.name));
    }
    draft_.doubts.insert(draft_.doubts.end(), report_.warnings.begin(), report_.warnings.end());
  }

 private:
  bool is_content() const { return any_active() && (score_of(report_)[2] == score_of(report_)[0] || lacks_contents()); }
  /// A picture that comes from an empty memory cannot be made better by any trial.
  bool lacks_contents() const {
    return std::ranges::any_of(report_.buses, [](const BusReport& bus) {
      return is_used_memory(bus) && *bus.outcome.find<std::int64_t>("bytes_written") == 0 &&
             bus.protocol != BusProtocol::sram;
    });
  }

  void try_other_level() {
    Draft flipped = draft_;
    flip_reset(flipped);
    Report report = run(flipped);
    if (report.error.empty() && score_of(report) > score_of(report_)) {
      draft_ = flipped;
      report_ = std::move(report);
    } else if (!report.error.empty() || score_of(report) < score_of(report_)) {
      draft_.reset->comment = flipped.reset->comment;
    }
  }

  /// Some modules have no CS, and designs for them tie that pin of the socket high. One that moves is kept.
  void drop_tied_select() {
    const auto is_select = [](const auto& pin) { return pin.first == "cs"; };
    const auto shows_movement = [](const RuleResult& result) {
      return says(std::string(info(result.rule).name), "\\.cs-") && result.status != Status::not_exercised;
    };
    for (std::size_t i = 0; i < draft_.screens.size(); ++i) {
      Draft inverted = draft_;
      const auto select = std::ranges::find_if(inverted.screens[i].guess.pins, is_select);
      if (select == inverted.screens[i].guess.pins.end()) continue;
      const std::string port = select->second;
      select->second.insert(1, "!");
      Report report = run(inverted);
      if (!report.error.empty() || !is_active(report.displays[i]) ||
          std::ranges::any_of(report.displays[i].outcome.rules, shows_movement))
        continue;
      std::erase_if(draft_.screens[i].guess.pins, is_select);
      draft_.screens[i].guess.doubts.push_back(
          port + " is always high, so the module is taken to have no CS; one that has would show nothing");
      report_ = std::move(report);
    }
  }

  void try_inputs(const Draft& plain, const Change& first) {
    constexpr int kWidestControl = 16;
    std::vector<Draft::Idle> starts;
    std::vector<Draft::Idle> controls;
    std::ranges::copy_if(plain.idle_inputs, std::back_inserter(starts), &Draft::Idle::may_start);
    std::ranges::copy_if(plain.idle_inputs, std::back_inserter(controls),
                         [](const Draft::Idle& input) { return input.width <= kWidestControl; });
    const auto instead = [&](const Change& change) -> Change {
      return [&, change](Draft& draft) {
        draft = plain;
        first(draft);
        change(draft);
      };
    };
    for (const Change& change : {holding_high(starts), pulsing(starts, 0), pulsing(starts, 1)}) {
      if (!starts.empty() && !is_content()) improves(instead(change));
    }
    if (is_content() || controls.size() == starts.size() || !improves(instead(holding_high(controls)))) return;
    // Halving finds the one input that mattered.
    for (bool halved = true; halved && controls.size() > 1;) {
      const auto middle = controls.begin() + std::ssize(controls) / 2;
      halved = false;
      for (const std::vector<Draft::Idle>& half :
           {std::vector(controls.begin(), middle), std::vector(middle, controls.end())}) {
        if (halved || !improves(instead(holding_high(half)), true)) continue;
        halved = true;
        controls = half;
      }
    }
  }

  /// An address is no proof of a part. What the part's model makes of the traffic, or the design's names, must agree.
  void try_suspect(std::size_t index, bool names_a_display) {
    Draft changed = draft_;
    DisplayGuess& guess = changed.screens[index].guess;
    const DisplayGuess::Suspect suspect = *guess.suspect;
    guess.part = suspect.part;
    guess.options = suspect.options;
    changed.screens[index].family = load_part(guess.part).family;
    drop_unknown_pins(guess);
    const Report report = run(changed);
    const bool recognised =
        report.error.empty() && report.displays[index].part.family->recognises(report.displays[index].outcome);
    if (const DisplayReport* seen = recognised ? &report.displays[index] : nullptr)
      seen->part.family->refine(guess, changed.clocks, {seen->part, seen->wiring, seen->outcome, families()});
    if (recognised || names_a_display) {
      guess.part_comment = fmt::format("{}from {}, and {}", kUnsure, suspect.reason,
                                       recognised ? "what was sent to it" : "the design's names");
      draft_ = changed;
    } else if (!report_.displays[index].part.has_picture()) {
      draft_.screens[index].guess.part_comment =
          fmt::format("{}only the bus is checked; {} would suit {}, but the traffic does not", kUnsure, suspect.reason,
                      suspect.part);
    }
  }

  /// Keeps the change if the displays do better with it, or with `or_equals` as well.
  bool improves(const Change& change, bool or_equals = false) {
    Draft changed = draft_;
    change(changed);
    Report report = run(changed);
    if (!report.error.empty() ||
        (or_equals ? score_of(report) < score_of(report_) : score_of(report) <= score_of(report_)))
      return false;
    draft_ = changed;
    report_ = std::move(report);
    return true;
  }

  Report run(const Draft& draft) const { return run_draft(draft, folder_); }

  Draft& draft_;
  const Path& folder_;
  /// That of the draft as it is.
  Report report_;
};

bool names_a_display(const std::vector<const HdlUnit*>& units, const Draft& draft) {
  const auto speaks = [](const std::string& name) { return says(name, "lcd|pcf857|hd44780|1602|segment"); };
  return std::ranges::any_of(units, [&](const HdlUnit* unit) { return speaks(unit->name); }) ||
         std::ranges::any_of(draft.screens, [&](const FoundDisplay& screen) {
           return screen.guess.secondary && std::ranges::any_of(screen.guess.ports, speaks);
         });
}

}  // namespace

void refine_by_running(Draft& draft, const Path& folder, bool keep_parts, const std::vector<const HdlUnit*>& units) {
  const auto is_blank = [](const auto& pin) { return pin.second == toml_string(""); };
  if (std::ranges::any_of(draft.screens[0].guess.pins, is_blank)) return;
  const std::vector<BusGuess> untried = draft.buses;
  for (BusGuess& bus : draft.buses) bus.standing = BusGuess::Standing::assumed;
  try {
    if (draft.has_registers() && waits_for_software(draft, folder)) {
      draft.doubts.emplace_back(kNeedsSteps);
      return;
    }
    Trials trials(draft, folder);
    trials.wake_design();
    if (!trials.any_active() && draft.has_registers()) {
      draft.doubts.emplace_back(kNeedsSteps);
    } else if (!trials.any_active()) {
      draft.doubts.emplace_back("the displays saw nothing in a trial run; look at the reset, the inputs and the pins");
    } else {
      trials.drop_idle_displays();
      trials.drop_idle_memories();
      if (!keep_parts) trials.choose_parts(names_a_display(units, draft));
    }
    trials.tell_shortfalls();
  } catch (const Error& error) {
    if (interrupted()) throw;
    draft.buses = untried;
    draft.doubts.push_back(std::string("a trial run failed, so nothing was shown: ") + error.what());
  }
}

}  // namespace psim
