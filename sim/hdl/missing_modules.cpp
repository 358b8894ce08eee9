#include "hdl/missing_modules.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/file_facts.hpp"
#include "hdl/include_tree.hpp"
#include "hdl/stubs.hpp"
#include "project/paths.hpp"
#include "project/xci.hpp"

namespace psim {
namespace {

/// Tells from the files of a design, and those around them, why a module is missing.
class OriginSearch {
 public:
  explicit OriginSearch(const SourceSet& sources) : sources_(sources), files_(sources.sources) {
    constexpr std::size_t kMostEntries = 20'000;
    files_.insert(files_.end(), sources.foreign_files.begin(), sources.foreign_files.end());
    std::vector<Path> folders = source_folders(sources);
    if (!sources.project_folder.empty()) folders.insert(folders.begin(), sources.project_folder);
    for (const Path& folder : folders) {
      for (const Path& file : files_under(folder, kMostEntries / folders.size())) files_.push_back(file);
    }
    std::set<Path> seen;
    std::erase_if(files_, [&](const Path& file) { return !seen.insert(file).second; });
  }

  /// Empty if nothing is known.
  std::string origin_of(const std::string& module) {
    std::string primitive = as_primitive(module);
    for (const auto reason :
         {&OriginSearch::as_ip, &OriginSearch::as_encrypted, &OriginSearch::as_absent, &OriginSearch::as_other_file}) {
      if (const std::string text = (this->*reason)(module); !text.empty())
        return text + (primitive.empty() ? "" : ", and ") + primitive;
    }
    return primitive;
  }

  /// The file that origin_of() found for a module, and that only has to be added to the sources; or an empty path.
  Path candidate_for(const std::string& module) const {
    return candidates_.contains(module) ? candidates_.at(module) : Path();
  }

  /// The encrypted files that show nothing of what they define, and that no module was traced to.
  std::vector<std::string> unexplained_ciphers() {
    constexpr std::size_t kMostCiphers = 5;
    std::vector<std::string> names;
    for (const Path& file : files_) {
      if (names.size() < kMostCiphers && is_cipher(file) && !explained_.contains(file)) names.push_back(shown(file));
    }
    return names;
  }

 private:
  static bool is_named(const Path& file, const std::string& module) {
    return lower_case(file.stem().string()) == lower_case(module);
  }
  bool is_source(const Path& file) const {
    return std::find(sources_.sources.begin(), sources_.sources.end(), file) != sources_.sources.end();
  }
  bool is_cipher(const Path& file) {
    constexpr std::uintmax_t kLargestRead = 16U << 20U;
    std::error_code absent;
    return is_hdl(file) && std::filesystem::file_size(file, absent) < kLargestRead && is_encrypted(inputs_.read(file));
  }

  std::string as_ip(const std::string& module) {
    for (const Path& file : files_) {
      if (!is_xci(file) || !(is_named(file, module) || is_source(file))) continue;
      try {
        const Xci xci = read_xci(file, inputs_);
        if (lower_case(xci.module) != lower_case(module)) continue;
        if (has_model(xci) && !is_source(file)) candidates_[module] = file;
        return has_model(xci)
                   ? fmt::format("{} would make it; add that to 'sources'", shown(file))
                   : fmt::format("Vivado makes it from {}, but panelsim has no model of {}", shown(file), xci.kind);
      } catch (const Error& error) {
        if (is_named(file, module)) return fmt::format("Vivado would make it from {}", error.what());
      }
    }
    return "";
  }

  std::string as_encrypted(const std::string& module) {
    for (const Path& file : files_) {
      const bool named = is_named(file, module) || is_named(file.parent_path(), module);
      if (!(named || is_source(file)) || !is_cipher(file)) continue;
      const std::set<std::string> units = facts_of(file, inputs_.read(file)).units;
      if (!named && !units.contains(is_vhdl(file) ? lower_case(module) : module)) continue;
      explained_.insert(file);
      return fmt::format("it is encrypted IP, in {}, which only the vendor's tools can read", shown(file));
    }
    return "";
  }

  std::string as_absent(const std::string& module) {
    for (const AbsentFile& file : sources_.absent_files) {
      if (is_named(file.name, module))
        return fmt::format("{} lists {}, which is not there", file.place.text(), printable(file.name));
    }
    return "";
  }

  std::string as_other_file(const std::string& module) {
    for (const Path& file : files_) {
      if (!is_named(file, module) || !is_hdl(file) || is_source(file)) continue;
      candidates_[module] = file;
      return fmt::format("{} may define it, but is not among the sources", shown(file));
    }
    for (const Path& file : files_) {
      const std::string_view kind = extension_of(file) == ".qip" ? "Quartus's IP" : foreign_kind(file);
      if (is_named(file, module) && !kind.empty())
        return fmt::format("it is made from {}, which is {}; have the vendor's tools write its HDL", shown(file), kind);
    }
    for (const Path& file : files_) {
      for (const char* ending : {"_bb", "_stub", "_tmpl"}) {
        if (is_hdl(file) && is_named(file, module + ending)) return shown(file) + " is only its empty shell";
      }
    }
    return "";
  }

  static std::string as_primitive(const std::string& module) {
    std::vector<std::string> vendors;
    for (const StandIn* stand_in : stand_ins_named(module))
      vendors.push_back(upper_case(stand_in->vendor.substr(0, 1)) + stand_in->vendor.substr(1));
    return vendors.empty()
               ? ""
               : fmt::format("its ports are not those of the {} primitive of that name", join(vendors, " or "));
  }

  const SourceSet& sources_;
  std::vector<Path> files_;
  std::set<Path> explained_;
  std::map<std::string, Path> candidates_;
  Inputs inputs_;
};

std::string tell_missing(const std::vector<MissingModule>& missing) {
  std::vector<std::string> lines;
  std::vector<std::string> quoted;
  for (const MissingModule& module : missing) {
    lines.push_back(
        fmt::format("{}: no source defines module '{}'{}", module.place.text(), module.name,
                    module.origin.empty() ? ", and panelsim has no stand-in for it" : ": " + module.origin));
    quoted.push_back('"' + module.name + '"');
  }
  lines.emplace_back(
      "add a source or a small behavioural model to 'sources', or simulate with the vendor's tools and use 'panelsim "
      "check'");
  lines.push_back(fmt::format(
      "what does not matter to the display can be left out: stubs = [{}] in [design], or init --stub", join(quoted)));
  return join(lines, "\n  ");
}

/// The units that are elaborated whatever the parameters.
std::set<const Definition*> certain_units(const HdlDesign& design, const std::string& top) {
  std::set<const Definition*> certain;
  for (std::vector<Module> open{design.find(top)}; !open.empty();) {
    const Module module = open.back();
    open.pop_back();
    if (!module || !certain.insert(module.unit).second) continue;
    for (const Instance& instance : module.unit->instances) {
      if (!instance.conditional) open.push_back(design.find(instance.module));
    }
  }
  return certain;
}

}  // namespace

MissingModules::MissingModules(std::vector<MissingModule> missing, const std::string& text)
    : BuildError(tell_missing(missing), text), modules(std::move(missing)) {}

std::vector<MissingModule> missing_modules(const HdlDesign& design, const std::string& top, const SourceSet& sources) {
  const std::set<const Definition*> certain = certain_units(design, top);
  std::map<std::string, MissingModule> found;
  for (const Module& parent : design.modules()) {
    for (const Instance& instance : parent.unit->instances) {
      if (parent.unit->keyword != "module" || is_gate(instance.module) || design.find(instance.module)) continue;
      MissingModule& module =
          found.try_emplace(instance.module, MissingModule{instance.module, parent.source->place(instance.token)})
              .first->second;
      module.certain = module.certain || (!instance.conditional && certain.contains(parent.unit));
      module.has_outputs = module.has_outputs || has_outputs_in_use(design, parent, instance);
    }
  }
  if (found.empty()) return {};
  OriginSearch search(sources);
  std::vector<MissingModule> missing;
  for (const auto& [name, module] : found) {
    missing.emplace_back(module).origin = search.origin_of(name);
    missing.back().candidate = search.candidate_for(name);
  }
  const auto is_unexplained = [](const MissingModule& module) { return module.origin.empty(); };
  if (std::none_of(missing.begin(), missing.end(), is_unexplained)) return missing;
  const std::vector<std::string> ciphers = search.unexplained_ciphers();
  for (MissingModule& module : missing) {
    if (is_unexplained(module) && !ciphers.empty())
      module.origin = "it may be in encrypted IP, which only the vendor's tools can read: " + join(ciphers);
  }
  return missing;
}

}  // namespace psim
