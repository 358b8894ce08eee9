#include "verilator/foreign_code.hpp"

#include <regex>

#include "core/text.hpp"
#include "system/hash.hpp"
#include "system/inputs.hpp"
#include "system/process.hpp"

namespace psim {
namespace {

/// The values of a flag, whether they are joined to it or follow it.
std::vector<std::string> values_of(const std::vector<std::string>& flags, const std::string& flag) {
  std::vector<std::string> values;
  for (std::size_t i = 0; i < flags.size(); ++i) {
    if (!flags[i].starts_with(flag)) continue;
    values.push_back(flags[i] == flag && i + 1 < flags.size() ? flags[++i] : flags[i].substr(flag.size()));
  }
  return values;
}

/// The files that the linker's flags name or may find. The system's shared libraries are read when the design is
/// loaded.
std::string libraries_hash(const SortedArguments& given, const std::string& compiler) {
  Inputs inputs;
  for (const std::string& flag : given.linker) {
    for (const std::string& word : split(flag, ','))
      inputs.find(given.design.folder / word.substr(word.starts_with('@') ? 1 : 0));
  }
  for (const std::string& name : values_of(given.linker, "-l")) {
    const std::string archive = name.starts_with(':') ? name.substr(1) : "lib" + name + ".a";
    for (const std::string& folder : values_of(given.linker, "-L")) {
      for (const std::string& file : {archive, "lib" + name + ".so"}) inputs.find(given.design.folder / folder / file);
    }
    inputs.find(trim(run_program({compiler, "-print-file-name=" + archive}).output));
  }
  return inputs.hash();
}

}  // namespace

bool has_foreign_code(const Elaborated& design) {
  const std::vector<Path>& sources = design.given.design.sources;
  return design.embeds_cpp || !design.given.compiler.empty() || !design.given.linker.empty() ||
         std::any_of(sources.begin(), sources.end(), is_cpp);
}

bool is_self_contained(const Elaborated& design) {
  static const std::regex harmless(R"(-([IDUOgm]|std=|W(?!.,)|isystem|pthread)|[^-@])");
  const std::vector<std::string>& flags = design.given.compiler;
  return !design.embeds_cpp && std::all_of(flags.begin(), flags.end(), [](const std::string& flag) {
    return std::regex_search(flag, harmless, std::regex_constants::match_continuous);
  });
}

std::vector<std::string> foreign_link_flags(const Elaborated& design) {
  const Path& bench = design.given.design.folder;
  std::vector<std::string> flags = design.given.linker;
  std::vector<std::string> folders = values_of(flags, "-L");
  for (std::string& flag : flags) {
    if (flag.starts_with('-') || !flag.ends_with(".so")) continue;
    flag = (bench / flag).string();
    folders.push_back(Path(flag).parent_path().string());
  }
  for (const std::string& folder : folders)
    flags.insert(flags.end(), {"-Xlinker", "-rpath", "-Xlinker", (bench / folder).string()});
  return flags;
}

std::string foreign_code_hash(const Elaborated& design, std::vector<std::string> compile,
                              const std::vector<Path>& generated) {
  const SortedArguments& given = design.given;
  Hasher hasher;
  hasher.add(libraries_hash(given, compile[0])).add(join(compile, "\n")).add(join(foreign_link_flags(design), "\n"));
  std::vector<Path> files;
  std::copy_if(given.design.sources.begin(), given.design.sources.end(), std::back_inserter(files), is_cpp);
  const bool reaches_design = design.embeds_cpp || !values_of(given.compiler, "-include").empty() ||
                              !values_of(given.compiler, "-imacros").empty();
  if (reaches_design) files.insert(files.end(), generated.begin(), generated.end());
  if (files.empty()) return hasher.hex();

  compile.emplace_back("-E");
  for (const Path& file : files) compile.push_back(file.string());
  const ScratchFolder scratch;
  Process preprocessor({compile, given.design.folder, scratch.path() / "log"}, Pipe::from_child);
  hasher.add(preprocessor.read_all());
  if (preprocessor.wait() == 0) return hasher.hex();
  if (interrupted()) throw Error("interrupted");
  const std::string log = read_file(scratch.path() / "log");
  throw BuildError("the design's C++ does not compile: " + first_error(log), log);
}

}  // namespace psim
