#include "project/formats/listing.hpp"

#include <fmt/format.h>

#include "core/patterns.hpp"
#include "core/text.hpp"
#include "project/paths.hpp"

namespace psim {
namespace {

std::string name_of_saved(const std::string& saved) { return saved.substr(saved.find_last_of("/\\") + 1); }

void add_once(std::vector<Path>& paths, const Path& path) {
  if (std::find(paths.begin(), paths.end(), path) == paths.end()) paths.push_back(path);
}

/// The HDL that a vendor's tool has generated from a file of IP, which lies beside it or in a folder below.
std::vector<Path> generated_from(const Path& ip) {
  constexpr std::size_t kMostEntries = 2000;
  std::vector<Path> found = files_under(ip.parent_path(), kMostEntries);
  std::erase_if(found, [&](const Path& file) {
    const Path below = file.parent_path().lexically_relative(ip.parent_path());
    const bool in_place = below == "." || below == "rtl" || below == ip.stem();
    const bool named = file.stem() == ip.stem() || (below != "." && file.stem() == below);
    return !in_place || !named || !is_hdl(file);
  });
  // Some tools write it in both languages.
  std::stable_partition(found.begin(), found.end(), [](const Path& file) { return !is_vhdl(file); });
  found.resize(std::min<std::size_t>(found.size(), 1));
  return found;
}

}  // namespace

std::optional<Path> Listing::locate(const std::string& saved, const Path& base, const Place& place) {
  constexpr std::size_t kMostAbsent = 1000;
  std::optional<Path> found = find_as_saved(base, saved);
  if (found && std::filesystem::is_regular_file(*found)) return found;
  if (!by_name_) {
    by_name_.emplace();
    for (const Path& file : files_under(folder)) by_name_->emplace(lower_case(file.filename().string()), file);
  }
  const std::string name = lower_case(name_of_saved(saved));
  if (by_name_->count(name) == 1) {
    found = by_name_->find(name)->second;
    project.notes.push_back(
        fmt::format("{}: there is no '{}', so {} was taken", place.text(), printable(saved), shown(*found)));
    return found;
  }
  if (project.absent_files.size() == kMostAbsent)
    throw Error(place, fmt::format("over {} files of the project are missing", kMostAbsent));
  project.absent_files.push_back({name_of_saved(saved), place});
  return std::nullopt;
}

void Listing::add_file(const std::string& saved, const Path& base, const Place& place, Role role) {
  constexpr std::size_t kLongestPath = 4096;
  if (saved.size() > kLongestPath) throw Error(place, "the path is over 4096 characters long");
  const Path name = name_of_saved(saved);
  const bool matters = is_hdl(name) || is_header(name) || is_xci(name) || is_memory_file(name) ||
                       is_constraint_file(name) || !foreign_kind(name).empty();
  if (!matters && role == Role::by_name) return;
  if (const std::optional<Path> file = locate(saved, base, place)) return take(*file, role);
  // A missing module or include stops the build. Missing macros only send each `ifdef the other way.
  const bool is_compiled =
      role == Role::source || role == Role::global_header || (role == Role::by_name && is_hdl(name));
  if (is_compiled && (role == Role::global_header || is_header(name) ||
                      says(name.stem().string(), "defin|defs|macro|config|setting|option"))) {
    project.warnings.push_back(
        fmt::format("{}: {} is not there, so the design was read without the macros that it may define", place.text(),
                    printable(name.string())));
  }
}

void Listing::take(const Path& file, Role role) {
  if (!taken_.insert(file).second) return;
  if (is_memory_file(file)) {
    project.data_files.push_back(file);
  } else if (is_constraint_file(file)) {
    project.constraint_files.push_back(file);
  } else if (!foreign_kind(file).empty()) {
    project.foreign_files.push_back(file);
  } else if (role == Role::global_header) {
    project.sources.insert(project.sources.begin() + static_cast<std::ptrdiff_t>(global_headers_++), file);
  } else if (role == Role::header || (role == Role::by_name && is_header(file))) {
    add_once(header_folders_, file.parent_path());
  } else {
    project.sources.push_back(file);
  }
}

void Listing::add_include_folder(const std::string& saved, const Place& place) {
  if (trim(saved).empty()) return;
  const std::optional<Path> found = find_as_saved(folder, std::string(trim(saved)));
  if (found && std::filesystem::is_directory(*found)) return add_once(project.include_dirs, *found);
  project.notes.push_back(fmt::format("{}: there is no folder '{}'", place.text(), printable(saved)));
}

void Listing::add_define(std::string_view text, const Place& place) {
  if (trim(text).empty()) return;
  const std::size_t sign = text.find('=');
  const std::string name(trim(text.substr(0, sign)));
  const auto in_name = [](unsigned char c) { return std::isalnum(c) != 0 || c == '_' || c == '$'; };
  if (name.empty() || !std::all_of(name.begin(), name.end(), in_name))
    throw Error(place, fmt::format("'{}' is not the name of a macro", printable(name)));
  const std::string value(sign == std::string_view::npos ? "" : trim(text.substr(sign + 1)));
  project.defines.push_back(value.empty() ? name : name + "=" + value);
}

void Listing::set_parameter(Project::Setting setting) {
  std::erase_if(project.parameters, [&](const Project::Setting& other) { return other.name == setting.name; });
  if (!setting.name.empty()) project.parameters.push_back(std::move(setting));
}

void Listing::set_top(std::string_view name, const Place& place) {
  // A VHDL top may come as "work.top" or "top(rtl)".
  name = trim(name.substr(0, name.find('(')));
  if (name.empty()) return;
  project.top = name.substr(name.rfind('.') + 1);
  project.top_place = place;
}

void Listing::finish() {
  for (const Path& ip : std::vector(project.foreign_files)) {
    const bool listed = std::any_of(project.sources.begin(), project.sources.end(),
                                    [&](const Path& source) { return source.stem() == ip.stem(); });
    for (const Path& source : listed ? std::vector<Path>{} : generated_from(ip)) take(source, Role::source);
  }
  for (const Path& headers : header_folders_) add_once(project.include_dirs, headers);
  std::vector<std::string> names;
  for (const AbsentFile& absent : project.absent_files) names.push_back(printable(absent.name));
  if (names.empty()) return;
  constexpr std::size_t kMostNamed = 8;
  const std::string more = names.size() > kMostNamed ? fmt::format(" and {} more", names.size() - kMostNamed) : "";
  names.resize(std::min(names.size(), kMostNamed));
  project.notes.push_back(
      fmt::format("{} lists files that are not there: {}{}", shown(project.file), join(names), more));
}

}  // namespace psim
