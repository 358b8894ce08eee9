#include "verilator/elaborate.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/hierarchy.hpp"
#include "project/sources.hpp"
#include "system/hash.hpp"
#include "system/process.hpp"
#include "verilator/source_copies.hpp"

namespace psim {
namespace {

/// Real designs break rules that synthesis tools let pass.
const std::vector<std::string> kLenient = {"-Wno-fatal",
                                           "-Wwarn-BLKANDNBLK",
                                           "-Wno-PROCASSWIRE",
                                           "-Wno-CONTASSREG",
                                           "-Wno-ENUMVALUE",
                                           "-Wno-TIMESCALEMOD",
                                           "-Wno-ZERODLY",
                                           "-Wno-MODDUP",
                                           "--timing",
                                           "--timescale",
                                           "1ns/1ps",
                                           "--timescale-override",
                                           "/1ps",
                                           "--x-assign",
                                           "0",
                                           "--relative-includes",
                                           "--unroll-count",
                                           "1024",
                                           "+libext+.v+.sv",
                                           "--prefix",
                                           "Vdesign",
                                           "--cc"};

/// Verilator 5.006 counts the # delays of an inlined module in the time unit of the module around it.
constexpr std::string_view kForDelays = "-fno-inline";

std::string verilog_literal(const Node& value) {
  if (value.kind == Node::Kind::boolean) return value.boolean() ? "1'b1" : "1'b0";
  if (value.kind == Node::Kind::real) return fmt::format("{:#}", value.fraction);
  if (value.kind == Node::Kind::integer) {
    return value.number == static_cast<std::int32_t>(value.number)
               ? value.spelled()
               : fmt::format("64'sh{:X}", static_cast<std::uint64_t>(value.number));
  }
  if (const std::string bits = parse_sized_literal(value.text()); !bits.empty())
    return fmt::format("{}'b{}", bits.size(), bits);
  const auto plain = [](unsigned char c) { return c >= ' ' && c < 0x7F && c != '"' && c != '\\'; };
  if (std::all_of(value.string.begin(), value.string.end(), plain)) return '"' + value.string + '"';
  // Verilator's -G knows no escapes, so any other text goes as the number that it stands for.
  std::string digits;
  for (const char c : value.string) digits += fmt::format("{:02X}", static_cast<unsigned char>(c));
  return fmt::format("{}'h{}", 4 * digits.size(), digits);
}

std::vector<std::string> options_of(const DesignSpec& design, const Toolchain& tools) {
  std::vector<std::string> options = kLenient;
  for (const std::string& define : design.defines) options.push_back("-D" + define);
  std::vector<Path> folders = design.include_dirs;
  for (const Path& source : design.sources) {
    if (std::find(folders.begin(), folders.end(), source.parent_path()) == folders.end())
      folders.push_back(source.parent_path());
  }
  options.insert(options.end(), design.verilator_args.begin(), design.verilator_args.end());
  // A module that no source defines is looked for in the user's include folders, then among the stand-ins, and only
  // then beside the sources, where a vendor's unusable model of it may lie.
  folders.insert(folders.begin() + std::ssize(design.include_dirs), tools.support / "stand_ins");
  for (const Path& folder : folders) options.push_back("-I" + folder.string());
  options.push_back((tools.support / "stand_ins" / "panelsim_lint.vlt").string());
  return options;
}

/// The files that Verilator says it has read.
std::vector<Path> files_read(const Path& folder, const Path& base) {
  std::vector<Path> files;
  for (const std::string& line : split(read_file(folder / "Vdesign__verFiles.dat"), '\n')) {
    const std::size_t quote = line.find('"');
    if (!line.starts_with("S ") || quote == std::string::npos) continue;
    const Path file = (base / line.substr(quote + 1, line.rfind('"') - quote - 1)).lexically_normal();
    if (std::filesystem::is_regular_file(file) && file.filename() != "verilator_bin") files.push_back(file);
  }
  return files;
}

/// Verilator's header gives every range as descending, and in one dimension.
void restore_ranges(std::vector<DesignPort>& ports, const HdlUnit& top) {
  for (DesignPort& port : ports) {
    const std::vector<std::string> ranges = top.port_ranges(port.name);
    port.nested = ranges.size() > 1;
    if (ranges.size() == 1 && ranges[0].starts_with(fmt::format("{}:", port.range.right)))
      std::swap(port.range.left, port.range.right);
  }
}

/// Projects keep empty shells of vendors' primitives for their linters. Verilator takes the first of two definitions,
/// so these stand-ins go before the sources.
std::vector<Path> replacements_for_shells(const std::vector<HdlFile>& files, const HdlUnit& top,
                                          const Toolchain& tools) {
  std::vector<Path> replacements;
  for (const HdlUnit* unit : units_under(top, files)) {
    if (unit->is_shell() && unit != &top && has_stand_in(unit->name))
      replacements.push_back(tools.support / "stand_ins" / (unit->name + ".sv"));
  }
  return replacements;
}

/// The other shells that are in use. Nothing drives their outputs.
std::vector<std::string> black_boxes(const std::vector<HdlFile>& files, const HdlUnit& top) {
  std::vector<std::string> names;
  for (const HdlUnit* unit : units_under(top, files)) {
    if (unit->is_shell() && unit != &top && !has_stand_in(unit->name)) names.push_back(unit->name);
  }
  return names;
}

/// Fills `folder` with what Elaborated is read from, and returns the files that were read.
std::vector<Path> run_probe(const DesignSpec& design, const Toolchain& tools, const Path& folder) {
  const std::vector<HdlFile> scanned = scan_sources(design.sources);
  // A top that comes from a macro or an include is beyond the scan, so Verilator has the last word on it.
  const bool seen = design.top.empty() || std::any_of(scanned.begin(), scanned.end(), [&](const HdlFile& file) {
                      return std::any_of(file.units.begin(), file.units.end(),
                                         [&](const HdlUnit& unit) { return unit.name == design.top; });
                    });
  const HdlUnit top = seen ? find_top(scanned, design.top, design.top_place) : HdlUnit{design.top};
  std::vector<std::string> arguments = options_of(design, tools);
  for (const Path& source : replacements_for_shells(scanned, top, tools)) arguments.push_back(source.string());
  for (const Path& source : compile_order(scanned)) arguments.push_back(source.string());

  const ScratchFolder scratch(folder);
  const auto attempt = [&] {
    std::vector<std::string> command{"verilator", "-O0",    "-DPANELSIM_PROBE",     "--top-module",
                                     top.name,    "--Mdir", scratch.path().string()};
    for (const Parameter& parameter : design.parameters)
      command.push_back(fmt::format("-G{}={}", parameter.name, verilog_literal(parameter.value)));
    command.insert(command.end(), arguments.begin(), arguments.end());
    return run_program(command, design.folder);
  };
  Finished done = attempt();
  if (done.status != 0 && done.output.find("syntax error") != std::string::npos) {
    // Old Verilog may use words such as bit, do and logic as names.
    arguments.emplace_back("+1364-2005ext+v");
    if (Finished again = attempt(); again.status == 0 || again.output.find("syntax error") == std::string::npos)
      done = std::move(again);
  }
  if (interrupted()) throw Error("interrupted");
  if (done.status != 0 && !seen && done.output.find("--top-module") != std::string::npos)
    find_top(scanned, design.top, design.top_place);
  if (done.status != 0 || done.output.find(": panelsim: ") != std::string::npos)
    fail_to_elaborate(design, top, done.output);

  if (read_file(scratch.path() / "Vdesign_classes.mk").find("VM_TIMING = 1") != std::string::npos)
    arguments.emplace_back(kForDelays);

  std::vector<DesignPort> ports = ports_of_header(read_file(scratch.path() / "Vdesign.h"));
  restore_ranges(ports, top);
  write_file(folder / "ports", ports_to_text(ports));
  write_file(folder / "top", top.name);
  write_file(folder / "black_boxes", join(black_boxes(scanned, top)));
  write_file(folder / "arguments", join(arguments, std::string_view("\0", 1)));
  write_file(folder / "log", done.output);
  std::vector<Path> files = files_read(scratch.path(), design.folder);
  for (const Path& source : design.sources) {
    if (std::find(files.begin(), files.end(), source) == files.end()) files.push_back(source);
  }
  return files;
}

Elaborated elaborate_verilog(const DesignSpec& design, const BuildCache& cache, const Toolchain& tools) {
  Elaborated result;
  Hasher hasher;
  hasher.add(tools.stamp).add(design.top).add(design.verilator_args.empty() ? "" : design.folder.string());
  for (const std::string& option : options_of(design, tools)) hasher.add(option);
  for (const Path& source : design.sources) hasher.add(source.string());
  for (const Parameter& parameter : design.parameters) {
    if (!is_plain_identifier(parameter.name))
      parameter.value.fail(fmt::format("'{}' is not the name of a parameter", parameter.name));
    result.parameters.emplace_back(parameter.name, verilog_literal(parameter.value));
    hasher.add(parameter.name).add(result.parameters.back().second);
  }
  // Which files a design includes is only known once it has been read, so the last list of them is kept.
  const std::string recipe = hasher.hex();
  const Path list = cache.folder() / ("files-" + recipe);
  const auto look_up = [&] {
    result.files.clear();
    if (std::filesystem::exists(list)) {
      for (const std::string& file : split(read_file(list), '\0')) result.files.emplace_back(file);
    }
    result.content = content_hash(result.files);
    result.key = hash_of(recipe + result.content);
    return cache.find("ports-" + result.key);
  };
  std::optional<Path> entry = look_up();
  if (!entry) {
    const FileLock lock(cache.lock_file(recipe));
    entry = look_up();
    if (!entry) {
      const ScratchFolder scratch(cache.folder());
      const std::string before = content_hash(design.sources);
      std::vector<std::string> names;
      for (const Path& file : run_probe(design, tools, scratch.path())) names.push_back(file.string());
      write_file(list, join(names, std::string_view("\0", 1)));
      look_up();
      if (content_hash(design.sources) != before) throw Error("a source file changed during the build; run again");
      entry = cache.put("ports-" + result.key, scratch.path());
    }
  }

  result.ports = {ports_from_text(read_file(*entry / "ports")), read_file(*entry / "top")};
  result.arguments = split(read_file(*entry / "arguments"), '\0');
  result.has_delays = std::find(result.arguments.begin(), result.arguments.end(), kForDelays) != result.arguments.end();
  result.log = read_file(*entry / "log");
  result.black_boxes = read_file(*entry / "black_boxes");
  for (const Path& file : result.files) {
    if (file.parent_path() != tools.support / "stand_ins") continue;
    result.has_plls = result.has_plls || file.stem() == "panelsim_pll";
    if (!file.stem().string().starts_with("panelsim_")) result.stand_ins.push_back(file.stem().string());
  }
  return result;
}

}  // namespace

std::string content_hash(const std::vector<Path>& files) {
  Hasher hasher;
  for (const Path& file : files)
    hasher.add(file.string()).add(std::filesystem::is_regular_file(file) ? read_file(file) : "");
  return hasher.hex();
}

Elaborated elaborate(const DesignSpec& design, const BuildCache& cache, const Toolchain& tools) {
  DesignSpec mended = design;
  std::string warnings;
  Elaborated result;
  try {
    result = elaborate_verilog(mended, cache, tools);
  } catch (const BuildError&) {
    warnings = use_standard_copies(mended, cache);
    if (warnings.empty()) throw;
    result = elaborate_verilog(mended, cache, tools);
  }
  if (use_safe_copies(mended, result, cache)) {
    try {
      Elaborated safe = elaborate_verilog(mended, cache, tools);
      // The warnings about the sources as they are say more than those about the copies.
      safe.log = result.log;
      result = std::move(safe);
    } catch (const BuildError& error) {
      warnings +=
          fmt::format("%Warning-UNMENDED: a copy without Verilator's known faults does not build: {}\n", error.what());
    }
  }
  result.log = warnings + result.log;
  return result;
}

}  // namespace psim
