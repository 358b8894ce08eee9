#include "verilator/toolchain.hpp"

#include <regex>

#include "core/text.hpp"
#include "system/hash.hpp"
#include "system/process.hpp"

namespace psim {
namespace {

std::string environment(const char* name) { return std::getenv(name) != nullptr ? std::getenv(name) : ""; }

std::vector<std::string> answer_of(const std::vector<std::string>& command) {
  const Finished answer = run_program(command);
  if (answer.status != 0) throw Error(command[0] + " does not run: " + answer.output);
  return split(trim(answer.output), '\n');
}

// Perl may complain about the locale first.
std::string verilator_root() { return answer_of({"verilator", "--getenv", "VERILATOR_ROOT"}).back(); }
std::string verilator_says() { return answer_of({"verilator", "--version"}).back(); }

/// Changes whenever `verilator` would start another program. Starting it takes as long as a small run, so it is only
/// asked if it is a script of someone else's, which could start any.
std::string verilator_stamp() {
  const std::string root = environment("VERILATOR_ROOT");
  const std::optional<Path> script = find_program("verilator");
  const Path folder = script ? std::filesystem::canonical(*script).parent_path() : Path();
  std::string stamp = root + program_stamp("verilator");
  for (const Path& place : {folder, Path(root), Path(root) / "bin"}) {
    for (const std::string& name : {std::string("verilator_bin"), environment("VERILATOR_BIN")}) {
      if (std::error_code absent; std::filesystem::is_regular_file(place / name, absent))
        stamp += program_stamp(std::filesystem::absolute(place / name).string());
    }
  }
  return find_program((folder / "verilator_bin").string()) ? stamp : stamp + verilator_root() + verilator_says();
}

/// Where one of the program's own files is unpacked; empty if the tools do not need it.
Path support_path(std::string_view resource) {
  constexpr std::string_view kHarness = "verilator/";
  if (resource.starts_with(kHarness)) return resource.substr(kHarness.size());
  if (resource.ends_with(".svh")) return Path("stand_ins/common") / Path(resource).filename();
  return resource.starts_with("stand_ins/") ? resource : "";
}

}  // namespace

Toolchain::Toolchain(const BuildCache& cache) {
  compiler = environment("PANELSIM_CXX").empty() ? "c++" : environment("PANELSIM_CXX");
  if (compiler.find('/') != std::string::npos) compiler = std::filesystem::absolute(compiler).string();
  Hasher hasher;
  programs_stamp = hasher.add(PANELSIM_VERSION).add(verilator_stamp()).add(program_stamp(compiler)).hex();
  for (const auto& [path, text] : sim_resources()) {
    if (!support_path(path).empty()) hasher.add(path).add(text);
  }
  stamp = hasher.hex();

  support = cache.entry("toolchain-" + stamp, [&](const Path& folder) {
    write_file(folder / "root", verilator_root());
    write_file(folder / "version", verilator_says());
    write_file(folder / "compiler", answer_of({compiler, "--version"}).front());
    for (const auto& [path, text] : sim_resources()) {
      if (support_path(path).empty()) continue;
      make_folder((folder / support_path(path)).parent_path());
      write_file(folder / support_path(path), text);
    }
  });
  verilator_include = Path(read_file(support / "root")) / "include";
  verilator_version = read_file(support / "version");
  compiler_version = read_file(support / "compiler");
  std::smatch match;
  if (!std::regex_search(verilator_version, match, std::regex(R"(^Verilator 5\.(\d{3})\b)")))
    throw Error("panelsim needs Verilator 5, but found " + verilator_version);
  release = std::stoi(match.str(1));
}

}  // namespace psim
