#include "verilator/probe.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/mixed_writes.hpp"
#include "hdl/nets.hpp"
#include "hdl/read_design.hpp"
#include "hdl/repairs.hpp"
#include "hdl/undriven.hpp"
#include "system/process.hpp"
#include "verilator/make_lists.hpp"
#include "verilator/refusals.hpp"
#include "verilator/verilate.hpp"

namespace psim {
namespace {

/// Real designs break rules that synthesis tools let pass.
const std::vector<std::string> kLenient = split(
    "-Wno-fatal -Wwarn-BLKANDNBLK -Wno-PROCASSWIRE -Wno-CONTASSREG -Wno-ENUMVALUE -Wno-TIMESCALEMOD -Wno-ZERODLY "
    "--timing --timescale 1ns/1ps --timescale-override /1ps --x-assign 0 --unroll-count 1024 --converge-limit 10000 "
    "--prefix Vdesign --cc",
    ' ');

/// Warnings that came after 5.006, which refuses a lint_off that names one.
constexpr const char* kLaterWarnings =
    "ALWNEVER ASCRANGE ASSIGNEQEXPR CONSTRAINTIGN COVERIGN DEFOVERRIDE ENUMITEMWIDTH FINALDLY FSMMULTI GENUNNAMED "
    "HIERPARAM "
    "INSIDETRUE MISINDENT NEWERSTD NOEFFECT NONSTD NORETURN NOTREDOP PARAMNODEFAULT PREPROCZERO PROCASSINIT SIDEEFFECT "
    "SPECIFYIGN STATICVAR UNUSEDLOOP WIDTHEXPAND WIDTHTRUNC WIDTHXZEXPAND ZEROREPL";

/// Before this release, Verilator counts the # delays of an inlined module in the time unit of the module around it.
constexpr int kInlinesDelays = 22;

std::vector<std::string> options_for(const DesignSpec& design, const SortedArguments& given) {
  std::vector<std::string> options = kLenient;
  for (const std::string& name : split(kLaterWarnings, ' ')) options.push_back("-Wfuture-" + name);
  options.emplace_back(design.assertions ? "--assert" : "--no-assert");
  options.insert(options.end(), given.design.verilator_args.begin(), given.design.verilator_args.end());
  return options;
}

class Probe {
 public:
  Probe(const DesignSpec& design, const Toolchain& tools, Path folder, Inputs& inputs, Elaborated& result)
      : design_(design),
        tools_(tools),
        folder_(std::move(folder)),
        inputs_(inputs),
        result_(result),
        options_(options_for(design, result.given)),
        read_(
            read_design(result.given.design, {design.top, design.top_place, options_, result.given.timescale}, inputs)),
        work_(folder_) {}

  void run() {
    check_parameters();
    result_.repairs = repair(read_.hdl, {tools_.release, design_.assertions, design_.starts_at_zero});
    result_.log = read_.log + elaborate_in_some_dialect();
    result_.stubs = read_.stubs;
    result_.notes = read_.notes;
    result_.warnings = read_.warnings;
    const MakeLists lists(work_.path());
    if (tools_.release < kInlinesDelays && lists.is_set("VM_TIMING")) result_.tuning.emplace_back("-fno-inline");
    result_.seems_large = lists.is_large();
    const std::vector<Diagnostic> messages = read_diagnostics(result_.log);
    read_ports(messages);
    for (std::string& warning : doubt_mixed_writes(read_.hdl, messages, tools_.release))
      result_.warnings.push_back(std::move(warning));
    for (const StandIn* stand_in : read_.hdl.stand_ins) {
      const std::string& name = stand_in->unit().name;
      result_.has_plls = result_.has_plls || name == "panelsim_pll";
      if (!name.starts_with("panelsim_")) result_.stand_ins.push_back(name);
    }
    std::sort(result_.stand_ins.begin(), result_.stand_ins.end());
    for (const Source& source : read_.hdl.sources())
      result_.embeds_cpp = result_.embeds_cpp || !source.code.directive_before(std::string::npos, "`systemc_").empty();
  }

 private:
  Module top() const { return read_.hdl.find(read_.top); }

  void check_parameters() const {
    std::vector<std::string> names;
    for (const Declaration* parameter : top() ? top().unit->parameters() : std::vector<const Declaration*>{})
      names.push_back(parameter->name);
    for (const Parameter& parameter : design_.parameters) {
      if (!top() || std::find(names.begin(), names.end(), parameter.name) != names.end()) continue;
      const std::string message = fmt::format("{}: {} has no parameter '{}'{}", parameter.value.place.text(), read_.top,
                                              parameter.name, did_you_mean(parameter.name, names));
      throw BuildError(message, message + "\n");
    }
  }

  bool asks_for_memory_files() const {
    for (const Source& source : read_.hdl.sources()) {
      for (const char* function : {"panelsim_readmem_file(", "panelsim_open_contents(", "panelsim_warn("}) {
        if (source.code.text().find(function) != std::string::npos) return true;
      }
    }
    return false;
  }

  /// Writes the sources. Those in `old` are read with the keywords of Verilog 2005.
  void write_sources(const std::set<const Source*>& old) {
    std::vector<std::string>& arguments = result_.arguments = options_;
    const auto add = [&](const Path& original, const std::string& text) {
      arguments.push_back(fmt::format("{}{}{}", kPreparedSource, arguments.size(),
                                      original.extension() == ".vlt" ? ".vlt"
                                      : original.extension() == ".v" ? ".v"
                                                                     : ".sv"));
      write_file(folder_ / arguments.back(), text);
    };
    const Path stand_ins = tools_.support / "stand_ins";
    arguments.insert(arguments.end(),
                     {"-I" + (stand_ins / "common").string(), (stand_ins / "common" / "panelsim_lint.vlt").string()});
    if (asks_for_memory_files()) arguments.push_back((stand_ins / "common" / "panelsim_memory.svh").string());
    for (const Path& file : result_.given.design.sources) {
      if (file.extension() == ".vlt") add(file, inputs_.read(file));
    }
    for (const Source& source : read_.hdl.sources()) {
      const bool is_old = old.contains(&source);
      add(source.path, (is_old ? "`begin_keywords \"1364-2005\"\n" : "") + source.code.text() +
                           (is_old ? "\n`end_keywords\n" : "\n"));
    }
    add({}, "`resetall\n");
    for (const StandIn* stand_in : read_.hdl.stand_ins)
      arguments.push_back((stand_ins / stand_in->source.path).string());
  }

  Finished attempt(const std::set<const Source*>& old) {
    write_sources(old);
    std::vector<std::string> command{"verilator", "-O0",    "-DPANELSIM_PROBE",   "--top-module",
                                     read_.top,   "--Mdir", work_.path().string()};
    for (const auto& [name, value] : result_.parameters) command.push_back(fmt::format("-G{}={}", name, value));
    command.insert(command.end(), result_.arguments.begin(), result_.arguments.end());
    command.emplace_back("-Wwarn-UNDRIVEN");
    result_.early = std::make_shared<EarlyVerilation>(result_, folder_);
    // It runs where it can find no file that it was not given.
    Finished done = run_program(command, folder_);
    result_.early->wait();
    if (interrupted()) throw Error("interrupted");
    return done;
  }

  /// The sources that a log has a syntax error in.
  std::set<const Source*> unreadable(const std::string& log) const {
    std::set<const Source*> found;
    for (const Diagnostic& message : read_diagnostics(log)) {
      const bool is_syntax =
          message.text.starts_with("syntax error") || message.text.find("SystemVerilog") != std::string::npos;
      for (const Source& source : read_.hdl.sources()) {
        const std::vector<Path>& files = source.code.files();
        if (message.is_error && is_syntax && std::find(files.begin(), files.end(), message.file) != files.end())
          found.insert(&source);
      }
    }
    return found;
  }

  /// Old Verilog may use words such as bit, do and logic as names, so a .v file that does not parse is tried as that.
  std::string elaborate_in_some_dialect() {
    std::set<const Source*> old;
    Finished done = attempt(old);
    while (done.status != 0) {
      std::set<const Source*> more = unreadable(done.output);
      std::erase_if(more, [&](const Source* s) {
        return lower_case(s->path.extension().string()) != ".v" || !old.insert(s).second;
      });
      if (more.empty()) break;
      Finished again = attempt(old);
      const std::set<const Source*> still = unreadable(again.output);
      if (std::all_of(more.begin(), more.end(), [&](const Source* s) { return still.contains(s); })) break;
      done = std::move(again);
    }
    require_no_objection(read_.hdl, design_.assertions, read_.log + done.output);
    if (done.status != 0) fail_to_elaborate(tools_.release, read_.log + done.output);
    return done.output;
  }

  /// The model's header has the widths, and the source the rest.
  void read_ports(const std::vector<Diagnostic>& messages) {
    result_.ports = {ports_of_header(read_file(work_.path() / "Vdesign.h")), read_.top};
    if (!top()) return;
    const auto [source, unit] = top();
    for (const std::string& name : unit->ports) {
      const Declaration* declared = unit->port(name);
      if (declared == nullptr) continue;
      const std::vector<TokenRange> ranges = source->packed_ranges(*unit->declaration(name, declared->token));
      const std::optional<std::size_t> index = result_.ports.find(name);
      if (!index && !declared->unpacked.empty()) {
        const Direction direction = declared->role == "input"    ? Direction::input
                                    : declared->role == "output" ? Direction::output
                                                                 : Direction::inout;
        result_.ports.all.push_back({name, direction, {}, false, true});
      } else if (index) {
        describe(result_.ports.all[*index], ranges, messages);
      } else if (declared->type.empty() || source->has_type(*declared, {"wire", "reg", "logic"})) {
        throw Error(fmt::format("{} declares the port '{}' in a form that panelsim does not know",
                                tools_.verilator_version, name));
      }
    }
  }

  void describe(DesignPort& port, const std::vector<TokenRange>& ranges,
                const std::vector<Diagnostic>& messages) const {
    const Verilog& code = top().source->code;
    // The header gives every range as descending, and in one dimension.
    port.nested = ranges.size() > 1;
    if (ranges.size() == 1 && plain_number(code[ranges[0].first]) == port.range.right &&
        code[ranges[0].first + 1] == ":")
      std::swap(port.range.left, port.range.right);
    if (port.direction != Direction::output || port.unpacked) return;
    port.may_be_z = may_be_z(read_.hdl, top(), port.name);
    port.tied_low = is_tied_low(top(), port.name);
    port.undriven = undriven_bits(read_.hdl, read_.top, port.name, port.width(), messages);
  }

  const DesignSpec& design_;
  const Toolchain& tools_;
  Path folder_;
  Inputs& inputs_;
  Elaborated& result_;
  std::vector<std::string> options_;
  ReadDesign read_;
  ScratchFolder work_;
};

}  // namespace

void probe(const DesignSpec& design, const Toolchain& tools, const Path& folder, Inputs& inputs, Elaborated& result) {
  Probe(design, tools, folder, inputs, result).run();
}

}  // namespace psim
