// Buses and memories around a real design.
#include "support/workspace.hpp"
#include "system/png.hpp"

namespace psim::test {
namespace {

class BusBench : public Workspace {
 protected:
  BusBench() {
    for (const int width : {32, 16}) {
      // A memory that holds the wide picture holds the narrow one too, with shorter lines.
      Image image(width, 12);
      for (Colour i = 0; i < image.pixels.size(); ++i) image.pixels[i] = (i % 32) << 19U | (i / 32 + 1) << 10U | 0x80U;
      write(std::to_string(width) + ".png", encode_png(image));
    }
  }

  void write_bench(const std::string& steps, const std::string& more = "") const {
    write("bench.toml", "[design]\nsources = ['" + (kSource / "tb/faults/small_fetch.sv").string() + R"(']
top = "small_fetch"
[clocks]
clk = "10MHz"
[reset]
port = "rst_n"
active = "low"
[buses.registers]
protocol = "apb"
prefix = "s_"
steps = [)" + steps + R"(]
[memories.frame]
protocol = "wishbone"
prefix = "m_"
latency = 2
load = [{ image = "32.png", format = "rgb565" }]
[displays.monitor]
part = "video"
mode = { clock = "10MHz", h = [32, 4, 8, 16], v = [12, 0, 2, 6] }
pins = { clk = "clk", hsync = "hsync", vsync = "vsync", de = "de", r = "rgb[15:11]", g = "rgb[10:5]", b = "rgb[4:0]" }
expect.image = "32.png"
)" + more);
  }

  const std::string start_ = "{ write = 0, value = 32 }";
};

TEST_F(BusBench, ShowsAPictureFromMemoryAndTellsWhenAStallSpoilsIt) {
  write_bench(start_ + ", { read = 0, expect = 32 }, { poll = 2, expect = 3 }");
  ASSERT_THAT(run("bench.toml", {"--strict"}), ExitsSaying(0, "bandwidth"));
  EXPECT_THAT(read("out/registers.log"),
              AllOf(HasSubstr("write 0x0: 0x0020"), HasSubstr("read 0x2: 0x0001 (400 times)")));
  // The frames of [run] come after the steps.
  EXPECT_GE(report()["displays"]["monitor"]["measured"]["frames"], 3);
  EXPECT_EQ(report()["buses"]["registers"]["rules"]["bus.read"]["status"], "pass");
  // 768 bytes in each frame of 120 µs.
  EXPECT_NEAR(report()["memories"]["frame"]["measured"]["bytes_per_second"].get<double>(), 6.4e6, 0.6e6);

  // The first word of a line is asked for 24 clocks before it is read from the buffer.
  EXPECT_THAT(run("bench.toml", {"--set", "memories.frame.latency=23"}), Exits(0));
  EXPECT_THAT(run("bench.toml", {"--set", "memories.frame.latency=24"}),
              ExitsSaying(1, "the first wrong pixel followed a stall: 'frame' kept the design waiting for 23 clocks"));
  EXPECT_EQ(report()["displays"]["monitor"]["measured"]["after_stall"], true);
  EXPECT_THAT(run("bench.toml", {"--set", "memories.frame.load=[{ at = 2, image = '32.png', format = 'rgb565' }]"}),
              AllOf(ExitsSaying(1, "not the doing of a stall"), ExitsSaying(1, "never loaded")));
}

TEST_F(BusBench, JudgesBothModesOfALegalSwitchAndFailsOneThatIsNotAnnounced) {
  const std::string narrow = "{ clock = '10MHz', h = [16, 4, 8, 16], v = [12, 0, 2, 6] }";
  const std::string first = start_ + ", { wait = '2 frames' }, ";
  write_bench(first + "{ mode = " + narrow + ", expect.image = '16.png' }, { write = 0, value = 16 }");
  ASSERT_THAT(run("bench.toml", {"--strict"}), Exits(0));
  EXPECT_EQ(report()["displays"]["monitor"]["measured"]["h_active"], 32);
  EXPECT_EQ(report()["displays"]["monitor-2"]["measured"]["h_active"], 16);
  EXPECT_EQ(report()["displays"]["monitor-2"]["rules"]["expect.image"]["status"], "pass");
  EXPECT_THAT(panelsim({"regress", "bench.toml", "--update", "--golden", "waves"}), Exits(0));
  EXPECT_THAT(program({"env", "PANELSIM_PLAIN_LOOP=1", kProgram, "regress", "bench.toml", "--golden", "waves"}),
              Exits(0));

  write_bench(first + "{ write = 0, value = 16 }");
  EXPECT_THAT(run("bench.toml"), ExitsSaying(1, "[video.h-"));
  write_bench(first + "{ mode = " + narrow + " }, { write = 0, value = 17 }");
  EXPECT_THAT(run("bench.toml"), ExitsSaying(1, "error: monitor-2: "));
}

TEST_F(BusBench, AFaultOfTheBusFailsEveryReportUnlessItIsWaived) {
  write_bench(start_ + ", { read = 0, expect = 33 }");
  EXPECT_THAT(run("bench.toml"),
              ExitsSaying(1, "step 2 (bench.toml:12, the read of 0x0) gave 0x0020; expected 0x0021"));
  EXPECT_THAT(read("out/junit.xml"), HasSubstr(R"(classname="registers" name="bus.read")"));
  EXPECT_THAT(read("out/report.html"), HasSubstr("registers.bus.read"));
  EXPECT_THAT(panelsim({"regress", "bench.toml", "--update", "--golden", "waves"}), ExitsSaying(1, "[bus.read]"));
  write_bench(start_ + ", { read = 0, expect = 33 }", "[[waivers]]\nrule = 'bus.read'\nreason = 'known'\n");
  EXPECT_THAT(run("bench.toml", {"--strict"}), Exits(0));
  write_bench("", "[run]\ntimeout = '1ms'\n");
  EXPECT_THAT(run("bench.toml"), ExitsSaying(1, "give 'registers' the steps that start the design"));
  write_bench("{ wait = '3ms' }, { wait = '1 frame' }", "[run]\ntimeout = '1ms'\n");
  EXPECT_THAT(run("bench.toml"), ExitsSaying(1, "the run ended in step 2 (bench.toml:12, a wait for 1 frame)"));
}

TEST_F(BusBench, AnAsynchronousSramAnswersOnAnInout) {
  write_bench(start_,
              "[memories.chip]\nprotocol = 'sram'\nprefix = 'sram_'\nlatency = 0\n"
              "load = [{ image = '32.png', format = 'rgb565' }]\n[design.parameters]\nAsynchronous = 1\n");
  EXPECT_THAT(run("bench.toml", {"--strict"}), Exits(0));
  EXPECT_THAT(run("bench.toml", {"--set", "memories.chip.latency=1"}), ExitsSaying(1, "[expect.image]"));
}

}  // namespace
}  // namespace psim::test
