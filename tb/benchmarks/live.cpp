// A run with a window beside one without.
#include <fmt/format.h>

#include <nlohmann/json.hpp>

#include "measure.hpp"
#include "support/virtual_screen.hpp"

namespace psim {
namespace {

/// Simulated time over the real time of the whole command.
double speed_of(Words command) {
  command.insert(command.end(), {"--out", "speed"});
  const double seconds = cost_of(command).seconds;
  const auto report = nlohmann::json::parse(read_file(work() / "speed/report.json"));
  return report.at("simulated_ps").get<double>() / 1e12 / seconds;
}

// A live run is held to real time, so that is the most that it is compared with.
void xga_live_beside_no_window(State& state) {
  constexpr int kTurns = 3;
  const test::VirtualScreen screen(work() / "xvfb.log");
  Words live = checked("xga", {});
  live.insert(live.begin(), {"timeout", "--signal=INT", "--preserve-status", "8"});
  live.emplace_back("--live");
  double with_window = 0;
  double without = 0;
  while (state.KeepRunning()) {
    for (int turn = 0; turn < kTurns; ++turn) {
      with_window = std::max(with_window, speed_of(screen.on_it(live)));
      without = std::max(without, speed_of(checked("xga", {"run.frames=400"})));
    }
    state.SetIterationTime(1 / with_window);
  }
  state.SetLabel(fmt::format("ratio {:.3f} | {:.3f} of real time live, beside {:.3f}",
                             std::min(without, 1.0) / with_window, with_window, without));
}

RATIO(xga_live_beside_no_window);

}  // namespace
}  // namespace psim
