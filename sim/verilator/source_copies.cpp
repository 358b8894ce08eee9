#include "verilator/source_copies.hpp"

#include <fmt/format.h>

#include "hdl/mixed_assignments.hpp"
#include "hdl/mixed_ports.hpp"
#include "hdl/standard_verilog.hpp"
#include "hdl/wide_delays.hpp"
#include "project/sources.hpp"
#include "system/hash.hpp"

namespace psim {
namespace {

/// Puts a copy in the place of each source that `rewrite` changes. Returns those sources.
std::vector<Path> use_copies(DesignSpec& design, const BuildCache& cache,
                             const std::function<std::string(std::string)>& rewrite) {
  std::vector<Path> replaced;
  for (Path& source : design.sources) {
    if (is_cpp(source)) continue;
    const std::string text = read_file(source);
    const std::string changed = rewrite(text);
    if (changed == text) continue;
    replaced.push_back(source);
    const std::string copy = fmt::format("`line 1 \"{}\" 0\n{}", source.string(), changed);
    const Path name = source.filename();
    design.include_dirs.push_back(source.parent_path());
    source = cache.entry("copy-" + hash_of(copy), [&](const Path& folder) { write_file(folder / name, copy); }) / name;
  }
  return replaced;
}

}  // namespace

std::string use_standard_copies(DesignSpec& design, const BuildCache& cache) {
  std::set<std::string> modules;
  for (const HdlFile& file : scan_sources(design.sources)) {
    for (const HdlUnit& unit : file.units) modules.insert(unit.name);
  }
  const auto is_module = [&](const std::string& name) { return modules.contains(name) || has_stand_in(name); };
  const auto mend = [&](std::string text) { return in_standard_verilog(std::move(text), is_module); };
  std::string warnings;
  for (const Path& source : use_copies(design, cache, mend)) {
    warnings += fmt::format(
        "%Warning-NONSTANDARD: {}: a copy was built without its unnamed instances, last commas or second "
        "declarations\n",
        source.string());
  }
  return warnings;
}

bool use_safe_copies(DesignSpec& design, const Elaborated& first, const BuildCache& cache) {
  const bool has_headers = std::any_of(first.ports.all.begin(), first.ports.all.end(), [](const DesignPort& port) {
    return port.direction == Direction::inout && port.width() > 1;
  });
  const std::vector<HdlFile> scanned = has_headers ? scan_sources(design.sources) : std::vector<HdlFile>();
  const auto mend = [&](std::string text) {
    if (first.mixes_assignments()) text = with_lasting_assignments(std::move(text));
    if (first.has_delays) text = with_wide_delays(std::move(text));
    return has_headers ? with_buffered_port_bits(std::move(text), scanned) : text;
  };
  return (first.mixes_assignments() || first.has_delays || has_headers) && !use_copies(design, cache, mend).empty();
}

}  // namespace psim
