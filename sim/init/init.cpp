#include <fmt/format.h>

#include "bench/part_file.hpp"
#include "core/text.hpp"
#include "engine/engine.hpp"
#include "hdl/stand_ins.hpp"
#include "init/draft.hpp"
#include "project/sources.hpp"

namespace psim {
namespace {

namespace fs = std::filesystem;

/// Vendors' tools leave empty shells and netlists of a module beside the real one.
bool is_by_product(const Path& file) {
  const std::string stem = lower_case(file.stem().string());
  return stem.ends_with("_stub") || stem.ends_with("_netlist") || stem.ends_with("_bb") || stem.ends_with("_inst") ||
         stem.ends_with("_tmp");
}

DesignSpec gather_sources(const std::vector<std::string>& given) {
  DesignSpec design;
  design.folder = design.workdir = fs::current_path();
  for (const std::string& source : given) {
    if (!fs::is_directory(source)) {
      add_sources(design, source, design.folder, {});
      continue;
    }
    std::set<Path> files;
    for (const fs::directory_entry& entry : fs::recursive_directory_iterator(source)) {
      const Path& file = entry.path();
      const bool hdl = file.extension() == ".v" || file.extension() == ".sv" || is_vhdl(file);
      if (hdl && entry.is_regular_file() && !is_by_product(file)) files.insert(fs::absolute(file).lexically_normal());
    }
    if (files.empty()) throw Error({source}, "the folder has no Verilog or VHDL file");
    design.sources.insert(design.sources.end(), files.begin(), files.end());
  }
  return design;
}

/// The lines of the timing constraints that lie with the sources or in the project around them.
std::vector<std::string> constraints_near(const Path& top) {
  constexpr int kMostEntries = 5000;
  std::vector<std::string> lines;
  for (const Path& folder : {top.parent_path(), top.parent_path().parent_path()}) {
    std::error_code unreadable;
    int seen = 0;
    for (fs::recursive_directory_iterator entry(folder, fs::directory_options::skip_permission_denied, unreadable), end;
         entry != end && ++seen < kMostEntries; entry.increment(unreadable)) {
      const Path& file = entry->path();
      const std::string name = lower_case(file.filename().string());
      // A neighbouring folder may be another project, unless its name says that it has constraints.
      if (folder != top.parent_path() && name.find("constr") == std::string::npos && entry.depth() == 0)
        entry.disable_recursion_pending();
      if (!(name.ends_with(".xdc") || name.ends_with(".sdc")) || !entry->is_regular_file()) continue;
      for (const std::string& line : split(read_file(file), '\n')) {
        if (trim(line).starts_with("create_clock") && line.size() < 400) lines.push_back(line);
      }
    }
    if (!lines.empty()) break;
  }
  return lines;
}

void add_screens(Draft& draft, const DesignPorts& ports, const HdlUnit& top, const std::optional<Part>& part) {
  bool counts_frames = false;
  bool counts_time = false;
  draft.screens = guess_pins(ports, top, part);
  for (FoundDisplay& screen : draft.screens) {
    const bool has_frames = screen.family->traits().has_frames;
    if (!part && !has_frames) screen.guess.part_comment = kUnsure + "'panelsim parts' lists the others";
    (has_frames ? counts_frames : counts_time) = true;
  }
  if (draft.screens.empty())
    throw Error(fmt::format(
        "no port of {} looks like a display's pin; name the display with --part, then fill in its pins", ports.top));
  if (counts_frames) draft.run.push_back({"frames", "2"});
  if (counts_time) draft.run.push_back({"time", "\"200ms\""});
}

}  // namespace

std::string make_bench(const InitOptions& options) {
  DesignSpec design = gather_sources(options.sources);
  const std::vector<HdlFile> files = scan_sources(design.sources);
  const std::vector<const HdlUnit*> candidates = top_candidates(files);
  const HdlUnit& top = options.top.empty() && !candidates.empty() ? *candidates[0] : find_top(files, options.top, {});
  const std::vector<const HdlUnit*> units = units_under(top, files);
  std::erase_if(design.sources, [&](const Path& source) {
    const auto file = std::find_if(files.begin(), files.end(), [&](const HdlFile& f) { return f.path == source; });
    const bool needed = std::any_of(units.begin(), units.end(), [&](const HdlUnit* unit) {
      return unit->file == source && !(unit->is_shell() && has_stand_in(unit->name));
    });
    const bool other_language = file != files.end() && file->units.empty() && is_vhdl(source) != is_vhdl(top.file);
    return file != files.end() && !needed && (other_language || !file->units.empty());
  });
  // A folder gives its files no order, so those that only have macros go first.
  std::stable_partition(design.sources.begin(), design.sources.end(), [&](const Path& source) {
    return std::any_of(files.begin(), files.end(), [&](const HdlFile& file) {
      return file.path == source && !is_vhdl(source) && file.units.empty() && file.packages.empty();
    });
  });
  design.top = top.name;
  const Elaborated elaborated = look_at(design);
  const DesignPorts& ports = elaborated.ports;

  Draft draft;
  const Path folder = options.folder.value_or(fs::current_path());
  const bool relative = options.folder || std::none_of(options.sources.begin(), options.sources.end(),
                                                       [](const std::string& s) { return Path(s).is_absolute(); });
  const auto as_written = [&](const Path& path) {
    return relative ? fs::relative(path, folder).string() : path.string();
  };
  const bool listed = options.sources.size() == 1 && Path(options.sources[0]).extension() == ".f";
  for (const Path& source : listed ? std::vector{fs::absolute(options.sources[0])} : design.sources)
    draft.sources.push_back(as_written(source));
  draft.top = {"top", toml_string(ports.top)};
  if (options.top.empty() && candidates.size() > 1)
    draft.top.comment = kUnsure + "or " + candidates[1]->name + (candidates.size() > 2 ? ", or another" : "");

  const std::optional<Part> part = options.part.empty() ? std::nullopt : std::optional(load_part(options.part));
  add_screens(draft, ports, top, part);
  if (part)
    draft.screens[0].guess.part =
        fs::is_regular_file(options.part) ? as_written(fs::absolute(options.part)) : options.part;
  guess_stimulus(draft, ports, units, constraints_near(top.file));
  if (!elaborated.has_plls) draft.screens[0].family->suit_clocks(draft.screens[0].guess, draft.clocks, part);
  if (options.try_it) refine_by_running(draft, folder, part.has_value());
  return draft.toml();
}

}  // namespace psim
