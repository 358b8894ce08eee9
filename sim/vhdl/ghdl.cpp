#include "vhdl/ghdl.hpp"

#include <fmt/format.h>

#include <regex>

#include "core/text.hpp"
#include "system/hash.hpp"
#include "system/process.hpp"

namespace psim {

std::string ghdl_stamp() {
  // Debian's ghdl is a script that chooses among these.
  const char* backend = std::getenv("GHDL_BACKEND");
  std::string stamp = backend != nullptr ? backend : "";
  for (const char* name : {"ghdl", "ghdl-mcode", "ghdl-gcc", "ghdl-llvm"}) stamp += program_stamp(name);
  return stamp;
}

std::string ghdl_version(const BuildCache& cache) {
  const Path entry = cache.entry("ghdl-" + hash_of(ghdl_stamp()), [](const Path& folder) {
    const Finished done = run_program({"ghdl", "--version"});
    if (done.status != 0) throw Error(interrupted() ? "interrupted" : "ghdl does not run: " + done.output);
    const std::string text = done.output.substr(std::min(done.output.find("GHDL "), done.output.size()));
    write_file(folder / "version", text.empty() ? "an unknown GHDL" : text.substr(0, text.find('\n')));
  });
  return read_file(entry / "version");
}

bool converts_reliably(const std::string& version) {
  static const std::regex known(R"(^GHDL 2\.0\.\d+( |$))");
  return std::regex_search(version, known);
}

std::vector<std::vector<std::string>> ghdl_dialects() {
  return {{"--std=08", "-fsynopsys", "-frelaxed", "-C"}, {"--std=93c", "-fsynopsys", "-fexplicit", "-frelaxed", "-C"}};
}

std::vector<std::string> ghdl_workspace(std::vector<std::string> dialect, const Path& folder) {
  dialect.insert(dialect.end(), {"--workdir=" + folder.string(), "-P" + folder.string()});
  for (const auto& [path, text] : sim_resources()) {
    if (!is_vhdl(path)) continue;
    const Path library = folder / Path(path).filename();
    write_file(library, text);
    std::vector<std::string> command{"ghdl", "-a", "--work=" + library.stem().string()};
    command.insert(command.end(), dialect.begin(), dialect.end());
    command.push_back(library.string());
    if (const Finished done = run_program(command); done.status != 0)
      throw Error(interrupted() ? "interrupted" : "ghdl does not run: " + done.output);
  }
  return dialect;
}

std::vector<std::string> ghdl_generics(const DesignSpec& design) {
  std::vector<std::string> generics;
  for (const Parameter& parameter : design.parameters)
    generics.push_back(fmt::format("-g{}={}", parameter.name, parameter.value.spelled()));
  return generics;
}

std::vector<std::string> unbound_components(const std::string& log) {
  static const std::regex unbound(R"re(of component "(\w+)" is not bound)re");
  std::vector<std::string> names;
  for (auto match = std::sregex_iterator(log.begin(), log.end(), unbound); match != std::sregex_iterator(); ++match)
    names.push_back(lower_case(match->str(1)));
  return names;
}

VhdlCopies::VhdlCopies(const VhdlDesign& design, const std::vector<std::string>& texts, const Path& folder)
    : design_(design) {
  for (std::size_t i = 0; i < texts.size(); ++i) {
    paths_.push_back(std::filesystem::absolute(folder / fmt::format("source_{}.vhd", i)).string());
    write_file(paths_.back(), texts[i]);
  }
}

std::string VhdlCopies::with_original_names(std::string text) const {
  for (std::size_t i = 0; i < paths_.size(); ++i)
    text = replace_all(std::move(text), paths_[i], design_.files[i].words.path().string());
  return text;
}

std::string ghdl_run_error(const std::string& log) {
  constexpr std::string_view kMark = ":error: ";
  for (const std::string& line : split(log, '\n')) {
    if (const std::size_t at = line.find(kMark); at != std::string::npos)
      return with_short_paths(line.substr(at + kMark.size()));
  }
  return first_ghdl_error(log);
}

std::string with_short_paths(const std::string& text) {
  const Path here = std::filesystem::current_path();
  return here == here.root_path() ? text : replace_all(text, here.string() + "/", "");
}

std::string first_ghdl_error(const std::string& log) {
  const std::vector<std::string> lines = split(log, '\n');
  for (std::size_t i = 0; i < lines.size(); ++i) {
    if (lines[i].find("GHDL Bug occurred") != std::string::npos) {
      // GHDL does not say at which line, but the name of its own source tells a little.
      const bool at_memory = log.find("netlists-memories.adb") != std::string::npos;
      return at_memory ? "GHDL crashed on an array that has a variable index" : "GHDL crashed";
    }
    const bool quoted = i + 1 < lines.size() && trim(lines[i + 1]) == "^";
    const bool remark = lines[i].find("warning:") != std::string::npos || lines[i].find("note:") != std::string::npos;
    if (quoted || remark || trim(lines[i]).size() < 2) continue;
    const bool quotes = i + 2 < lines.size() && trim(lines[i + 2]) == "^";
    return with_short_paths(lines[i]) + (quotes ? "\n" + lines[i + 1] + "\n" + lines[i + 2] : "");
  }
  return "GHDL failed";
}

}  // namespace psim
