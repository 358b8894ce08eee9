#include "engine/engine.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "verilator/compile.hpp"
#include "vhdl/ghdl_run.hpp"
#include "vhdl/vhdl.hpp"

namespace psim {
namespace {

bool has_vhdl(const DesignSpec& design) { return std::any_of(design.sources.begin(), design.sources.end(), is_vhdl); }

Elaborated elaborate_any(const DesignSpec& design, const BuildCache& cache, const Toolchain& tools) {
  return has_vhdl(design) ? elaborate_vhdl(VhdlDesign(design), cache, tools).elaborated
                          : elaborate(design, cache, tools);
}

std::string note_on_ghdl(const std::string& reason) {
  return fmt::format(
      "the VHDL could not be converted to Verilog ({}), so GHDL simulated it and its recording was checked; "
      "displays cannot answer reads or acknowledge this way",
      with_short_paths(split(reason, '\n')[0]));
}

/// Says how a converted design differs from its VHDL, and why GHDL did not simulate it.
void tell_doubts(const std::vector<Doubt>& doubts, const std::string& obstacle, Report& report) {
  constexpr std::size_t kMostOfAWeight = 3;
  std::map<Doubt::Weight, std::set<std::string>> told;
  for (const Doubt& doubt : doubts) {
    if (told[doubt.weight].size() == kMostOfAWeight || !told[doubt.weight].insert(doubt.text).second) continue;
    const bool loss = doubt.weight == Doubt::Weight::loss;
    std::string text = with_short_paths(doubt.text) + (loss ? "" : ", as synthesis does");
    if (doubt.weight != Doubt::Weight::slight) text += "; GHDL cannot simulate the design in its place: " + obstacle;
    (loss ? report.warnings : report.notes).push_back(text);
  }
}

/// Verilator runs VHDL whose conversion keeps its meaning, and GHDL any other that it can.
void run_vhdl(Bench& bench, const BuildCache& cache, const Toolchain& tools, const RunOptions& options,
              Report& report) {
  const VhdlDesign design(bench.design);
  for (const std::string& warning : design.rival_definitions()) report.warnings.push_back(warning);
  ConvertedDesign converted;
  try {
    converted = elaborate_vhdl(design, cache, tools);
  } catch (const ConversionError& error) {
    write_file(options.output.folder / "build.log", error.log);
    report.notes.push_back(note_on_ghdl(error.what()));
    return run_with_ghdl(design, bench, options, report);
  }
  drive_defaulted_inputs(design, converted, bench, report);
  const auto doubt = std::find_if(converted.doubts.begin(), converted.doubts.end(),
                                  [](const Doubt& one) { return one.weight != Doubt::Weight::slight; });
  std::string obstacle;
  if (doubt != converted.doubts.end()) {
    obstacle = try_with_ghdl(design, converted, bench, options, report);
    if (obstacle.empty()) {
      write_file(options.output.folder / "build.log", converted.elaborated.log);
      report.notes.push_back(note_on_ghdl(doubt->text));
      return;
    }
  }
  tell_doubts(converted.doubts, obstacle, report);
  run_converted(bench, converted.elaborated, cache, tools, options, report);
}

/// When nothing at all moves, the reset is the likeliest cause.
void hint_at_reset(const Bench& bench, Report& report) {
  const auto stands_still = [](const DisplayReport& display) { return display.outcome.motionless; };
  if (!report.error.empty() || !std::all_of(report.displays.begin(), report.displays.end(), stands_still)) return;
  if (bench.clocks.empty()) {
    report.notes.emplace_back("the bench has no [clocks]");
  } else if (bench.reset) {
    report.notes.push_back(
        fmt::format("if '{}' is in fact active {}, the design was held in reset all along; check 'active' in [reset]",
                    bench.reset->port.text(), bench.reset->active_high ? "low" : "high"));
  } else if (!report.unset_inputs.empty()) {
    report.notes.emplace_back("the bench has no [reset]; an active-low reset that is left at 0 holds the design still");
  }
  report.notes.emplace_back(
      "an inner reset that is active from time 0 has no edge; if the design has one, add "
      "verilator_args = [\"--x-initial-edge\"]");
}

}  // namespace

Elaborated look_at(const DesignSpec& design) {
  const BuildCache cache;
  try {
    return elaborate_any(design, cache, Toolchain(cache));
  } catch (const ConversionError&) {
    Elaborated known;
    known.ports = ghdl_ports(VhdlDesign(design));
    return known;
  }
}

void build_bench(const Bench& bench) {
  const BuildCache cache;
  const Toolchain tools(cache);
  try {
    const Elaborated design = elaborate_any(bench.design, cache, tools);
    compile_design(bench, design, make_wrapper(bench, design), false, cache, tools, [] {});
  } catch (const ConversionError&) {
    return;
  }
}

void run_bench(Bench& bench, const RunOptions& options, Report& report) {
  make_folder(options.output.folder);
  const BuildCache cache;
  const Toolchain tools(cache);
  try {
    if (has_vhdl(bench.design)) {
      run_vhdl(bench, cache, tools, options, report);
    } else {
      run_verilated(bench, elaborate(bench.design, cache, tools), cache, tools, options, report);
    }
    hint_at_reset(bench, report);
  } catch (const BuildError& error) {
    write_file(options.output.folder / "build.log", error.log);
    throw Error(fmt::format("{}\n  the whole log is {}", error.what(), shown(options.output.folder / "build.log")));
  }
}

}  // namespace psim
