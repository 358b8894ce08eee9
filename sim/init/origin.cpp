#include "init/origin.hpp"

#include <fmt/format.h>

#include "bench/design_spec.hpp"
#include "core/text.hpp"
#include "hdl/needed_sources.hpp"
#include "init/tops.hpp"
#include "project/paths.hpp"

namespace psim {
namespace {

namespace fs = std::filesystem;

/// Vendors' tools leave empty shells, templates and netlists of a module beside the real one.
bool is_by_product(const Path& file) {
  const std::string stem = lower_case(file.stem().string());
  const auto ends = [&](std::string_view ending) { return stem.ends_with(ending); };
  const auto is_output_folder = [](const Path& part) {
    return part.extension() == ".cache" || part.extension() == ".ip_user_files" || part.extension() == ".runs" ||
           part.extension() == ".sim" || part == "gwsynthesis";
  };
  return ends("_stub") || ends("_netlist") || ends("_bb") || ends("_inst") || ends("_tmp") || ends("_tmpl") ||
         std::any_of(file.begin(), file.end(), is_output_folder);
}

/// The units of the files that can be read as HDL. One that cannot is only a fault if the design turns out to need it.
std::vector<HdlFile> scan_readable(const SourceSet& design) {
  std::vector<HdlFile> files;
  for (const Path& source : design.sources) {
    try {
      if (!is_encrypted(read_file(source))) std::ranges::move(scan_sources({source}), std::back_inserter(files));
    } catch (const Error&) {
      if (!design.offered.contains(source) || design.sources.size() == 1) throw;
    }
  }
  return files;
}

/// The files of constraints that lie with the top or in the project around it, the nearest last.
std::vector<Path> constraints_near(const Path& top, const std::vector<Path>& given) {
  constexpr std::size_t kMostEntries = 5000;
  std::vector<Path> found = files_under(top.parent_path(), kMostEntries);
  std::erase_if(found, std::not_fn(is_constraint_file));
  if (!found.empty()) return found;
  // A neighbouring folder may be another project, unless its name says that it has constraints.
  const Path above = top.parent_path().parent_path();
  for (const Path& file : files_under(above, kMostEntries)) {
    const std::string way = lower_case(file.parent_path().lexically_relative(above).string());
    if (is_constraint_file(file) && (way == "." || way.find("constr") != std::string::npos)) found.push_back(file);
  }
  if (!found.empty()) return found;
  std::copy_if(given.begin(), given.end(), std::back_inserter(found),
               [](const Path& file) { return is_constraint_file(file) && !is_by_product(file); });
  return found.size() == 1 ? found : std::vector<Path>{};
}

/// The folder from which most of the design's strings name a file, if that is not `usual`.
std::optional<Path> folder_of_data(const Needs& needs, const Path& usual, const Path& top, std::vector<Path> files) {
  constexpr std::size_t kMostEntries = 5000;
  std::vector<Path> names(needs.strings.begin(), needs.strings.end());
  std::erase_if(names, [](const Path& name) { return name.is_absolute() || !is_memory_file(name); });
  const auto found_from = [&](const Path& folder) {
    std::error_code absent;
    return std::ranges::count_if(names, [&](const Path& name) { return fs::is_regular_file(folder / name, absent); });
  };
  if (found_from(usual) == std::ssize(names)) return std::nullopt;
  std::vector<Path> folders{usual, top.parent_path()};
  for (const Path& source : needs.sources) folders.push_back(source.parent_path());
  std::ranges::move(files_under(top.parent_path().parent_path(), kMostEntries), std::back_inserter(files));
  for (const Path& name : names) {
    std::vector<Path> matches;
    std::ranges::copy_if(files, std::back_inserter(matches), [&](const Path& file) {
      return file.filename() == name.filename() && folder_for(file, name);
    });
    if (!matches.empty()) folders.push_back(*folder_for(nearest_to(top, matches), name));
  }
  const Path best = *std::ranges::max_element(folders, {}, found_from);
  return best == usual ? std::nullopt : std::optional(best);
}

class OriginMaker {
 public:
  explicit OriginMaker(const InitOptions& options) : options_(options) {
    DesignSpec& design = origin_.design;
    design.folder = design.workdir = options.folder.value_or(fs::current_path());
    for (const std::string& stub : options.stubs) design.stubs.emplace(stub, Place{"--stub"});
    for (const std::string& source : options.sources) {
      if (fs::is_directory(source)) std::ranges::move(files_under(source), std::back_inserter(in_folders_));
    }
  }

  const std::vector<Path>& in_folders() const { return in_folders_; }

  Origin from_project(const Project& project) {
    DesignSpec& design = origin_.design;
    add_named_files();
    origin_.sources = design.sources;
    origin_.project = project;
    add_project(design, project);
    if (design.sources.empty())
      throw Error({shown(project.file)}, "the project has no Verilog or VHDL file that is there" + notes_of(project));
    const Path top_file = choose(project.top);
    design.sources = origin_.sources;
    design.include_dirs.clear();
    design.defines.clear();
    follow_project(design, project);
    origin_.constraints = design.constrained_clocks;
    Needs needs = needs_in_project(design, design.top, inputs_);
    // An include that the project's folders lack is looked for all round it.
    std::vector<Path> around = files_under(design.project_folder);
    around.insert(around.end(), in_folders_.begin(), in_folders_.end());
    for (const Path& folder : needs_in_folder(design, top_file, around, inputs_).include_dirs) {
      const auto is_in_it = [&](const Path& source) { return source.parent_path() == folder; };
      if (std::ranges::none_of(design.sources, is_in_it)) origin_.include_dirs.push_back(folder);
    }
    return finish(needs, top_file, around);
  }

  Origin from_files() {
    DesignSpec& design = origin_.design;
    add_named_files();
    const std::vector<Path> named = design.sources;
    for (const Path& file : in_folders_) {
      const bool is_new = std::ranges::find(named, file) == named.end();
      if (is_new && (is_hdl(file) || is_xci(file) || is_header(file)) && !is_by_product(file) &&
          design.offered.insert(file).second)
        design.sources.push_back(file);
    }
    if (std::ranges::none_of(design.sources, is_hdl) && named.empty())
      throw Error({options_.sources[0]}, "the folder has no Verilog or VHDL file");
    // Of the files that the user named, one without a unit can only be there for its macros or its C++.
    for (const Path& file : named) {
      if (!is_cpp(file) && !facts_of(file, inputs_.read(file)).units.empty()) design.offered.insert(file);
    }
    const Path top_file = choose("");
    constexpr std::size_t kMostEntries = 5000;
    std::vector<Path> around = in_folders_;
    std::ranges::move(files_under(top_file.parent_path().parent_path(), kMostEntries), std::back_inserter(around));
    Needs needs = needs_in_folder(design, top_file, around, inputs_);
    // A folder gives its files no order, so those that only have macros go first.
    std::stable_partition(needs.sources.begin(), needs.sources.end(), [&](const Path& file) {
      return !is_cpp(file) && !is_vhdl(file) && !is_xci(file) && facts_of(file, inputs_.read(file)).units.empty();
    });
    const bool is_list = options_.sources.size() == 1 && Path(options_.sources[0]).extension() == ".f";
    design.sources = needs.sources;
    design.offered.clear();
    origin_.sources = is_list ? std::vector{fs::absolute(options_.sources[0])} : needs.sources;
    origin_.include_dirs = needs.include_dirs;
    origin_.constraints = read_clock_constraints(constraints_near(top_file, in_folders_));
    return finish(needs, top_file, around);
  }

 private:
  static std::string notes_of(const Project& project) {
    return project.notes.empty() ? "" : "\n  " + project.notes.back();
  }

  void add_named_files() {
    for (const std::string& source : options_.sources) {
      if (!fs::is_directory(source) && !is_project_file(source))
        add_sources(origin_.design, source, fs::current_path(), {});
    }
  }

  /// Sets the top, and returns its file.
  Path choose(const std::string& projects) {
    const std::vector<HdlFile> files = scan_readable(origin_.design);
    const TopChoice choice = choose_top_unit(files, options_.top, projects, !options_.part.empty());
    origin_.design.top = choice.unit->name;
    origin_.top_comment = choice.comment;
    origin_.other_tops = choice.others;
    return choice.unit->file;
  }

  Origin finish(const Needs& needs, const Path& top_file, const std::vector<Path>& around) {
    DesignSpec& design = origin_.design;
    design.include_dirs.insert(design.include_dirs.begin(), origin_.include_dirs.begin(), origin_.include_dirs.end());
    origin_.workdir = folder_of_data(needs, design.workdir, top_file, around);
    design.workdir = origin_.workdir.value_or(design.workdir);
    SourceSet needed;
    needed.sources = needs.sources;
    needed.offered = design.offered;
    origin_.files = scan_readable(needed);
    return origin_;
  }

  const InitOptions& options_;
  std::vector<Path> in_folders_;
  Inputs inputs_;
  Origin origin_;
};

/// How well a project suits the options. The better compares as greater.
std::optional<std::tuple<bool, Likeness, bool>> merit_of(const Project& project, const InitOptions& options) {
  SourceSet design;
  add_project(design, project);
  try {
    const std::vector<HdlFile> files = scan_readable(design);
    const HdlUnit& top = *choose_top_unit(files, options.top, project.top, true).unit;
    const bool is_its_top = project.top.empty() || lower_case(project.top) == lower_case(top.name);
    return std::tuple(is_its_top && likeness_of(top) > Likeness::none, likeness_of(top), project.absent_files.empty());
  } catch (const Error&) {
    return std::nullopt;
  }
}

/// The project with each of its targets, the usual one first.
std::vector<Project> with_each_target(const Path& file) {
  std::vector<Project> all{read_project(file)};
  for (const std::string& target : std::vector(all[0].targets)) {
    try {
      if (target != all[0].target) all.push_back(read_project(file, target));
    } catch (const Error&) {
      continue;
    }
  }
  return all;
}

/// The projects among some files that have the top, the likeliest first. What is wrong with others goes to `doubts`.
std::vector<Project> ranked_projects(std::vector<Path> files, const InitOptions& options,
                                     std::vector<std::string>& doubts) {
  constexpr std::size_t kMostProjects = 40;
  // Other programs have files with these extensions too.
  std::erase_if(files, [](const Path& file) {
    return !is_project_file(file) || is_by_product(file) || extension_of(file) == ".rdf" ||
           (extension_of(file) == ".core" && !read_file(file).starts_with("CAPI=2"));
  });
  std::stable_sort(files.begin(), files.end(), [](const Path& a, const Path& b) {
    return std::distance(a.begin(), a.end()) < std::distance(b.begin(), b.end());
  });
  files.resize(std::min(files.size(), kMostProjects));
  std::multimap<std::tuple<bool, Likeness, bool>, Project, std::greater<>> ranked;
  for (const Path& file : files) {
    try {
      for (const Project& project : with_each_target(file)) {
        if (const auto merit = merit_of(project, options)) ranked.emplace(*merit, project);
      }
    } catch (const Error& error) {
      doubts.push_back(fmt::format("a project file was passed over: {}", error.what()));
    }
  }
  // One with no display is no alternative to one that has.
  std::vector<Project> projects;
  for (auto& [merit, project] : ranked) {
    if ((std::get<Likeness>(merit) > Likeness::perhaps) ==
        (std::get<Likeness>(ranked.begin()->first) > Likeness::perhaps))
      projects.push_back(std::move(project));
  }
  return projects;
}

/// The doubt that names the projects and targets besides the chosen one.
std::vector<std::string> tell_others(const std::vector<Project>& projects, std::size_t chosen) {
  constexpr std::size_t kMostOthers = 6;
  std::vector<std::string> names;
  for (std::size_t n = 0; n < projects.size() && n <= kMostOthers; ++n) {
    const Project& other = projects[n];
    if (n != chosen)
      names.push_back(other.file == projects[chosen].file ? "its target " + other.target : shown(other.file));
  }
  if (names.empty()) return {};
  return {fmt::format("{} was chosen; there is also {}{}", shown(projects[chosen].file), join(names),
                      projects.size() > kMostOthers + 1 ? ", and more" : "")};
}

}  // namespace

std::vector<std::function<Origin()>> origins_of(const InitOptions& options) {
  constexpr std::size_t kMostTried = 3;
  std::vector<Path> named;
  std::ranges::copy_if(options.sources, std::back_inserter(named),
                       [](const std::string& source) { return is_project_file(source) && !fs::is_directory(source); });
  if (named.size() > 1) throw Error("name one project file, not several");
  std::vector<std::string> doubts;
  std::vector<Project> projects;
  if (!named.empty()) {
    projects = {read_project(named[0])};
    if (projects[0].targets.size() > 1) {
      if (std::vector<Project> ranked = ranked_projects(named, options, doubts); !ranked.empty()) projects = ranked;
    }
  } else if (options.sources.size() == 1) {
    projects = ranked_projects(OriginMaker(options).in_folders(), options, doubts);
  }
  const auto with = [](Origin origin, const std::vector<std::string>& more) {
    origin.doubts.insert(origin.doubts.end(), more.begin(), more.end());
    return origin;
  };
  std::vector<std::function<Origin()>> origins;
  for (std::size_t n = 0; n < std::min(projects.size(), kMostTried); ++n) {
    origins.emplace_back([=, others = tell_others(projects, n), project = projects[n]] {
      return with(OriginMaker(options).from_project(project), others);
    });
  }
  if (named.empty()) origins.emplace_back([=] { return with(OriginMaker(options).from_files(), doubts); });
  return origins;
}

}  // namespace psim
