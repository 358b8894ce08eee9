#include <fmt/format.h>

#include "bench/part_file.hpp"
#include "core/text.hpp"
#include "engine/engine.hpp"
#include "hdl/missing_modules.hpp"
#include "init/origin.hpp"
#include "system/process.hpp"

namespace psim {
namespace {

namespace fs = std::filesystem;

std::string toml_list(const std::vector<std::string>& texts) {
  std::vector<std::string> quoted;
  for (const std::string& text : texts) quoted.push_back(toml_string(text));
  return quoted.size() == 1 ? "[" + quoted[0] + "]" : fmt::format("[\n  {},\n]", join(quoted, ",\n  "));
}

class Drafter {
 public:
  Drafter(const InitOptions& options, Origin origin)
      : options_(options), origin_(std::move(origin)), folder_(origin_.design.folder) {
    if (!options.part.empty()) part_ = load_part(options.part);
    draft_.doubts = origin_.doubts;
  }

  Draft make() {
    const Elaborated elaborated = elaborate_top();
    const HdlUnit& top = find_top(origin_.files, origin_.design.top, {});
    add_design(elaborated.ports.top);
    if (!added_.empty()) {
      draft_.doubts.push_back(fmt::format("{} lacked these modules, so files of their names were added: {}",
                                          origin_.project ? "the project" : "the sources", join(added_)));
    }
    draft_.buses = guess_buses(elaborated.ports, draft_.doubts);
    const DesignPorts ports = ports_beside(draft_.buses, elaborated.ports);
    add_screens(ports, top);
    const std::vector<const HdlUnit*> units = units_under(top, origin_.files);
    guess_stimulus(draft_, ports, {units, origin_.constraints, origin_.project.has_value()});
    for (BusGuess& bus : draft_.buses) {
      if (elaborated.has_plls && bus.own_clock.empty())
        bus.clock_comment = fmt::format("{}if a PLL clocks it, name that net, as in \"{}.clk\"", kUnsure, ports.top);
    }
    if (!elaborated.has_plls) draft_.screens[0].family->suit_clocks(draft_.screens[0].guess, draft_.clocks, part_);
    if (options_.try_it) {
      refine_by_running(draft_, folder_, part_.has_value(), units);
    } else {
      draft_.doubts.emplace_back("the design was not run, so it is not known whether this bench shows anything");
    }
    return draft_;
  }

 private:
  std::string as_written(const Path& path) const {
    const auto is_absolute = [](const std::string& source) { return Path(source).is_absolute(); };
    const bool relative = options_.folder || std::ranges::none_of(options_.sources, is_absolute);
    return relative ? fs::relative(path, folder_).string() : path.string();
  }

  /// Adds the files that lie about and are named after missing modules. One that drives nothing, such as a logic
  /// analyser, cannot matter and is left out. Returns whether that takes care of them all.
  bool provide(const std::vector<MissingModule>& missing) {
    const auto is_hopeless = [](const MissingModule& module) { return module.has_outputs && module.candidate.empty(); };
    if (std::ranges::any_of(missing, is_hopeless)) return false;
    for (const MissingModule& module : missing) {
      if (module.candidate.empty()) {
        if (!origin_.design.stubs.emplace(module.name, Place{}).second) return false;
        stubs_comment_ = kUnsure + "no source defines them, and they seem to drive nothing";
        continue;
      }
      origin_.design.sources.push_back(origin_.sources.emplace_back(module.candidate));
      std::ranges::move(scan_sources({module.candidate}), std::back_inserter(origin_.files));
      added_.push_back(module.name);
    }
    return true;
  }

  Elaborated elaborate_top() {
    try {
      while (true) {
        try {
          return look_at(origin_.design);
        } catch (const MissingModules& missing) {
          if (!provide(missing.modules)) throw;
        }
      }
    } catch (const BuildError& error) {
      constexpr std::size_t kMostNamed = 5;
      std::vector<std::string> others = origin_.other_tops;
      if (others.empty()) throw;
      others.resize(std::min(others.size(), kMostNamed));
      throw Error(fmt::format("{}\n  the top was {}; --top can name another with display pins: {}", error.what(),
                              origin_.design.top, join(others)));
    }
  }

  void add_design(const std::string& top) {
    std::vector<Draft::Entry>& entries = draft_.design;
    const auto add_paths = [&](const std::string& key, const std::vector<Path>& paths) {
      std::vector<std::string> texts;
      for (const Path& path : paths) texts.push_back(as_written(path));
      if (!texts.empty()) entries.push_back({key, toml_list(texts)});
    };
    const std::optional<Project>& project = origin_.project;
    if (project) entries.push_back({"project", toml_string(as_written(project->file))});
    if (project && project->targets.size() > 1) entries.push_back({"target", toml_string(project->target)});
    add_paths("sources", origin_.sources);
    // The bench follows the project's own choice of top.
    const bool follows = project && lower_case(project->top) == lower_case(top) &&
                         (project->top == top || is_vhdl(find_top(origin_.files, top, {}).file));
    entries.push_back({"top", toml_string(top), follows ? "the project's" : origin_.top_comment, follows});
    add_paths("include_dirs", origin_.include_dirs);
    if (origin_.workdir)
      entries.push_back(
          {"workdir", toml_string(as_written(*origin_.workdir)), "its memory files are named from there"});
    std::vector<std::string> stubs;
    for (const auto& stub : origin_.design.stubs) stubs.push_back(toml_string(stub.first));
    if (!stubs.empty()) entries.push_back({"stubs", "[" + join(stubs) + "]", stubs_comment_});
  }

  void add_screens(const DesignPorts& ports, const HdlUnit& top) {
    draft_.screens = guess_pins(ports, top, part_);
    if (draft_.screens.empty()) {
      throw Error(fmt::format(
          "no port of {} looks like a display's pin; name the display with --part, then fill in its pins", ports.top));
    }
    for (FoundDisplay& screen : draft_.screens) {
      if (!part_ && !screen.family->traits().has_frames)
        screen.guess.part_comment = kUnsure + "'panelsim parts' lists the others";
    }
    if (part_) {
      draft_.screens[0].guess.part =
          fs::is_regular_file(options_.part) ? as_written(fs::absolute(options_.part)) : options_.part;
    }
  }

  const InitOptions& options_;
  Origin origin_;
  const Path folder_;
  std::optional<Part> part_;
  std::string stubs_comment_;
  /// The modules whose files were found by their names.
  std::vector<std::string> added_;
  Draft draft_;
};

}  // namespace

Draft make_bench(const InitOptions& options) {
  std::optional<Error> first;
  for (const std::function<Origin()>& origin : origins_of(options)) {
    try {
      Draft draft = Drafter(options, origin()).make();
      if (first) draft.doubts.push_back("the likeliest project was passed over: " + split(first->what(), '\n')[0]);
      return draft;
    } catch (const Error& error) {
      if (interrupted()) throw;
      if (!first) first = error;
    }
  }
  throw Error(*first);
}

}  // namespace psim
