#include <fmt/format.h>

#include "cli/commands.hpp"
#include "core/text.hpp"
#include "system/process.hpp"

namespace psim {

int init_command(InitOptions options) {
  // When the output goes to a file, the paths in it can be made relative to that file.
  std::error_code unknown;
  const Path target = std::filesystem::read_symlink("/proc/self/fd/1", unknown);
  if (!unknown && target.extension() == ".toml") options.folder = target.parent_path();
  const Draft draft = make_bench(options);
  print(draft.toml());
  // What goes into a file is not seen, and a doubt must be.
  if (!unknown && std::filesystem::is_regular_file(target) &&
      target != std::filesystem::read_symlink("/proc/self/fd/2", unknown)) {
    for (const std::string& line : split(draft.toml(), '\n')) {
      if (line.find(kUnsure) != std::string::npos) fmt::print(stderr, "{}\n", line);
    }
  }
  return 0;
}

int view_command(const Path& folder) {
  for (const std::string name : {"diff", "findings"}) {
    if (!std::filesystem::exists(folder / (name + ".gtkw"))) continue;
    if (Process({{"gtkwave", name + ".fst", name + ".gtkw"}, folder}).wait() == 0) return 0;
    throw Error(fmt::format(
        "GTKWave failed; with no display here, copy {0}.fst and {0}.gtkw to a desktop and open {0}.gtkw", name));
  }
  throw Error({shown(folder)}, "there is no findings.gtkw here; name the output folder of a run or a check");
}

}  // namespace psim
