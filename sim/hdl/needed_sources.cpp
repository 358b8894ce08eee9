#include "hdl/needed_sources.hpp"

#include <deque>
#include <utility>

#include "core/text.hpp"
#include "hdl/hdl_scan.hpp"
#include "hdl/include_tree.hpp"
#include "hdl/stand_ins.hpp"
#include "project/paths.hpp"
#include "project/xci.hpp"

namespace psim {
namespace {

constexpr std::ptrdiff_t kFewCells = 4;

class NeedSearch {
 public:
  /// `all_files` is null for a project.
  NeedSearch(const SourceSet& design, Path top_file, const std::vector<Path>* all_files, Inputs& inputs)
      : design_(design), top_file_(std::move(top_file)), all_files_(all_files), inputs_(inputs) {
    for (const Path& file : design.sources) {
      const FileFacts& own = facts(file);
      for (const std::string& unit : own.units) definers_[lower_case(unit)].push_back(file);
      const bool only_directives = own.units.empty() && !own.has_loose_text && !own.vhdl && !is_xci(file);
      if (!design.offered.contains(file) || file == top_file_ || (in_project() && only_directives)) keep(file);
    }
  }

  void want_unit(const std::string& name, bool from_vhdl) {
    const auto found = definers_.find(lower_case(name));
    if (found == definers_.end() || !wanted_.emplace(name, from_vhdl).second) return;
    std::vector<Path> files = found->second;
    std::erase_if(
        files, [&](const Path& file) { return !from_vhdl && !facts(file).vhdl && !facts(file).units.contains(name); });
    if (!in_project()) files = best_definition(files, name, from_vhdl);
    for (const Path& file : files) keep(file);
  }

  Needs finish() {
    do {
      while (!open_.empty()) {
        const Path file = open_.front();
        open_.pop_front();
        follow(file);
      }
    } while (keep_supporters());
    std::copy_if(design_.sources.begin(), design_.sources.end(), std::back_inserter(needs_.sources),
                 [&](const Path& file) { return kept_.contains(file); });
    return needs_;
  }

 private:
  bool in_project() const { return all_files_ == nullptr; }

  const FileFacts& facts(const Path& file) {
    const auto [entry, is_new] = facts_.try_emplace(file);
    if (is_new && is_xci(file)) entry->second.units = {module_of_xci(file)};
    if (is_new && !is_xci(file) && !is_cpp(file)) entry->second = facts_of(file, inputs_.read(file));
    return entry->second;
  }

  std::string module_of_xci(const Path& file) {
    try {
      return read_xci(file, inputs_).module;
    } catch (const Error&) {
      return file.stem().string();
    }
  }

  void keep(const Path& file) {
    kept_.insert(file);
    if (read_.insert(file).second) open_.push_back(file);
  }

  /// An IP file comes before what was generated from it, and any real module before an empty shell.
  std::vector<Path> best_definition(std::vector<Path> files, const std::string& name, bool from_vhdl) {
    if (files.empty() || std::any_of(files.begin(), files.end(), [&](const Path& f) { return kept_.contains(f); }))
      return {};
    const auto prefer = [&](const auto& is_better) {
      if (std::any_of(files.begin(), files.end(), is_better)) std::erase_if(files, std::not_fn(is_better));
    };
    const auto is_real = [&](const Path& file) {
      const std::vector<HdlUnit> units =
          is_xci(file) ? std::vector<HdlUnit>{} : scan_text(file, inputs_.read(file)).units;
      return std::none_of(units.begin(), units.end(), [&](const HdlUnit& u) { return u.name == name && u.is_shell(); });
    };
    // A vendor's simulation library is full of delays and tables, and the stand-ins are there to replace it.
    const auto is_library = [&](const Path& file) {
      return std::ranges::count_if(facts(file).units, has_stand_in) > kFewCells;
    };
    if (has_stand_in(name)) std::erase_if(files, is_library);
    if (files.empty()) return {};
    prefer(is_real);
    if (!is_real(files[0]) && has_stand_in(name)) return {};
    const Path nearest = nearest_to(top_file_, files);
    prefer([&](const Path& file) { return shared_depth(file) == shared_depth(nearest); });
    prefer([](const Path& file) { return is_xci(file); });
    prefer([&](const Path& file) { return !facts(file).encrypted; });
    prefer([&](const Path& file) { return facts(file).vhdl == from_vhdl; });
    prefer([&](const Path& file) { return lower_case(file.stem().string()) == lower_case(name); });
    return {nearest_to(top_file_, files)};
  }

  std::ptrdiff_t shared_depth(const Path& file) const {
    return std::distance(file.begin(),
                         std::mismatch(file.begin(), file.end(), top_file_.begin(), top_file_.end()).first);
  }

  void follow(const Path& file) {
    const FileFacts& own = facts(file);
    all_.used_macros.insert(own.used_macros.begin(), own.used_macros.end());
    all_.tested_macros.insert(own.tested_macros.begin(), own.tested_macros.end());
    all_.macros.insert(own.macros.begin(), own.macros.end());
    all_.names.insert(own.names.begin(), own.names.end());
    if (own.vhdl) all_.units.insert(own.units.begin(), own.units.end());
    needs_.strings.insert(own.strings.begin(), own.strings.end());
    for (const std::string& name : own.includes) {
      const std::optional<Path> included = find_include(file, name);
      if (included && read_.insert(*included).second) open_.push_front(*included);
      if (included) included_.insert(*included);
    }
    // A stub's file is only read for the directions of its ports.
    const auto is_stub = [&](const std::string& unit) { return design_.stubs.contains(unit); };
    if (!own.vhdl && !own.units.empty() && std::ranges::all_of(own.units, is_stub)) return;
    for (const std::string& name : own.wanted_units) want_unit(name, own.vhdl);
  }

  std::optional<Path> find_include(const Path& asker, const std::string& name) {
    std::vector<Path> folders{asker.parent_path()};
    for (const auto* more : {&design_.include_dirs, &std::as_const(needs_.include_dirs)})
      folders.insert(folders.end(), more->begin(), more->end());
    for (const Path& folder : in_project() ? source_folders(design_) : std::vector<Path>{}) folders.push_back(folder);
    const std::string plain = replace_all(name, "\\", "/");
    for (const Path& folder : folders) {
      if (inputs_.find((folder / plain).lexically_normal()) != nullptr) return (folder / plain).lexically_normal();
    }
    for (const Path& folder : folders) {
      std::optional<Path> file = find_in_other_case(folder, plain);
      if (file && inputs_.find(*file) != nullptr) return file;
    }
    if (in_project()) return std::nullopt;
    std::vector<Path> matches;
    for (const Path& file : *all_files_) {
      if (file.filename() == Path(plain).filename() && folder_for(file, plain)) matches.push_back(file);
    }
    if (matches.empty()) return std::nullopt;
    const Path found = nearest_to(top_file_, matches);
    needs_.include_dirs.push_back(*folder_for(found, plain));
    return found;
  }

  /// Keeps a file that gives the others a macro, a global name or an architecture. Returns whether there was one.
  bool keep_supporters() {
    const auto meets = [](const std::set<std::string>& some, const auto& is_wanted) {
      return std::any_of(some.begin(), some.end(), is_wanted);
    };
    std::vector<Path> found;
    for (const Path& file : design_.sources) {
      const FileFacts& own = facts(file);
      if (kept_.contains(file) || (own.has_loose_text && own.globals.empty())) continue;
      // In a folder, a module that defines what others test is likely to be a test bench.
      const auto is_lacked = [&](const std::string& macro) {
        const bool counts =
            all_.used_macros.contains(macro) ||
            (all_.tested_macros.contains(macro) && (in_project() || (own.units.empty() && !is_header(file))));
        return counts && !all_.macros.contains(macro);
      };
      const auto is_named = [&](const std::string& name) { return all_.names.contains(name); };
      const auto is_open = [&](const std::string& unit) {
        return all_.units.contains(unit) && !own.units.contains(unit);
      };
      const bool declares =
          (in_project() || extension_of(file) == ".sv") && !included_.contains(file) && meets(own.globals, is_named);
      if (meets(own.macros, is_lacked) || declares || meets(own.completes, is_open)) found.push_back(file);
    }
    if (std::any_of(found.begin(), found.end(), [&](const Path& file) { return facts(file).units.empty(); }))
      std::erase_if(found, [&](const Path& file) { return !facts(file).units.empty(); });
    if (!found.empty()) keep(nearest_to(top_file_, found));
    return !found.empty();
  }

  const SourceSet& design_;
  const Path top_file_;
  const std::vector<Path>* all_files_;
  Inputs& inputs_;
  std::map<Path, FileFacts> facts_;
  /// The files that define each name, which is in lower case.
  std::map<std::string, std::vector<Path>> definers_;
  std::set<std::pair<std::string, bool>> wanted_;
  /// The files that will be sources; those that some of them include; and both.
  std::set<Path> kept_;
  std::set<Path> included_;
  std::set<Path> read_;
  std::deque<Path> open_;
  /// The facts of all that has been followed. Its units are those in VHDL.
  FileFacts all_;
  Needs needs_;
};

}  // namespace

Path nearest_to(const Path& file, const std::vector<Path>& others) {
  const auto nearness = [&](const Path& other) {
    const auto parted = std::mismatch(other.begin(), other.end(), file.begin(), file.end()).first;
    return std::pair(std::distance(other.begin(), parted), -std::distance(parted, other.end()));
  };
  return *std::max_element(others.begin(), others.end(),
                           [&](const Path& a, const Path& b) { return nearness(a) < nearness(b); });
}

Needs needs_in_project(const SourceSet& design, const std::string& top, Inputs& inputs) {
  NeedSearch search(design, {}, nullptr, inputs);
  search.want_unit(top, true);
  return search.finish();
}

Needs needs_in_folder(const SourceSet& design, const Path& top_file, const std::vector<Path>& all_files,
                      Inputs& inputs) {
  return NeedSearch(design, top_file, &all_files, inputs).finish();
}

}  // namespace psim
