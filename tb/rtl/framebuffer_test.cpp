// The reference frame-buffer controller. Its cases share one build.
#include "support/workspace.hpp"

namespace psim::test {
namespace {

using Framebuffer = Workspace;

TEST_F(Framebuffer, ShowsItsPictureUpToTheLatencyThatItsFifoCoversAndRecovers) {
  const std::string bench = kSource / "tb/benches/framebuffer.toml";
  // docs/buses.md works this limit out from the FIFO's depth, the bursts and the registers on the way.
  ASSERT_THAT(run(bench, {"--strict", "--set", "memories.frame.latency=287"}), Exits(0));
  EXPECT_EQ(report()["displays"]["panel"]["rules"]["expect.image"]["status"], "pass");
  EXPECT_EQ(report()["memories"]["frame"]["measured"]["unloaded_reads"], 0);

  EXPECT_THAT(run(bench, {"--set", "memories.frame.latency=288"}),
              ExitsSaying(1, "the first wrong pixel followed a stall: 'frame' kept the design waiting"));
  EXPECT_EQ(report()["buses"]["registers"]["rules"]["bus.read"]["status"], "fail");

  // The pause falls into the first frame. The second is right, and the flag stays until it is cleared.
  const std::string steps =
      "buses.registers.steps=[{ write = 4, value = [0x8000_0000, 4160] }, { write = 0, value = 1 }, "
      "{ poll = 0x10, expect = 2 }, { read = 0xC, expect = 1 }, { write = 0xC, value = 1 }, { read = 0xC, expect = 0 "
      "}]";
  EXPECT_THAT(
      run(bench, {"--strict", "--set", steps, "--set", "memories.frame.pause={ every = '17.2ms', length = '1ms' }"}),
      Exits(0));
}

}  // namespace
}  // namespace psim::test
