// Checks of recordings, long runs and regressions.
#include <fmt/format.h>

#include <regex>

#include "core/text.hpp"
#include "measure.hpp"

namespace psim {
namespace {

/// Traces every signal of the video source for that many frames, and returns the command that checks the file.
Words check_of_trace(int frames) {
  const std::string file = fmt::format("{}.vcd", frames);
  Words trace = bare("traced", "video_source", frames * kXgaClocks + 2000, {"--cc", "--trace"});
  trace.push_back(file);
  if (!std::filesystem::exists(work() / file)) cost_of(trace);
  return {PANELSIM_PROGRAM, "check", file, "--bench", kTree / "tb/benches/xga.toml"};
}

void vcd2fst_beside_check(State& state) {
  const Words check = check_of_trace(1);
  state.counters["file_MB"] = static_cast<double>(std::filesystem::file_size(work() / "1.vcd")) / 1e6;
  compare(state, timed({"vcd2fst", "1.vcd", "1.fst"}), timed(check), 9);
}

void fst2vcd_beside_check(State& state) {
  Words check = check_of_trace(1);
  cost_of({"vcd2fst", "1.vcd", "1.fst"});
  std::replace(check.begin(), check.end(), std::string("1.vcd"), std::string("1.fst"));
  compare(state, timed({"sh", "-c", "fst2vcd 1.fst | cat >/dev/null"}), timed(check), 3);
}

void ten_times_the_file(State& state) {
  compare(state, timed(check_of_trace(10)), timed(check_of_trace(1)), 2);
  std::filesystem::remove(work() / "10.vcd");
}

void ten_times_the_frames(State& state) {
  compare(state, timed(checked("xga", {"run.frames=1000"})), timed(checked("xga", {"run.frames=100"})), 1);
}

void frames_1000_beside_10_every_line_wrong(State& state) {
  compare(state, timed(checked("xga", {"run.frames=1000", "parameters.HFront=25"}), 1),
          timed(checked("xga", {"run.frames=10", "parameters.HFront=25"}), 1), 1);
}

/// The text of a bench in tb/, with the paths of its sources made absolute.
std::string movable_bench(const Path& bench) {
  return std::regex_replace(read_file(kTree / "tb" / bench), std::regex(R"([^"]*\.sv)"),
                            (kTree / "tb" / bench.parent_path()).string() + "/$&");
}

/// Writes the XGA bench with that many frames and that test pattern, and returns the command that regresses it.
Words xga_regression(int frames, int pattern) {
  const std::string folder = fmt::format("xga-{}-{}", frames, pattern);
  std::string text = std::regex_replace(movable_bench("benches/xga.toml"), std::regex("expect.image.*"), "");
  text = replace_all(text, "frames = 2", fmt::format("frames = {}", frames));
  make_folder(work() / folder);
  write_file(work() / folder / "xga.toml", replace_all(text, "pattern_i = 0", fmt::format("pattern_i = {}", pattern)));
  cost_of({PANELSIM_PROGRAM, "run", folder + "/xga.toml", "--build-only"});
  return {PANELSIM_PROGRAM, "regress", folder, "--out", folder + "-out", "--golden", fmt::format("waves-{}", frames)};
}

std::function<Cost()> xga_run(int frames) {
  return timed({PANELSIM_PROGRAM, "run", xga_regression(frames, 0)[2] + "/xga.toml"});
}

/// Writes a new golden each time.
std::function<Cost()> xga_update(int frames) {
  Words command = xga_regression(frames, 0);
  const Path goldens = work() / command.back();
  command.emplace_back("--update");
  return [=] {
    std::filesystem::remove_all(goldens);
    return cost_of(command);
  };
}

/// Holds another picture against the golden. The clock and the syncs stay the same, so they are compared to the end.
std::function<Cost()> xga_difference(int frames) {
  xga_update(frames)();
  return timed(xga_regression(frames, 1), 1);
}

void update_beside_run(State& state) { compare(state, xga_update(10), xga_run(10), 5); }

void differing_golden_beside_run(State& state) { compare(state, xga_difference(10), xga_run(10), 5); }

void update_of_ten_times_the_frames(State& state) { compare(state, xga_update(100), xga_update(10), 2); }

void differing_golden_of_ten_times_the_frames(State& state) {
  compare(state, xga_difference(100), xga_difference(10), 2);
}

/// Writes a suite of copies of a bench in tb/, with their goldens, and returns the command that runs it.
Words suite(const Path& bench, int benches, int jobs) {
  const std::string folder = fmt::format("{}-{}", bench.stem().string(), benches);
  Words command{PANELSIM_PROGRAM, "regress",       folder, "--golden",          folder + "/waves",
                "--out",          folder + "-out", "-j",   std::to_string(jobs)};
  if (std::filesystem::exists(work() / folder)) return command;
  make_folder(work() / folder);
  const std::string text = movable_bench(bench);
  for (int i = 0; i < benches; ++i) write_file(work() / folder / fmt::format("{}.toml", i), text);
  command.emplace_back("--update");
  cost_of(command);
  command.pop_back();
  return command;
}

void regress_one_job_beside_two(State& state, const Path& bench) {
  compare(state, timed(suite(bench, 200, 1)), timed(suite(bench, 200, 2)), 2);
}

void regress_40x4_one_job_beside_two(State& state) { regress_one_job_beside_two(state, "benches/acm4004e.toml"); }

void regress_tiny_one_job_beside_two(State& state) { regress_one_job_beside_two(state, "faults/hasty_lcd.toml"); }

void regress_200_benches_beside_20(State& state) {
  compare(state, timed(suite("benches/acm4004e.toml", 200, 2)), timed(suite("benches/acm4004e.toml", 20, 2)), 2);
}

RATIO(vcd2fst_beside_check);
RATIO(fst2vcd_beside_check);
RATIO(update_beside_run);
RATIO(differing_golden_beside_run);
RATIO(update_of_ten_times_the_frames);
RATIO(differing_golden_of_ten_times_the_frames);
RATIO(ten_times_the_file);
RATIO(ten_times_the_frames);
RATIO(frames_1000_beside_10_every_line_wrong);
RATIO(regress_40x4_one_job_beside_two);
RATIO(regress_tiny_one_job_beside_two);
RATIO(regress_200_benches_beside_20);

}  // namespace
}  // namespace psim
