// A checked run with a bus and a memory, beside a hand-written loop that stands for both.
#include "measure.hpp"

namespace psim {
namespace {

void framebuffer_beside_hand_written_loop(State& state) {
  constexpr int kFrames = 20;
  // The bench's steps take one frame, and those of [run] follow.
  const Words bench = checked("framebuffer", {"run.frames=" + std::to_string(kFrames - 1)});
  Words build = sources_of({"video", "ttl", "framebuffer"});
  build.insert(build.begin(), {"verilator", "--exe", "--build", "-j", "2", "--prefix", "Vtop", "--top-module",
                               "framebuffer", "--Mdir", "fetch", kTree / "tb/benchmarks/bare_framebuffer.cpp"});
  for (const std::string& option : optimised("FRAMEBUFFER")) build.push_back(option);
  cost_of(build);
  compare(state, timed(bench), timed({work() / "fetch/Vtop", std::to_string(kFrames)}), 5);
}

RATIO(framebuffer_beside_hand_written_loop);

}  // namespace
}  // namespace psim
