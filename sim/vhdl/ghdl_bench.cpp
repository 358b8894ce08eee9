#include "vhdl/ghdl_bench.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "recording/vcd_reader.hpp"
#include "system/capped_log.hpp"
#include "system/process.hpp"
#include "verilator/stimulus.hpp"
#include "vhdl/assertions.hpp"
#include "vhdl/vhdl.hpp"

namespace psim {
namespace {

bool is_single_bit(const Declared& port) {
  const WordRange type = port.object->type;
  return port.file->words.has({type.end - 1, type.end}, {"std_logic", "std_ulogic", "bit"});
}

bool is_bit_or_vector(const Declared& port) {
  const VhdlText& words = port.file->words;
  return is_single_bit(port) ||
         words.find(port.object->type, {"(", "range"}) < words.find(port.object->type, {"range"});
}

}  // namespace

GhdlBench::GhdlBench(const VhdlDesign& design, const Path& folder)
    : design_(design), work_(std::filesystem::absolute(folder)), ports_{{}, design.top, true} {
  std::string first_log;
  for (const std::vector<std::string>& dialect : ghdl_dialects()) {
    options_ = ghdl_workspace(dialect, work_.path());
    if (try_dialect()) {
      read_ports();
      return;
    }
    if (first_log.empty()) first_log = log_;
  }
  const std::string failed = failed_assertion(first_log);
  throw BuildError(failed.empty() ? design.with_missing_packages(first_ghdl_error(first_log)) : failed, first_log);
}

bool GhdlBench::try_dialect() {
  defers_assertions_ =
      design_.spec.assertions && std::any_of(design_.files.begin(), design_.files.end(), [&](auto& file) {
        VhdlEdits edits(file.words);
        return defer_assertions(design_, file, edits) || !psl_in_comments(file).empty();
      });
  if (run({})) return true;
  // Assertions that cannot be deferred still stop the run, only sooner.
  return std::exchange(defers_assertions_, false) && run({});
}

bool GhdlBench::simulate(const Bench& bench, Time time) {
  const Stimulus stimulus = plan_stimulus(bench, ports_, {});
  Trial trial{"", {}, time, assertions_start(bench, ports_), bench.design.assertions};
  for (const Declared& input : defaulted_inputs(design_, bench, ports_)) trial.defaulted.insert(input.name());
  std::string& text = trial.stimulus;
  for (std::size_t i = 0; i < bench.clocks.size(); ++i) {
    text += fmt::format("  {0} <= not {0} after {1:.3f} ps;\n", bit_name(stimulus.clocks[i], 0),
                        bench.clocks[i].period.value() / 2);
  }
  text += "  process begin\n";
  for (const InputChange& change : stimulus.changes) {
    text += fmt::format("    wait for {}.0 ps - now;\n", change.time.ps);
    for (std::size_t n = 0; n < change.value.size(); ++n)
      text += fmt::format("    {} <= '{}';\n", bit_name(change.bits, n), change.value[n]);
  }
  text += "    wait;\n  end process;\n";
  return run(trial);
}

bool GhdlBench::run(const Trial& trial) {
  std::vector<std::string> texts;
  for (const VhdlFile& file : design_.files) {
    VhdlEdits edits(file.words);
    if (defers_assertions_) defer_assertions(design_, file, edits);
    texts.push_back(edits.result());
  }
  const VhdlCopies copies(design_, texts, work_.path());
  std::vector<std::string> command{"ghdl", "-c"};
  command.insert(command.end(), options_.begin(), options_.end());
  if (defers_assertions_) {
    if (has_psl_comments(design_)) command.emplace_back("-fpsl");
    command.insert(command.end(), {"-Wno-pure", "-Wno-shared", (work_.path() / "panelsim_checks.vhd").string()});
    write_file(command.back(), assertion_package(trial.assertions_from));
  }
  command.insert(command.end(), copies.paths().begin(), copies.paths().end());
  command.push_back((work_.path() / "panelsim_tb.vhd").string());
  write_file(command.back(), test_bench(trial));
  command.insert(command.end(), {"-r", "panelsim_tb", "--vcd=" + recording().string(), "--ieee-asserts=disable",
                                 trial.assertions_stop ? "--assert-level=error" : "--assert-level=none",
                                 fmt::format("--stop-time={}ps", trial.time.ps)});
  for (const std::string& generic : ghdl_generics(design_.spec)) command.push_back(generic);

  std::filesystem::remove(recording());
  CappedLog printed(work_.path() / "log");
  const int status = Process({command, design_.spec.workdir, printed.pipe_name()}).wait();
  printed.close();
  log_ = copies.with_original_names(read_file(work_.path() / "log"));
  if (interrupted()) throw Error("interrupted");
  if (const std::vector<std::string> missing = unbound_components(log_); !missing.empty()) {
    throw BuildError(fmt::format("GHDL has to simulate this design itself, so Verilog and stand-ins cannot serve as "
                                 "the component '{}'; add a VHDL model of it to 'sources'",
                                 missing[0]),
                     log_);
  }
  return status == 0;
}

std::string GhdlBench::test_bench(const Trial& trial) const {
  const auto [file, region] = design_.entity(design_.top);
  if (file == nullptr) throw Error(design_.spec.top_place, "cannot read the entity " + design_.top);
  const VhdlText& words = file->words;
  std::vector<std::string> generics;
  for (const Declared& generic : design_.top_generics()) generics.push_back(fmt::format("{0} => {0}", generic.name()));
  std::string signals;
  std::string pull_ups;
  std::vector<std::string> connections;
  for (const Declared& port : design_.top_ports()) {
    const auto all = [&](char level) {
      return is_single_bit(port) ? fmt::format("'{}'", level) : fmt::format("(others => '{}')", level);
    };
    const bool logic = is_bit_or_vector(port);
    std::string value = logic && port.object->mode == "in" ? all('0') : "";
    if (!port.object->value.empty() && (!logic || trial.defaulted.contains(port.name())))
      value = words.spelled(port.object->value);
    signals += fmt::format("  signal {} : {}{};\n", port.name(), words.spelled(port.object->type),
                           value.empty() ? "" : " := " + value);
    if (logic && port.object->mode == "inout") pull_ups += fmt::format("  {} <= {};\n", port.name(), all('H'));
    connections.push_back(port.name() + " => " + port.name());
  }
  return fmt::format(
      "{}\nentity panelsim_tb is {} end;\narchitecture generated of panelsim_tb is\n{}begin\n  panelsim_dut : entity "
      "work.{} {} port map ({});\n{}{}{}end;\n",
      words.spelled(context_of(*file, file->regions[region])),
      words.spelled(generic_clause(*file, file->regions[region])), signals, design_.top,
      generics.empty() ? "" : "generic map (" + join(generics) + ")", join(connections), pull_ups, trial.stimulus,
      defers_assertions_ ? assertion_bench_statements() : "");
}

std::string GhdlBench::bit_name(const PortBits& bits, std::size_t n) const {
  const DesignPort& port = ports_.all[bits.port];
  const std::vector<Declared> declared = design_.top_ports();
  const bool single = std::any_of(declared.begin(), declared.end(),
                                  [&](const Declared& one) { return one.name() == port.name && is_single_bit(one); });
  return single ? port.name : fmt::format("{}({})", port.name, port.range.index(port.width() - 1 - bits.offsets[n]));
}

void GhdlBench::read_ports() {
  const VcdReader reader(recording());
  for (const Declared& port : design_.top_ports()) {
    const std::string& mode = port.object->mode;
    const Direction direction = mode == "in"      ? Direction::input
                                : mode == "inout" ? Direction::inout
                                                  : Direction::output;
    for (const Signal& signal : reader.header().signals) {
      if (signal.name == port.name() && is_bit_or_vector(port) &&
          reader.header().path(signal) == "panelsim_tb." + port.name())
        ports_.all.push_back({port.name(), direction, signal.range});
    }
  }
}

}  // namespace psim
