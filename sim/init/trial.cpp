#include <fmt/format.h>

#include "core/text.hpp"
#include "engine/engine.hpp"
#include "init/draft.hpp"
#include "system/process.hpp"
#include "video/modes.hpp"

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
      Draft::Screen& screen = draft_.screens[i];
      const DisplayReport& display = report_.displays[i];
      if (!is_active(display)) continue;
      if (display.part.is_video()) choose_mode(screen, display);
      if (screen.guess.part == "i2c-standard") choose_target(screen, display);
    }
  }

  /// A driver with slow waits may not have shown anything yet.
  void lengthen_while_blank() {
    const auto blank = [](const DisplayReport& display) {
      const auto* rows = display.outcome.find<std::vector<std::string>>("text");
      return is_active(display) && rows != nullptr && trim(join(*rows, "")).empty();
    };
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
    if (changed.reset && changed.reset->comment.starts_with(Draft::kUnsure))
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
                              Draft::kUnsure + "the design only runs with a pulse"});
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

  void choose_mode(Draft::Screen& screen, const DisplayReport& display) {
    const auto figure = [&](std::string_view key) {
      return static_cast<double>(*display.outcome.find<std::int64_t>(key));
    };
    const double frame_hz = *display.outcome.find<double>("frame_hz");
    const bool clock_is_open = draft_.clocks.size() == 1 && draft_.clocks[0].open;
    // The design may divide its clock, so a line is taken to be any whole number of times a mode's.
    const VideoMode* best = nullptr;
    double least = 0.04;
    for (const VideoMode& mode : standard_modes()) {
      const double times = figure("h_total") * display.part.video.ports / mode.h.total();
      const double rate = std::abs(frame_hz * mode.h.total() * mode.v.total() / mode.clock_hz - 1);
      const double across = screen.guess.has("clk") ? std::abs(times / std::max(1.0, std::round(times)) - 1) : 0;
      const double distance = std::abs(figure("v_total") / mode.v.total() - 1) + across +
                              (clock_is_open && screen.guess.has("clk") ? std::min(rate, 0.001) : rate / 2);
      if (distance < least - 0.001 || (best == nullptr && distance < least))
        std::tie(best, least) = std::pair(&mode, distance);
    }
    const std::string measured = fmt::format("{} by {} at {}", counted(std::llround(figure("h_total")), "clock"),
                                             counted(std::llround(figure("v_total")), "line"), format_hertz(frame_hz));
    if (best == nullptr) {
      screen.part_comment = "no standard mode is near its " + measured;
      if (screen.guess.part == "lf1548") screen.options.push_back({"mapping", "\"18-bit\""});
      if (screen.guess.part == "lf1548") screen.guess.part = "lvds";
      return;
    }
    const auto divider =
        std::max<long long>(1, std::llround(figure("h_total") * display.part.video.ports / best->h.total()));
    if (divider > 1 && display.part.video.monitor)
      std::erase_if(screen.guess.pins, [](const auto& pin) { return pin.first == "clk"; });
    if (clock_is_open && display.wiring.contains("clk")) {
      const double ratio = std::round(draft_.clocks[0].hertz / figure("clock_hz") * 1000) / 1000;
      draft_.clocks[0] = {draft_.clocks[0].port,
                          best->clock_hz / display.part.video.ports * static_cast<double>(divider) * ratio,
                          Draft::kUnsure + "what " + best->name + " needs"};
    }
    if (screen.guess.part == "video") screen.guess.part = "vesa-" + best->name;
    screen.part_comment = "the design's timing is nearest to " + best->name;
  }

  static void choose_target(Draft::Screen& screen, const DisplayReport& display) {
    for (const std::int64_t address : *display.outcome.find<std::vector<std::int64_t>>("addresses")) {
      const bool segments = address == 0x38 || address == 0x39 || address == 0x70;
      if (!segments && address >> 3 != 4 && address != 0x3F && address != 0x4E) continue;
      screen.guess.part = segments ? "pcf8576c" : "pcf8574-16x2";
      screen.part_comment = Draft::kUnsure + fmt::format("from the address 0x{:02X}", address);
      if (address < 0x40) screen.options.push_back({"address", fmt::format("0x{:02X}", address)});
      return;
    }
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
