#include "vhdl/vhdl.hpp"

#include <fmt/format.h>

#include <regex>

#include "core/text.hpp"
#include "hdl/hierarchy.hpp"
#include "project/sources.hpp"
#include "system/hash.hpp"
#include "system/process.hpp"
#include "vhdl/ghdl_repair.hpp"

namespace psim {
namespace {

/// The Verilog modules, the user's or else stand-ins, that take the place of the components.
std::vector<HdlUnit> modules_for(const std::vector<std::string>& components, const DesignSpec& design,
                                 const Toolchain& tools) {
  const auto wanted = [&](const std::string& name) {
    return std::find(components.begin(), components.end(), lower_case(name)) != components.end();
  };
  std::vector<Path> sources = design.sources;
  std::erase_if(sources, is_vhdl);
  for (const auto& entry : std::filesystem::directory_iterator(tools.support / "stand_ins")) {
    const Path& file = entry.path();
    if (file.extension() == ".sv" && wanted(file.stem().string())) sources.push_back(file);
  }
  std::vector<HdlUnit> modules;
  for (const HdlFile& file : scan_sources(sources))
    std::copy_if(file.units.begin(), file.units.end(), std::back_inserter(modules),
                 [&](const HdlUnit& unit) { return wanted(unit.name); });
  return modules;
}

/// GHDL drops the initial value of an inout. Converted, one starts as Z if it ever is Z, and else as 0.
void check_inouts(const std::vector<const HdlUnit*>& units) {
  for (const HdlUnit* unit : units) {
    const auto end = std::find(unit->words.begin(), unit->words.end(), "end");
    for (auto word = unit->words.begin(); is_vhdl(unit->file) && (word = std::find(word, end, "inout")) != end;) {
      const auto stop = std::find(word, end, ";");
      const auto value = std::find(word, stop, "=");
      if (value != stop && std::find(value, stop, "Z") == stop && std::find(value, stop, "0") == stop)
        throw ConversionError("GHDL drops the initial value of the inout port " + word[-2], "");
      word = stop;
    }
  }
}

/// GHDL turns a signal that is a latch as a whole into X, with no warning, as if it were never assigned.
void check_latches(const std::string& verilog, const std::vector<const HdlUnit*>& units) {
  for (const std::string& line : split(verilog, '\n')) {
    if (!line.ends_with("'bX; // (signal)") && !line.ends_with("'bX; // (isignal)")) continue;
    const std::string target = "_" + lower_case(split(line.substr(0, line.find(" = ")), ' ').back());
    for (const HdlUnit* unit : units) {
      const std::vector<std::string>& words = unit->words;
      for (std::size_t i = 0; i + 2 < words.size(); ++i) {
        if (words[i + 1] == "<" && words[i + 2] == "=" && target.ends_with("_" + words[i]))
          throw ConversionError(fmt::format("{}: GHDL loses the latch {}", shown(unit->file), words[i]), "");
      }
    }
  }
}

/// Leaves design.v in `folder` if the conversion works, and GHDL's log in any case.
void convert(const DesignSpec& design, const std::vector<const HdlUnit*>& units, const Toolchain& tools,
             const Path& folder) {
  std::string first_log;
  for (const std::vector<std::string>& dialect : ghdl_dialects()) {
    const ScratchFolder work(folder);
    const std::vector<std::string> options = ghdl_workspace(dialect, work.path());
    const auto synthesise = [&](const std::string& language) -> std::optional<std::string> {
      std::vector<std::string> command{"ghdl", "--synth", "--no-formal", "--latches", "--out=" + language};
      for (const std::vector<std::string>& more : {options, ghdl_generics(design)})
        command.insert(command.end(), more.begin(), more.end());
      for (const Path& source : design.sources) {
        if (is_vhdl(source)) command.push_back(source.string());
      }
      command.insert(command.end(), {"-e", units[0]->name});
      Process ghdl({command, design.workdir, folder / "log"}, Pipe::from_child);
      std::string text = ghdl.read_all();
      return ghdl.wait() == 0 ? std::optional(text) : std::nullopt;
    };
    const std::optional<std::string> netlist = synthesise("vhdl");
    const std::optional<std::string> verilog = netlist ? synthesise("verilog") : std::nullopt;
    if (interrupted()) throw Error("interrupted");
    const std::string log = read_file(folder / "log");
    if (first_log.empty()) first_log = log;
    if (!verilog) continue;
    try {
      check_inouts(units);
      check_latches(*verilog, units);
      const std::vector<std::string> unbound = unbound_components(log);
      write_file(folder / "design.v",
                 repair_ghdl_verilog(*verilog, *netlist, unbound, modules_for(unbound, design, tools)));
      return;
    } catch (const ConversionError& error) {
      first_log = error.what() + ("\n" + log);
      break;
    }
  }
  write_file(folder / "log", first_log);
}

/// GHDL numbers every vector down to 0. The entity tells how it was declared, where that is in plain numbers.
void restore_vhdl_ranges(std::vector<DesignPort>& ports, const HdlUnit& top) {
  const auto is_number = [](const std::string& word) {
    return word.size() < 9 && word.find_first_not_of("0123456789") == std::string::npos;
  };
  for (DesignPort& port : ports) {
    auto word =
        std::find(std::find(top.words.begin(), top.words.end(), "port"), top.words.end(), lower_case(port.name));
    word = std::find_if(word, top.words.end(), [](const std::string& w) { return w == "(" || w == ";"; });
    if (top.words.end() - word < 5 || *word != "(" || !is_number(word[1]) || !is_number(word[3]) || word[4] != ")")
      continue;
    if (const Select range{std::stoi(word[1]), std::stoi(word[3])}; range.width() == port.width()) port.range = range;
  }
}

}  // namespace

std::vector<std::vector<std::string>> ghdl_dialects() {
  return {{"--std=08", "-fsynopsys", "-frelaxed", "-C"}, {"--std=93c", "-fsynopsys", "-fexplicit", "-frelaxed", "-C"}};
}

std::vector<std::string> ghdl_workspace(std::vector<std::string> dialect, const Path& folder) {
  dialect.insert(dialect.end(), {"--workdir=" + folder.string(), "-P" + folder.string()});
  for (const auto& [path, text] : sim_resources()) {
    if (!is_vhdl(path)) continue;
    const Path library = folder / Path(path).filename();
    write_file(library, text);
    std::vector<std::string> command{"ghdl", "-a", "--work=" + library.stem().string()};
    command.insert(command.end(), dialect.begin(), dialect.end());
    command.push_back(library.string());
    if (const Finished done = run_program(command); done.status != 0)
      throw Error(interrupted() ? "interrupted" : "ghdl does not run: " + done.output);
  }
  return dialect;
}

std::vector<std::string> ghdl_generics(const DesignSpec& design) {
  std::vector<std::string> generics;
  for (const Parameter& parameter : design.parameters)
    generics.push_back(fmt::format("-g{}={}", parameter.name, parameter.value.spelled()));
  return generics;
}

std::vector<std::string> unbound_components(const std::string& log) {
  static const std::regex unbound(R"re(of component "(\w+)" is not bound)re");
  std::vector<std::string> names;
  for (auto match = std::sregex_iterator(log.begin(), log.end(), unbound); match != std::sregex_iterator(); ++match)
    names.push_back(lower_case(match->str(1)));
  return names;
}

Elaborated elaborate_vhdl(const DesignSpec& design, const BuildCache& cache, const Toolchain& tools) {
  const std::vector<HdlFile> scanned = scan_sources(design.sources);
  const HdlUnit& top = find_top(scanned, design.top, design.top_place);
  if (!is_vhdl(top.file))
    throw Error(design.top_place,
                "VHDL under a Verilog top is not supported; give the design a VHDL top, or simulate it elsewhere and "
                "use 'panelsim check'");
  Hasher hasher;
  hasher.add(program_stamp("ghdl"))
      .add(tools.stamp)
      .add(top.name)
      .add(join(ghdl_generics(design)))
      .add(content_hash(design.sources));
  const Path entry = cache.entry(
      "vhdl-" + hasher.hex(), [&](const Path& folder) { convert(design, units_under(top, scanned), tools, folder); });
  const std::string log = read_file(entry / "log");
  const std::vector<std::string> unbound = unbound_components(log);
  // GHDL would simulate a component that is not in VHDL as a black box, so that is no way out.
  if (!std::filesystem::exists(entry / "design.v")) {
    if (unbound.empty()) throw ConversionError(first_ghdl_error(log), log);
    throw BuildError(
        fmt::format("{}\n  so GHDL cannot convert the design to Verilog, nor simulate it without '{}' in VHDL; reword "
                    "that part, add a VHDL model to 'sources', or simulate elsewhere and use 'panelsim check'",
                    first_ghdl_error(log), unbound[0]),
        log);
  }

  DesignSpec converted = design;
  converted.parameters.clear();
  std::erase_if(converted.sources, is_vhdl);
  converted.sources.push_back(entry / "design.v");
  converted.top = scan_sources({entry / "design.v"})[0].units.back().name;
  converted.verilator_args.emplace_back("-Wno-lint");
  try {
    Elaborated result = elaborate(converted, cache, tools);
    result.log = log + result.log;
    result.ports.any_case = true;
    restore_vhdl_ranges(result.ports.all, top);
    return result;
  } catch (const BuildError& error) {
    if (!unbound.empty()) throw;
    throw ConversionError(replace_all(error.what(), entry.string() + "/", ""), log + error.log);
  }
}

std::string first_ghdl_error(const std::string& log) {
  const std::vector<std::string> lines = split(log, '\n');
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (lines[i].find("GHDL Bug occurred") != std::string::npos) return "GHDL crashed";
    const bool quoted = i + 1 < lines.size() && trim(lines[i + 1]) == "^";
    const bool remark = lines[i].find("warning:") != std::string::npos || lines[i].find("note:") != std::string::npos;
    if (quoted || remark || trim(lines[i]).size() < 2) continue;
    const bool quotes = i + 2 < lines.size() && trim(lines[i + 2]) == "^";
    return replace_all(lines[i], std::filesystem::current_path().string() + "/", "") +
           (quotes ? "\n" + lines[i + 1] + "\n" + lines[i + 2] : "");
  }
  return "GHDL failed";
}

}  // namespace psim
