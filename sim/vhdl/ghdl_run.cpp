#include "vhdl/ghdl_run.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "recording/playback.hpp"
#include "system/process.hpp"
#include "verilator/stimulus.hpp"
#include "vhdl/assertions.hpp"
#include "vhdl/ghdl_bench.hpp"

namespace psim {
namespace {

/// GHDL cannot be stopped at a frame, so it runs for as long as the frames would take, and two more to lock on.
Time time_to_simulate(const Bench& bench) {
  constexpr double kUnknownFrameRate = 50;
  Time time = bench.run.time.value_or(Time{});
  for (const DisplaySpec& display : bench.displays) {
    // Its recording ends with the last change, which must not come before the last time of `expect.at`.
    if (const std::vector<Moment>& at = display.setup.expect.at; !at.empty() && !bench.clocks.empty())
      time = std::max(time, at.back().time + Time::rounded(bench.clocks[0].period.value()));
    if (!display.setup.part.has_frames() || !bench.run.frames) continue;
    const double rate = display.setup.part.frame_rate().value_or(kUnknownFrameRate);
    time = std::max(time, std::min(Time::rounded((*bench.run.frames + 2) * kPicosecondsPerSecond / rate),
                                   bench.run.timeout * (*bench.run.frames + 1)));
  }
  return time;
}

/// Whether the design listens to a line that a display may drive.
bool needs_answers(const VhdlDesign& design, const Bench& bench, const DesignPorts& ports) {
  const auto is_inout = [&](const Term& term) {
    const std::optional<std::size_t> port = ports.find(term.name);
    return port && ports.all[*port].direction == Direction::inout;
  };
  for (const DisplaySpec& display : bench.displays) {
    for (const PinSpec& pin : display.pins) {
      const std::vector<Term>& terms = pin.signal.terms;
      const bool shared = pin.pin.sharing != Sharing::none && std::any_of(terms.begin(), terms.end(), is_inout);
      if (!pin.in.empty() || (shared && design.reads_an_inout())) return true;
    }
  }
  return false;
}

/// One of the signals that is still undefined throughout at the end of the recording, or nothing.
std::string still_undefined(const Path& recording, const std::set<std::string>& names) {
  if (names.empty()) return "";
  VcdReader reader(recording);
  std::vector<bool> undefined(reader.header().codes.size());
  for (VcdReader::Event event{}; (event = reader.next()) != VcdReader::Event::end;) {
    if (event == VcdReader::Event::change)
      undefined[reader.slot()] = reader.value().find_first_not_of("UXux") == std::string_view::npos;
  }
  for (const Signal& signal : reader.header().signals) {
    if (undefined[signal.slot] && names.contains(signal.name)) return signal.name;
  }
  return "";
}

void announce_ghdl(const RunOptions& options) {
  if (options.pilot != nullptr) {
    throw Error(
        "--live needs a design that Verilator can run, and only GHDL simulates this one as it is written; a run "
        "without --live says why");
  }
  options.status("simulating with GHDL");
}

void judge_recording(const VhdlDesign& design, const GhdlBench& ghdl, bool completed, Bench& bench,
                     const RunOptions& options, Report& report) {
  report.engine = "ghdl";
  report.tools["ghdl"] = ghdl_version(BuildCache());
  report.stubs = design.stubs();
  report.unset_inputs = plan_stimulus(bench, ghdl.ports(), {}).unset;
  for (const Declared& input : defaulted_inputs(design, bench, ghdl.ports()))
    std::erase(report.unset_inputs, input.name());
  if (bench.run.registers != Registers::zero) {
    report.warnings.emplace_back(
        "'registers' in [run] does not apply when GHDL simulates: a register without an initial value starts as U");
  }
  const Path log = options.output.folder / "design.log";
  write_file(log, ghdl.log());
  if (!completed) {
    const std::string failed = bench.design.assertions ? failed_assertion(ghdl.log()) : "";
    report.error = failed.empty() ? "the simulation failed: " + ghdl_run_error(ghdl.log()) : failed;
  }
  const std::vector<std::string> lines = split(ghdl.log(), '\n');
  if (std::any_of(lines.begin(), lines.end(),
                  [](const std::string& line) { return line.find(":@") != std::string::npos; }))
    report.notes.push_back("what the design printed is in " + shown(log));
  // A failure during elaboration leaves no recording.
  if (!completed && !ghdl.has_recording()) return;

  VcdReader reader(ghdl.recording());
  for (DisplaySpec& display : bench.displays) display.setup.unanswered = true;
  Playback playback(reader, bench.displays, true);
  Session session(bench, options.output);
  playback.run(session.displays(), options.taps ? options.taps(bench) : std::vector<PinTap*>{});
  session.finish(playback.now(), report);
}

}  // namespace

DesignPorts ghdl_ports(const VhdlDesign& design) {
  return GhdlBench(design, std::filesystem::temp_directory_path()).ports();
}

void run_with_ghdl(const VhdlDesign& design, Bench& bench, const RunOptions& options, Report& report) {
  report.engine = "ghdl";
  if (!bench.buses.empty())
    throw Error(bench.buses[0].place,
                "buses and memories need a design that GHDL can convert to Verilog; " + report.notes.back());
  announce_ghdl(options);
  GhdlBench ghdl(design, options.output.folder);
  judge_recording(design, ghdl, ghdl.simulate(bench, time_to_simulate(bench)), bench, options, report);
}

std::string try_with_ghdl(const VhdlDesign& design, const ConvertedDesign& converted, Bench& bench,
                          const RunOptions& options, Report& report) {
  if (!converted.foreign.empty()) return fmt::format("the component '{}' is not in VHDL", converted.foreign[0]);
  if (!bench.buses.empty()) return "the bench has a bus or a memory";
  if (needs_answers(design, bench, converted.elaborated.ports)) return "the design needs the display's answers";
  announce_ghdl(options);
  std::optional<GhdlBench> ghdl;
  bool completed = false;
  try {
    ghdl.emplace(design, options.output.folder);
    {
      // The bench may name a pin that GHDL does not record.
      VcdReader reader(ghdl->recording());
      std::vector<DisplaySpec> displays = bench.displays;
      const Playback playback(reader, displays, true);
    }
    completed = ghdl->simulate(bench, time_to_simulate(bench));
  } catch (const Error& error) {
    if (interrupted()) throw;
    return split(error.what(), '\n')[0];
  }
  const bool asserted = !completed && bench.design.assertions && !failed_assertion(ghdl->log()).empty();
  if (!completed && !asserted) return "it stops with " + split(ghdl_run_error(ghdl->log()), '\n')[0];
  if (const std::string name = completed ? still_undefined(ghdl->recording(), converted.unset_registers) : "";
      !name.empty())
    return fmt::format("the register '{}' has no initial value, and stays U there", name);
  judge_recording(design, *ghdl, completed, bench, options, report);
  return "";
}

}  // namespace psim
