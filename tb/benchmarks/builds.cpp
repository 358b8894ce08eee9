// Builds beside Verilator's own.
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

RATIO(source_to_verdict_beside_verilator_build)->Arg(1)->Arg(2);

}  // namespace
}  // namespace psim
