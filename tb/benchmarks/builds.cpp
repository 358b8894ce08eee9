// Builds beside Verilator's own.
#include "large_design.hpp"
#include "measure.hpp"

namespace psim {
namespace {

void source_to_verdict_beside_verilator_build(State& state) {
  const auto from_nothing = [](const Words& command) {
    return [command] {
      for (const char* folder : {"empty", "cold"}) std::filesystem::remove_all(work() / folder);
      return cost_of(command);
    };
  };
  compare(state, from_nothing({"env", "PANELSIM_CACHE=empty", PANELSIM_PROGRAM, "run", kTree / "tb/benches/xga.toml"}),
          from_nothing(verilate_command("cold", "video_source", {"--cc", "-j", std::to_string(state.range(0))})), 2);
}

/// This many make about 3 MB of C++.
constexpr int kBlocks = 100;

/// Both have built the design before. The edit is one that neither has seen.
void edit_beside_verilator_build(State& state, Edit edit) {
  const Words ours{PANELSIM_PROGRAM, "run", "large/large.toml", "--build-only"};
  const Words theirs{"verilator", "--cc",         "--build",   "-j",     "2",         "-Wno-fatal",
                     "-Wno-lint", "--top-module", "large_top", "--Mdir", "large/cpp", "large/large.sv"};
  write_large_design(work() / "large", kBlocks, edit, 0);
  cost_of(ours);
  if (!std::filesystem::exists(work() / "large/cpp")) cost_of(theirs);
  int revision = 0;
  const auto after_an_edit = [&] {
    write_large_design(work() / "large", kBlocks, edit, ++revision);
    return cost_of(ours);
  };
  compare(state, after_an_edit, timed(theirs), 1);

  std::uintmax_t bytes = 0;
  for (const auto& file : std::filesystem::directory_iterator(work() / "large/cpp"))
    bytes += file.path().extension() == ".cpp" || file.path().extension() == ".h" ? file.file_size() : 0;
  state.counters["generated_MB"] = static_cast<double>(bytes) / 1e6;
}

void edited_constant_beside_verilator_build(State& state) { edit_beside_verilator_build(state, Edit::constant); }
void edited_logic_beside_verilator_build(State& state) { edit_beside_verilator_build(state, Edit::logic); }
void new_signal_beside_verilator_build(State& state) { edit_beside_verilator_build(state, Edit::new_signal); }

RATIO(edited_constant_beside_verilator_build);
RATIO(edited_logic_beside_verilator_build);
RATIO(new_signal_beside_verilator_build);
RATIO(source_to_verdict_beside_verilator_build)->Arg(1)->Arg(2);

}  // namespace
}  // namespace psim
