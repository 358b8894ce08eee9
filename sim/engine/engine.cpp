#include "engine/engine.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "engine/project_setup.hpp"
#include "hdl/diagnostics.hpp"
#include "hdl/file_facts.hpp"
#include "hdl/hierarchy.hpp"
#include "hdl/ram_init_file.hpp"
#include "verilator/compile.hpp"
#include "vhdl/ghdl_run.hpp"
#include "vhdl/mixed.hpp"

namespace psim {
namespace {

bool has_vhdl(const DesignSpec& design) { return std::any_of(design.sources.begin(), design.sources.end(), is_vhdl); }

std::set<std::string> stubs_in_lower_case(const DesignSpec& design) {
  std::set<std::string> names;
  for (const auto& [name, place] : design.stubs) names.insert(lower_case(name));
  return names;
}

/// The units of an encrypted file are then missing, and the message about them names it.
std::vector<Path> without_encrypted(std::vector<Path> files) {
  std::erase_if(files, [](const Path& file) { return is_hdl(file) && is_encrypted(read_file(file)); });
  return files;
}

/// A design that has VHDL among its sources.
struct WithVhdl {
  explicit WithVhdl(const DesignSpec& given) : WithVhdl(given, without_encrypted(given.sources)) {}

  WithVhdl(const DesignSpec& given, const std::vector<Path>& readable)
      : spec(given), library(readable, stubs_in_lower_case(given)) {
    std::vector<Path> verilog = readable;
    std::erase_if(verilog, is_vhdl);
    std::vector<HdlFile> files = scan_sources(verilog);
    // A VHDL file that cannot be read has no units, and stops only a design that needs one.
    for (const Path& source : spec.sources) {
      if (is_vhdl(source)) files.push_back(scan_text(source, read_file(source)));
    }
    const HdlUnit& top = find_top(files, spec.top, spec.top_place);
    spec.top = top.name;
    if (!is_vhdl(top.file)) return;
    for (const auto& [name, place] : spec.stubs) {
      if (lower_case(name) == top.name) throw Error(place, "the top entity cannot be a stub");
    }
    vhdl_top.emplace(spec, library, top.name);
  }

  ConvertedDesign convert(const BuildCache& cache, const Toolchain& tools) const {
    return vhdl_top ? elaborate_vhdl(*vhdl_top, cache, tools) : elaborate_mixed(spec, library, nullptr, cache, tools);
  }

  DesignSpec spec;
  VhdlLibrary library;
  std::optional<VhdlDesign> vhdl_top;
};

/// Says that GHDL simulates the design, and why. `log` is that of the conversion.
void tell_of_ghdl(const std::string& reason, const std::string& log, const RunOptions& options, Report& report) {
  write_file(options.output.folder / "build.log", log);
  for (const std::string& warning : ram_init_files_of_vhdl(log)) report.warnings.push_back(warning);
  report.notes.push_back(fmt::format(
      "the VHDL could not be converted to Verilog ({}), so GHDL simulated it and its recording was checked; "
      "displays cannot answer reads or acknowledge this way",
      with_short_paths(split(reason, '\n')[0])));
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
void run_vhdl(const VhdlDesign& design, Bench& bench, const BuildCache& cache, const Toolchain& tools,
              const RunOptions& options, Report& report) {
  for (const std::string& warning : design.rival_definitions()) report.warnings.push_back(warning);
  ConvertedDesign converted;
  try {
    converted = elaborate_vhdl(design, cache, tools);
  } catch (const ConversionError& error) {
    tell_of_ghdl(error.what(), error.log, options, report);
    return run_with_ghdl(design, bench, options, report);
  }
  drive_defaulted_inputs(design, converted, bench, report);
  const auto doubt = std::find_if(converted.doubts.begin(), converted.doubts.end(),
                                  [](const Doubt& one) { return one.weight != Doubt::Weight::slight; });
  std::string obstacle;
  if (doubt != converted.doubts.end()) {
    obstacle = try_with_ghdl(design, converted, bench, options, report);
    if (obstacle.empty()) return tell_of_ghdl(doubt->text, converted.elaborated.log, options, report);
  }
  tell_doubts(converted.doubts, obstacle, report);
  run_converted(bench, converted.elaborated, cache, tools, options, report);
}

void run_with_vhdl(Bench& bench, const BuildCache& cache, const Toolchain& tools, const RunOptions& options,
                   Report& report) {
  const WithVhdl design(bench.design);
  if (design.vhdl_top) return run_vhdl(*design.vhdl_top, bench, cache, tools, options, report);
  const ConvertedDesign converted = design.convert(cache, tools);
  tell_doubts(converted.doubts, "its top is in Verilog", report);
  const bool uses_vhdl = converted.elaborated.tools.contains("ghdl");
  (uses_vhdl ? run_converted : run_verilated)(bench, converted.elaborated, cache, tools, options, report);
}

/// When nothing at all moves, the reset is the likeliest cause.
void hint_at_reset(const Bench& bench, Report& report) {
  const auto stands_still = [](const DisplayReport& display) { return display.outcome.motionless; };
  if (!report.error.empty() || !std::all_of(report.displays.begin(), report.displays.end(), stands_still)) return;
  const auto is_idle = [](const BusSpec& bus) { return !bus.is_memory && bus.steps.empty(); };
  if (const auto idle = std::find_if(bench.buses.begin(), bench.buses.end(), is_idle); idle != bench.buses.end()) {
    report.notes.push_back(
        fmt::format("{}: give '{}' the steps that start the design", idle->place.text(), idle->name));
    return;
  }
  // A design that has answered a transfer, or made one, is out of its reset.
  const auto had_traffic = [](const BusReport& bus) { return !bus.outcome.motionless; };
  if (std::any_of(report.buses.begin(), report.buses.end(), had_traffic)) return;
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

/// Verilator only says that its evaluation does not end. Its warnings from the build tell where the loops are.
void hint_at_loops(const Path& log, Report& report) {
  constexpr std::size_t kMostLoops = 3;
  if (report.error.find("did not converge") == std::string::npos || !std::filesystem::is_regular_file(log)) return;
  std::vector<std::string> loops;
  for (const Diagnostic& message : read_diagnostics(read_file(log))) {
    if (message.code == "UNOPTFLAT" && loops.size() < kMostLoops)
      loops.push_back(fmt::format("{} ({})", message.quoted(), message.place().text()));
  }
  report.error += fmt::format(
      "\n  logic without a clock feeds itself and never settles{}; a ring oscillator can be left out with 'stubs'",
      loops.empty() ? "" : ", perhaps through " + join(loops));
}

void settle_project(Bench& bench) {
  bench.design = with_known_parameters(bench.design);
  if (bench.clocks.empty() && !bench.design.constrained_clocks.empty())
    add_constrained_clocks(bench, look_at(bench.design).ports);
}

}  // namespace

Elaborated look_at(const DesignSpec& given) {
  const DesignSpec design = with_known_parameters(given);
  const BuildCache cache;
  const Toolchain tools(cache);
  if (!has_vhdl(design)) return elaborate(design, cache, tools);
  const WithVhdl mixed(design);
  try {
    return mixed.convert(cache, tools).elaborated;
  } catch (const ConversionError&) {
    if (!mixed.vhdl_top) throw;
    Elaborated known;
    known.ports = ghdl_ports(*mixed.vhdl_top);
    return known;
  }
}

void build_bench(Bench bench) {
  settle_project(bench);
  const BuildCache cache;
  const Toolchain tools(cache);
  try {
    const Elaborated design = has_vhdl(bench.design) ? WithVhdl(bench.design).convert(cache, tools).elaborated
                                                     : elaborate(bench.design, cache, tools);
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
    settle_project(bench);
    report.notes = project_notes(bench);
    report.warnings = bench.design.project_warnings;
    if (has_vhdl(bench.design)) {
      run_with_vhdl(bench, cache, tools, options, report);
    } else {
      run_verilated(bench, elaborate(bench.design, cache, tools), cache, tools, options, report);
    }
    hint_at_reset(bench, report);
    hint_at_loops(options.output.folder / "build.log", report);
  } catch (const BuildError& error) {
    write_file(options.output.folder / "build.log", error.log);
    throw Error(fmt::format("{}\n  the whole log is {}", error.what(), shown(options.output.folder / "build.log")));
  }
}

}  // namespace psim
