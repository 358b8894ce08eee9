#include "project/project.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "project/formats/formats.hpp"
#include "project/paths.hpp"

namespace psim {
namespace {

struct ProjectFormat {
  std::string_view extension;
  void (*read)(Listing&);
};

constexpr ProjectFormat kProjectFormats[] = {{".xpr", read_vivado_project},  {".qsf", read_quartus_project},
                                             {".gprj", read_gowin_project},  {".ldf", read_lattice_project},
                                             {".rdf", read_lattice_project}, {".core", read_fusesoc_core}};

const ProjectFormat* format_of(const Path& file) {
  const auto* found = std::find_if(std::begin(kProjectFormats), std::end(kProjectFormats),
                                   [&](const ProjectFormat& format) { return format.extension == extension_of(file); });
  return found == std::end(kProjectFormats) ? nullptr : found;
}

std::string macro_name(const std::string& define) { return define.substr(0, define.find('=')); }

}  // namespace

bool is_project_file(const Path& file) { return format_of(file) != nullptr; }

Project read_project(const Path& file, const std::string& target, const Place& target_place) {
  const ProjectFormat* format = format_of(file);
  if (format == nullptr) throw Error({shown(file)}, "a project file must be .xpr, .qsf, .gprj, .ldf, .rdf or .core");
  Project project{.file = std::filesystem::absolute(file).lexically_normal(), .target = target};
  Listing listing(project);
  format->read(listing);
  if (!target.empty() && std::find(project.targets.begin(), project.targets.end(), target) == project.targets.end()) {
    throw Error(target_place, fmt::format("{} has no target '{}'{}", shown(project.file), target,
                                          project.targets.empty() ? "" : "; it has " + join(project.targets)));
  }
  listing.finish();
  return project;
}

void add_project(SourceSet& design, const Project& project) {
  std::vector<Path> listed = project.sources;
  std::erase_if(listed, [&](const Path& file) {
    return std::find(design.sources.begin(), design.sources.end(), file) != design.sources.end();
  });
  design.offered.insert(listed.begin(), listed.end());
  design.sources.insert(design.sources.begin(), listed.begin(), listed.end());
  design.include_dirs.insert(design.include_dirs.end(), project.include_dirs.begin(), project.include_dirs.end());
  std::vector<std::string> defines = project.defines;
  std::erase_if(defines, [&](const std::string& define) {
    return std::any_of(design.defines.begin(), design.defines.end(),
                       [&](const std::string& own) { return macro_name(own) == macro_name(define); });
  });
  design.defines.insert(design.defines.begin(), defines.begin(), defines.end());
  design.data_files = project.data_files;
  design.foreign_files = project.foreign_files;
  design.absent_files = project.absent_files;
  design.project_folder = project.file.parent_path();
}

}  // namespace psim
