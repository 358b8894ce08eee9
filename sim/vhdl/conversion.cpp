#include "vhdl/conversion.hpp"

#include <fmt/format.h>

#include <list>

#include "core/text.hpp"
#include "system/hash.hpp"
#include "system/process.hpp"
#include "vhdl/components.hpp"
#include "vhdl/foreign_modules.hpp"
#include "vhdl/ghdl.hpp"
#include "vhdl/initial_values.hpp"
#include "vhdl/short_literals.hpp"

namespace psim {
namespace {

/// What a copy of the VHDL does to keep its meaning through the conversion. GHDL may refuse any of it.
struct Preparation {
  bool hidden_parts = true;
  bool assertions = true;
  bool initial_values = true;
  bool ranges = true;
  bool marks = true;
};

constexpr Preparation kUnprepared{false, false, false, false, false};
/// What to try when GHDL takes the VHDL as it is, but not fully prepared.
constexpr Preparation kLesserPreparations[] = {{true, true, true, false},   {false, true, true, false},
                                               {true, false, true, false},  {true, true, false, false},
                                               {false, false, true, false}, {false, false, false, false}};

/// GHDL drops the initial value of an inout. Converted, one starts as Z if it ever is Z, and else as 0.
void check_inouts(const VhdlDesign& design) {
  for (const VhdlFile& file : design.files) {
    for (const VhdlObject& port : file.objects) {
      if (port.mode != "inout" || port.value.empty()) continue;
      if (default_bits({&file, &port}, 1).value_or("1").find_first_not_of("0zu") != std::string::npos)
        throw ConversionError("GHDL drops the initial value of the inout port " + file.words[port.name]);
    }
  }
}

class Converter {
 public:
  Converter(const VhdlDesign& design, const Toolchain& tools)
      : design_(design),
        tools_(tools),
        doubts_(design),
        undeclared_(modules_for(undeclared_components(design), design.spec.sources, tools)) {}

  Conversion convert() {
    std::optional<Conversion> best = try_to_convert({});
    if (best) return *best;
    // What GHDL says of the VHDL as the user wrote it is the error to show.
    const Conversion plain = convert(kUnprepared);
    for (const Preparation& preparation : kLesserPreparations) {
      if (!best) best = try_to_convert(preparation);
    }
    Conversion result = best.value_or(plain);
    result.log += refusals_;
    return result;
  }

 private:
  std::optional<Conversion> try_to_convert(const Preparation& preparation) {
    std::vector<Check> checks;
    if (!tried_.insert(hash_of(join(prepared(preparation, {}, checks)))).second) return std::nullopt;
    try {
      return convert(preparation);
    } catch (const ConversionError& error) {
      refusals_ += fmt::format("a prepared copy did not convert: {}\n", error.what());
      return std::nullopt;
    }
  }

  Conversion convert(const Preparation& preparation) {
    GhdlOutput output = synthesise(preparation, {});
    std::vector<IdleOutput> idle = idle_outputs(design_, output.log);
    if (!idle.empty() && preparation.initial_values) {
      output = synthesise(preparation, idle);
      idle = idle_outputs(design_, output.log);
    }
    std::vector<Doubt> doubts = preparation.marks ? doubts_.reached(output.log) : doubts_.all();
    add_what_is_left_out(preparation, doubts);
    for (const IdleOutput& one : idle) {
      doubts.push_back(
          {Doubt::Weight::loss, fmt::format("{}: the conversion drops the default value of '{}'",
                                            one.port.file->words.place(one.port.object->name), one.port.name())});
    }
    Lines log = split(output.log, '\n');
    std::erase_if(log, StatementDoubts::is_mark);
    output.log = join(log, "\n");
    try {
      check_inouts(design_);
      find_foreign_modules(preparation, output);
      RepairedVerilog verilog = repair_ghdl_verilog(output);
      verilog.doubts.insert(verilog.doubts.begin(), doubts.begin(), doubts.end());
      return {verilog, output.log};
    } catch (const ConversionError& error) {
      throw ConversionError(with_short_paths(error.what()), output.log);
    }
  }

  void find_foreign_modules(const Preparation& preparation, GhdlOutput& output) const {
    const Lines unbound = unbound_components(output.log);
    output.foreign = modules_for(unbound, design_.spec.sources, tools_);
    const auto hides = [](const VhdlFile& file) { return !synthesis_pragmas(file).empty(); };
    if (!preparation.hidden_parts || std::none_of(design_.files.begin(), design_.files.end(), hides)) return;
    for (const std::string& name : unbound) {
      if (!design_.library.stubs().contains(name) &&
          std::none_of(output.foreign.begin(), output.foreign.end(),
                       [&](const HdlUnit& module) { return lower_case(module.name) == name; }))
        throw ConversionError("a part that is only for simulation may need " + name);
    }
  }

  void add_what_is_left_out(const Preparation& preparation, std::vector<Doubt>& doubts) const {
    for (const VhdlFile& file : design_.files) {
      const std::string path = file.words.path().string();
      const auto pragmas = synthesis_pragmas(file);
      if (!preparation.hidden_parts && !pragmas.empty()) {
        doubts.push_back(
            {Doubt::Weight::like_hardware,
             fmt::format("{}:{}: the conversion leaves out what is hidden from synthesis", path, pragmas[0].line)});
      }
      VhdlEdits unused(file.words);
      for (const Doubt& doubt : extend_short_literals(design_, file, unused)) doubts.push_back(doubt);
      std::vector<Check> checks = psl_in_comments(file);
      label_assertions(design_, file, unused, checks);
      const auto stop = std::find_if(checks.begin(), checks.end(), [](const Check& check) { return check.stops(); });
      if (!preparation.assertions && design_.spec.assertions && stop != checks.end())
        doubts.push_back({Doubt::Weight::loss, stop->place + ": the conversion drops the design's assertions"});
      VhdlEdits values(file.words);
      spell_initial_values(design_, file, values);
      if (!preparation.initial_values && values.result() != file.words.text())
        doubts.push_back({Doubt::Weight::loss, path + ": the conversion drops the default initial values of signals"});
    }
  }

  Lines prepared(const Preparation& preparation, const std::vector<IdleOutput>& idle,
                 std::vector<Check>& checks) const {
    Lines texts;
    for (const VhdlFile& file : design_.files) {
      VhdlEdits edits(file.words);
      declare_components(file, undeclared_, edits);
      extend_short_literals(design_, file, edits);
      drive_idle_outputs(design_, idle, file, edits);
      if (preparation.marks) doubts_.mark(file, edits);
      if (preparation.initial_values) spell_initial_values(design_, file, edits);
      if (preparation.marks && !design_.spec.assertions) disarm_assertions(file, edits);
      if (preparation.assertions && design_.spec.assertions) {
        label_assertions(design_, file, edits, checks);
        if (preparation.ranges) add_range_checks(design_, file, edits, checks);
        for (const Check& check : psl_in_comments(file)) checks.push_back(check);
      }
      for (const VhdlText::Comment& pragma : synthesis_pragmas(file)) {
        if (preparation.hidden_parts) edits.erase_comment(pragma);
      }
      texts.push_back(edits.result());
    }
    return texts;
  }

  GhdlOutput synthesise(const Preparation& preparation, const std::vector<IdleOutput>& idle) {
    GhdlOutput output;
    const Lines texts = prepared(preparation, idle, output.checks);
    const VhdlCopies copies(design_, texts, folder_.path());
    Lines arguments = ghdl_generics(design_.spec);
    if (output.checks.empty()) arguments.emplace_back("--no-formal");
    if (!output.checks.empty() && has_psl_comments(design_)) arguments.emplace_back("-fpsl");
    arguments.insert(arguments.end(), copies.paths().begin(), copies.paths().end());
    arguments.insert(arguments.end(), {"-e", design_.top});
    std::string first_log;
    for (std::size_t dialect = 0; dialect < ghdl_dialects().size(); ++dialect) {
      const bool done = run_ghdl(dialect, "vhdl", arguments, output.netlist) &&
                        run_ghdl(dialect, "verilog", arguments, output.verilog);
      output.log = copies.with_original_names(read_file(folder_.path() / "log"));
      if (const std::string failed = failed_assertion(output.log); !failed.empty() && design_.spec.assertions)
        throw BuildError(failed, output.log);
      if (first_log.empty()) first_log = output.log;
      if (!done) continue;
      output.verilog = copies.with_original_names(output.verilog);
      describe_sources(texts, output);
      output.targets = design_.assigned_signals();
      output.names_apart = true;
      return output;
    }
    throw ConversionError(design_.with_missing_packages(first_ghdl_error(first_log)), first_log);
  }

  void describe_sources(const Lines& texts, GhdlOutput& output) const {
    for (std::size_t i = 0; i < texts.size(); ++i) {
      const VhdlFile& file = design_.files[i];
      output.sources[file.words.path().string()] = texts[i];
      for (const VhdlObject& port : file.objects) {
        if (port.kind == VhdlObject::Kind::port && port.mode != "in" && port.mode != "inout" &&
            starts_above_zero(design_, {&file, &port})) {
          // GHDL keeps the letter case of the top's ports alone.
          for (const std::string& name : {file.words[port.name], file.words.spelled({port.name, port.name + 1})})
            output.preset_outputs.emplace_back(file.regions[port.region].name, name);
        }
      }
    }
  }

  bool run_ghdl(std::size_t dialect, const std::string& language, const Lines& arguments, std::string& text) {
    Lines& options = options_[dialect];
    if (options.empty()) options = ghdl_workspace(ghdl_dialects()[dialect], workspaces_.emplace_back().path());
    Lines command{"ghdl", "--synth", "--latches", "--out=" + language};
    command.insert(command.end(), options.begin(), options.end());
    command.insert(command.end(), arguments.begin(), arguments.end());
    Process ghdl({command, design_.spec.workdir, folder_.path() / "log"}, Pipe::from_child);
    text = ghdl.read_all();
    const int status = ghdl.wait();
    if (interrupted()) throw Error("interrupted");
    return status == 0;
  }

  const VhdlDesign& design_;
  const Toolchain& tools_;
  StatementDoubts doubts_;
  /// The Verilog modules that the VHDL instantiates without a declaration.
  std::vector<HdlUnit> undeclared_;
  ScratchFolder folder_;
  std::list<ScratchFolder> workspaces_;
  /// For each dialect that has its workspace.
  std::map<std::size_t, Lines> options_;
  /// The hashes of the copies that GHDL has been given.
  std::set<std::string> tried_;
  std::string refusals_;
};

void save_conversion(const Conversion& conversion, const Path& folder) {
  const RepairedVerilog& verilog = conversion.verilog;
  Lines doubts;
  for (const Doubt& doubt : verilog.doubts)
    doubts.push_back(fmt::format("{}{}", static_cast<int>(doubt.weight), doubt.text));
  write_file(folder / "verilog", verilog.text);
  write_file(folder / "top", verilog.top);
  write_file(folder / "repairs", join(verilog.repairs, "\n"));
  write_file(folder / "doubts", join(doubts, "\n"));
  write_file(folder / "registers", join({verilog.unset_registers.begin(), verilog.unset_registers.end()}, "\n"));
  write_file(folder / "log", conversion.log);
}

Conversion load_conversion(const Path& folder) {
  const auto lines_of = [&](const char* name) {
    Lines lines = split(read_file(folder / name), '\n');
    std::erase(lines, "");
    return lines;
  };
  RepairedVerilog verilog{read_file(folder / "verilog"), read_file(folder / "top"), lines_of("repairs")};
  for (const std::string& line : lines_of("doubts"))
    verilog.doubts.push_back({static_cast<Doubt::Weight>(line[0] - '0'), line.substr(1)});
  for (const std::string& name : lines_of("registers")) verilog.unset_registers.insert(name);
  return {verilog, read_file(folder / "log")};
}

Conversion cached_conversion(const VhdlDesign& design, const std::string& version, const BuildCache& cache,
                             const Toolchain& tools) {
  // GHDL does not say which files the VHDL read, and their names may be worked out, so nothing can be kept.
  const auto may_read = [](const VhdlFile& file) { return file.words.has({0, file.words.size()}, {"file"}); };
  if (std::any_of(design.files.begin(), design.files.end(), may_read)) return Converter(design, tools).convert();

  Hasher hasher;
  hasher.add(version).add(ghdl_stamp()).add(program_stamp(own_program().string())).add(tools.stamp);
  hasher.add(design.top).add(design.spec.assertions ? "assertions" : "");
  for (const std::string& generic : ghdl_generics(design.spec)) hasher.add(generic);
  for (const std::string& stub : design.library.stubs()) hasher.add("stub " + stub);
  for (const VhdlFile& file : design.files) hasher.add(file.words.path().string()).add(file.words.text());
  std::vector<Path> others = design.spec.sources;
  std::erase_if(others, is_vhdl);
  for (const Path& other : others) hasher.add(other.string());
  // A failure is not kept: its cause may pass, and it takes little time beside the simulation that follows.
  return load_conversion(cache.entry_by_inputs("vhdl-" + hasher.hex(), [&](const Path& folder, Inputs& inputs) {
    Inputs before;
    for (const Path& other : others) before.find(other);
    const Conversion conversion = Converter(design, tools).convert();
    save_conversion(conversion, folder);
    // The other sources matter only to VHDL that has components which may be in them.
    if (unbound_components(conversion.log).empty()) return;
    for (const Path& other : others) inputs.find(other);
    if (inputs.hash() != before.hash()) throw Error("a source file changed during the build; run again");
  }));
}

}  // namespace

Conversion convert_vhdl(const VhdlDesign& design, const BuildCache& cache, const Toolchain& tools) {
  const std::string version = ghdl_version(cache);
  if (!converts_reliably(version))
    throw ConversionError(fmt::format("panelsim can mend the Verilog of GHDL 2.0 only, and this is {}", version));
  Conversion conversion = cached_conversion(design, version, cache, tools);
  conversion.stubs = design.stubs();
  return conversion;
}

}  // namespace psim
