#include "verilator/run.hpp"

#include <fmt/format.h>

#include <climits>
#include <cstdlib>

#include "bus/stall_cause.hpp"
#include "catalogue.hpp"
#include "core/text.hpp"
#include "hdl/ram_init_file.hpp"
#include "report/formats.hpp"
#include "system/capped_log.hpp"
#include "system/process.hpp"
#include "verilator/compile.hpp"
#include "verilator/simulation.hpp"
#include "verilator/surroundings.hpp"

namespace psim {
namespace {

void save_build_log(const std::string& log, const Path& folder, Report& report) {
  write_file(folder / "build.log", log);
  const std::vector<std::string> lines = split(log, '\n');
  const auto warnings =
      std::count_if(lines.begin(), lines.end(), [](const std::string& line) { return line.starts_with("%Warning"); });
  if (warnings > 0)
    report.notes.push_back(fmt::format("{} in {}", counted(warnings, "lint warning"), shown(folder / "build.log")));
}

class VerilatedRun {
 public:
  VerilatedRun(Bench& bench, const RunOptions& options, Report& report, const BuildCache& cache, const Toolchain& tools,
               const Elaborated& design)
      : bench_(bench),
        options_(options),
        report_(report),
        cache_(cache),
        tools_(tools),
        design_(design),
        wrapper_(make_wrapper(bench, design)),
        stimulus_(plan_stimulus(bench, design.ports, wrapper_.taken_bits)) {
    report.stand_ins = design.stand_ins;
    report.stubs = design.stubs;
    if (bench.run.registers != Registers::zero) {
      report.notes.push_back(
          "registers without an initial value started " +
          (bench.run.registers == Registers::one ? "at 1" : fmt::format("at random, with seed {}", bench.run.seed)));
    }
    report.unset_inputs = stimulus_.unset;
  }

  void judge() {
    const Path log = options_.output.folder / "design.log";
    const std::vector<Span> windows = options_.trace_range ? std::vector{*options_.trace_range} : std::vector<Span>{};
    const Path library = build(!windows.empty());
    CappedLog printed(log);
    MemoryLoader memories(bench_.design, design_.ports.top);
    try {
      const DesignSurroundings surroundings(bench_.design.workdir, printed.pipe_name());
      Simulation simulation(library, bench_, wrapper_, stimulus_, memories, start(), start_trace(windows));
      simulation.connect(bench_);
      Session session(bench_, options_.output);
      bus::Buses buses(bench_, wrapper_.buses, session.bus_observers(), session.displays());
      if (options_.pilot != nullptr) surroundings.outside([&] { options_.status(""); });
      const Ending ending = simulation.run(
          buses, {options_.taps ? options_.taps(bench_) : std::vector<PinTap*>{},
                  [&](Time now) { surroundings.outside([&] { show_progress(now, buses); }); }, options_.pilot});
      report_.error = ending.error;
      if (!ending.note.empty()) report_.notes.push_back(ending.note);
      if (report_.error.empty()) note_unplayed_inputs(ending.time);
      for (const BusSpec& bus : bench_.buses)
        report_.buses.push_back(
            {bus.name, bus.is_memory, bus.protocol, buses.finish(report_.buses.size(), ending.time)});
      session.finish(ending.time, report_);
      if (options_.pilot != nullptr) options_.pilot->review(report_);
      for (const DisplayReport& display : report_.displays)
        wrong_pictures_.push_back(bus::WrongPicture::of(display.outcome, bench_, buses));
    } catch (const Error& error) {
      report_.error = error.what();
    }
    printed.close();
    memories.tell(report_);
    quote_design_log(log, design_.ports.top, report_);
  }

  // Whether a slow memory is to blame is only certain once the design has had a quick one.
  void explain_wrong_pictures() {
    const auto is_wrong = [](const auto& picture) { return picture.has_value(); };
    if (!report_.error.empty() || !may_run_again() ||
        std::none_of(wrong_pictures_.begin(), wrong_pictures_.end(), is_wrong))
      return;
    std::vector<Outcome> quick;
    if (bus::has_slow_memory(bench_))
      quick = run_again(build(false), {}, bus::Buses::Pace::quickest, Time::never(), "trying a quick memory");
    for (std::size_t i = 0; i < wrong_pictures_.size(); ++i) {
      if (wrong_pictures_[i])
        wrong_pictures_[i]->tell(report_.displays[i].outcome, quick.empty() ? nullptr : &quick[i]);
    }
  }

  // The findings are only known afterwards, and tracing is slow. So the same run is made again, tracing only them.
  void trace_findings() {
    const std::vector<Span> windows = captured_windows(report_);
    if (windows.empty()) return;
    if (!may_run_again()) {
      report_.notes.emplace_back(
          "inner signals need a second run, so only the pins were saved; --trace-from traces in the first");
      return;
    }
    const Path library = build(true);
    run_again(library, start_trace(windows), bus::Buses::Pace::given, windows.back().to, "tracing");
  }

 private:
  void note_unplayed_inputs(Time end) {
    for (const InputSpec& input : bench_.inputs) {
      const auto late = std::ranges::find_if(input.values, [&](const auto& step) { return step.first > end; });
      if (late == input.values.end()) continue;
      report_.notes.push_back(
          fmt::format("{}: the run ended before '{}' was to change at {}; 'time' in [run] makes it longer",
                      input.port.place.text(), input.port.text(), format_time(late->first)));
    }
  }

  bool may_run_again() const { return !interrupted() && options_.pilot == nullptr; }

  /// A run that leaves no files. Returns the outcomes of judged_displays().
  std::vector<Outcome> run_again(const Path& library, const abi::Trace& trace, bus::Buses::Pace pace, Time limit,
                                 const std::string& status) {
    MemoryLoader memories(bench_.design, design_.ports.top);
    const DesignSurroundings surroundings(bench_.design.workdir, "/dev/null");
    Simulation simulation(library, bench_, wrapper_, stimulus_, memories, start(), trace);
    Observer nobody;
    std::vector<std::unique_ptr<Display>> owned;
    std::vector<Display*> displays;
    for (const DisplaySpec* spec : judged_displays(bench_))
      displays.push_back(owned.emplace_back(make_display(spec->setup, nobody)).get());
    bus::Buses buses(bench_, wrapper_.buses, std::vector(bench_.buses.size(), &nobody), displays, pace);
    const auto show = [&](Time now) {
      surroundings.outside([&] { options_.status(status + ": " + format_instant(now)); });
    };
    const Ending ending = simulation.run(buses, {{}, show}, limit);
    std::vector<Outcome> outcomes;
    for (Display* display : displays) outcomes.push_back(display->finish(ending.time));
    return outcomes;
  }

  Path build(bool traced) const {
    return compile_design(bench_, design_, wrapper_, traced, cache_, tools_,
                          [&] { options_.status("building " + design_.ports.top); });
  }

  abi::Start start() const {
    const char* plain = std::getenv("PANELSIM_PLAIN_LOOP");
    return {static_cast<int>(bench_.run.registers), bench_.run.seed == 0 ? INT_MAX : bench_.run.seed,
            options_.assertions_from.ps, plain != nullptr && *plain != '\0' && *plain != '0'};
  }

  abi::Trace start_trace(const std::vector<Span>& windows) {
    if (windows.empty()) return {};
    auto folder = std::make_shared<ScratchFolder>(options_.output.folder);
    report_.trace = InnerTrace{folder->path() / "trace.vcd", windows, design_.ports.top, Wrapper::kScopes, folder};
    for (const Span window : windows) edges_.insert(edges_.end(), {window.from.ps, window.to.ps});
    return {report_.trace->file.c_str(), edges_.data(), edges_.size()};
  }

  void show_progress(Time now, const bus::Buses& buses) const {
    const bool is_timed = bench_.run.time && !bench_.run.open_ended;
    std::string text =
        fmt::format("{:.1f} ms{}", now.value() / 1e9, is_timed ? " of " + format_time(*bench_.run.time) : "");
    for (std::size_t i = 0; i < bench_.displays.size() && bench_.run.frames && !buses.is_busy(); ++i) {
      const Display& display = buses.display(i);
      if (display.setup().part.has_frames())
        text += fmt::format(", frame {} of {}", display.frames(), display.setup().frames);
    }
    options_.status("simulating: " + text);
  }

  Bench& bench_;
  const RunOptions& options_;
  Report& report_;
  const BuildCache& cache_;
  const Toolchain& tools_;
  const Elaborated& design_;
  Wrapper wrapper_;
  Stimulus stimulus_;
  std::vector<std::int64_t> edges_;
  /// For each display of the report, what the memories did before its first wrong pixel.
  std::vector<std::optional<bus::WrongPicture>> wrong_pictures_;
};

}  // namespace

void run_verilated(Bench& bench, const Elaborated& design, const BuildCache& cache, const Toolchain& tools,
                   const RunOptions& options, Report& report) {
  report.engine = design.ports.any_case ? "ghdl+verilator" : "verilator";
  if (design.ports.any_case) {
    report.notes.emplace_back("GHDL converted the VHDL to Verilog, and Verilator ran that");
    write_file(options.output.folder / "build.log", design.log);
  } else {
    save_build_log(design.log, options.output.folder, report);
  }
  report.repairs = design.repairs;
  report.tools = design.tools;
  report.notes.insert(report.notes.end(), design.notes.begin(), design.notes.end());
  report.warnings.insert(report.warnings.end(), design.warnings.begin(), design.warnings.end());
  for (std::string& warning : ram_init_files_of_vhdl(design.log)) report.warnings.push_back(std::move(warning));
  VerilatedRun run(bench, options, report, cache, tools, design);
  run.judge();
  run.explain_wrong_pictures();
  if (options.trace && !options.trace_range) run.trace_findings();
}

}  // namespace psim
