#include "engine/engine.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "verilator/compile.hpp"
#include "vhdl/ghdl_run.hpp"
#include "vhdl/vhdl.hpp"

namespace psim {
namespace {

Elaborated elaborate_any(const DesignSpec& design, const BuildCache& cache, const Toolchain& tools) {
  const bool has_vhdl = std::any_of(design.sources.begin(), design.sources.end(), is_vhdl);
  return has_vhdl ? elaborate_vhdl(design, cache, tools) : elaborate(design, cache, tools);
}

/// When nothing at all moves, the reset is the likeliest cause.
void hint_at_reset(const Bench& bench, Report& report) {
  const auto stands_still = [](const DisplayReport& display) {
    return std::any_of(display.outcome.rules.begin(), display.outcome.rules.end(), [](const RuleResult& rule) {
      return rule.rule == Rule::run_no_activity && rule.status == Status::fail &&
             rule.findings[0].words.message.ends_with("never moved");
    });
  };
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
    known.ports = ghdl_ports(design);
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
    try {
      run_verilated(bench, elaborate_any(bench.design, cache, tools), cache, tools, options, report);
    } catch (const ConversionError& error) {
      write_file(options.output.folder / "build.log", error.log);
      report.notes.push_back(fmt::format(
          "the VHDL could not be converted to Verilog ({}), so GHDL simulated it and its recording was checked; "
          "displays cannot answer reads or acknowledge this way",
          split(error.what(), '\n')[0]));
      run_with_ghdl(bench, options, report);
    }
    hint_at_reset(bench, report);
  } catch (const BuildError& error) {
    write_file(options.output.folder / "build.log", error.log);
    throw Error(fmt::format("{}\n  the whole log is {}", error.what(), shown(options.output.folder / "build.log")));
  }
}

}  // namespace psim
