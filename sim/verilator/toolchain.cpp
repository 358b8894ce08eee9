#include "verilator/toolchain.hpp"

#include "core/text.hpp"
#include "system/hash.hpp"
#include "system/process.hpp"

namespace psim {
namespace {

constexpr std::string_view kSupportFolder = "verilator/";

std::string ask_verilator(std::vector<std::string> arguments) {
  arguments.insert(arguments.begin(), "verilator");
  const Finished answer = run_program(arguments);
  if (answer.status != 0) throw Error("verilator does not run: " + answer.output);
  // Perl may complain about the locale first.
  return split(trim(answer.output), '\n').back();
}

}  // namespace

Toolchain::Toolchain(const BuildCache& cache) {
  const char* chosen = std::getenv("PANELSIM_CXX");
  const char* root = std::getenv("VERILATOR_ROOT");
  compiler = chosen != nullptr ? chosen : "c++";
  Hasher hasher;
  hasher.add(PANELSIM_VERSION).add(root != nullptr ? root : "");
  for (const std::string& program : {std::string("verilator"), std::string("verilator_bin"), compiler})
    hasher.add(program_stamp(program));
  for (const auto& [path, text] : sim_resources()) {
    if (!path.starts_with("report/")) hasher.add(path).add(text);
  }
  stamp = hasher.hex();

  support = cache.entry("tools-" + stamp, [](const Path& folder) {
    write_file(folder / "root", ask_verilator({"--getenv", "VERILATOR_ROOT"}));
    write_file(folder / "version", ask_verilator({"--version"}));
    for (const auto& [path, text] : sim_resources()) {
      if (path.starts_with("report/")) continue;
      const Path file = path.starts_with(kSupportFolder) ? folder / path.substr(kSupportFolder.size())
                                                         : folder / "stand_ins" / Path(path).filename();
      make_folder(file.parent_path());
      write_file(file, text);
    }
  });
  verilator_include = Path(read_file(support / "root")) / "include";
  verilator_version = read_file(support / "version");
  if (verilator_version.starts_with("Verilator 4.") || verilator_version.starts_with("Verilator 3.")) {
    throw Error("panelsim needs Verilator 5, but found " + verilator_version);
  }
}

bool has_stand_in(const std::string& module) {
  return std::any_of(sim_resources().begin(), sim_resources().end(),
                     [&](const auto& file) { return file.first.ends_with("/" + module + ".sv"); });
}

}  // namespace psim
