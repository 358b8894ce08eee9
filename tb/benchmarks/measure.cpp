#include "measure.hpp"

#include <fmt/format.h>
#include <sys/resource.h>
#include <sys/wait.h>

#include "core/text.hpp"
#include "system/process.hpp"

namespace psim {

const Path& work() {
  static const ScratchFolder folder;
  ::setenv("PANELSIM_CACHE", (folder.path() / "cache").c_str(), 1);
  return folder.path();
}

Cost cost_of(const Words& command, int expected_status) {
  const Path log = work() / "log";
  const auto start = std::chrono::steady_clock::now();
  const pid_t child = fork_work([&] { return Process({command, work(), log}).wait(); });
  int status = 0;
  rusage usage{};
  ::wait4(child, &status, 0, &usage);
  if (exit_status(status) != expected_status) throw Error(join(command, " ") + " failed:\n" + read_file(log));
  return {std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count(),
          static_cast<double>(usage.ru_maxrss) / 1024};
}

void compare(State& state, const std::function<Cost()>& measured, const std::function<Cost()>& beside, int turns,
             double scale) {
  Cost best[2];
  while (state.KeepRunning()) {
    for (int turn = 0; turn < 2 * turns; ++turn) {
      const Cost cost = turn % 2 == 0 ? measured() : beside();
      if (cost.seconds < best[turn % 2].seconds) best[turn % 2] = cost;
    }
    state.SetIterationTime(best[0].seconds);
  }
  state.SetLabel(fmt::format("ratio {:.3f} | {:.3f} s, {:.0f} MB beside {:.3f} s, {:.0f} MB",
                             best[0].seconds / best[1].seconds * scale, best[0].seconds, best[0].megabytes,
                             best[1].seconds, best[1].megabytes));
}

std::function<Cost()> timed(const Words& command, int expected_status) {
  return [=] { return cost_of(command, expected_status); };
}

Words optimised(const std::string& define) {
  return {"--cc",     "-O3",       "-CFLAGS",    "-flto -D" + define,
          "-LDFLAGS", "-O3 -flto", "-MAKEFLAGS", "OPT_FAST=-O3 OPT_GLOBAL=-O3 AR=gcc-ar"};
}

Words sources_of(const Words& folders) {
  Words files;
  for (const std::string& folder : folders) {
    for (const auto& entry : std::filesystem::directory_iterator(kTree / "rtl" / folder)) files.push_back(entry.path());
  }
  return files;
}

Words verilate_command(const std::string& name, const std::string& top, Words more) {
  more.insert(more.begin(), {"verilator", "--exe", "--build", "--prefix", "Vtop", "--top-module", top, "--Mdir", name,
                             "--timescale", "1ps/1ps", kTree / "tb/benchmarks/bare_loop.cpp"});
  for (const std::string& file : sources_of({"video", "lvds", "dvi", "hd44780"})) more.push_back(file);
  more.push_back(kTree / "tb/designs/text_40x4.sv");
  return more;
}

Words bare(const std::string& name, const std::string& top, std::int64_t cycles, Words options) {
  options.insert(options.end(), {"-j", "2"});
  if (!std::filesystem::exists(work() / name)) cost_of(verilate_command(name, top, options));
  return {work() / name / "Vtop", std::to_string(cycles)};
}

Words checked(const std::string& bench, const Words& settings) {
  Words command{PANELSIM_PROGRAM, "run", kTree / "tb/benches" / (bench + ".toml")};
  for (const std::string& setting : settings) command.insert(command.end(), {"--set", setting});
  Words build = command;
  build.emplace_back("--build-only");
  cost_of(build);
  return command;
}

}  // namespace psim
