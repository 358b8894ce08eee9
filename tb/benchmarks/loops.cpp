// Checked runs beside bare loops and other simulators.
#include <fmt/format.h>

#include "core/text.hpp"
#include "measure.hpp"
#include "serial_design.hpp"

namespace psim {
namespace {

void xga_beside_bare_loop(State& state) {
  compare(state, timed(checked("xga", {"run.frames=100"})),
          timed(bare("xga", "video_source", 100 * kXgaClocks, optimised("XGA"))), 5);
}

void lvds_beside_bare_loop(State& state) {
  compare(state, timed(checked("lf1548", {"run.frames=10"})),
          timed(bare("lvds", "lvds_source", 10 * kXgaClocks, optimised("LVDS"))), 5);
}

void dvi_beside_bare_loop(State& state) {
  const std::string card = "expect.image=" + (kTree / "tb/benches/card.png").string();
  compare(state, timed(checked("dvi", {"run.frames=10", "inputs.pattern_i=0", card})),
          timed(bare("dvi", "dvi_source", 10 * kXgaClocks, optimised("DVI"))), 5);
}

// The bare loop has the same serialisers, but no PLL and no reference: it drives the two clocks itself.
void pll_and_serialisers_beside_bare_loop(State& state) {
  constexpr int kFrames = 10;
  write_file(work() / "serial_link.sv", kSerialLink);
  write_file(work() / "serial_board.sv", kSerialBoard);
  std::string bench = read_file(kTree / "tb/benches/xga.toml");
  for (const auto& [from, to] :
       std::vector<std::pair<std::string, std::string>>{{"\"../..", "\"serial_*.sv\", \"" + kTree.string()},
                                                        {"card.png", kTree / "tb/benches/card.png"},
                                                        {"video_source", "serial_board"},
                                                        {"65MHz", "100MHz"},
                                                        {"pattern_i = 0", ""},
                                                        {"\"clk_i\"", "\"clk_o\""}})
    bench = replace_all(bench, from, to);
  write_file(work() / "serial.toml", bench);
  cost_of({PANELSIM_PROGRAM, "run", "serial.toml", "--build-only"});
  Words options = optimised("SERIAL");
  options.insert(options.end(), {"-Wno-fatal", "-y", kTree / "sim/stand_ins/xilinx", "-y",
                                 kTree / "sim/stand_ins/common", "serial_link.sv"});
  compare(state, timed({PANELSIM_PROGRAM, "run", "serial.toml", "--set", fmt::format("run.frames={}", kFrames)}),
          timed(bare("serial", "serial_link", kFrames * kXgaClocks, options)), 5);
}

void hd44780_second_beside_bare_loop(State& state) {
  compare(state, timed(checked("acm4004e", {"run.time=1s", "inputs.refresh_i=1"})),
          timed(bare("lcd", "text_40x4", 50'000'000, optimised("LCD"))), 5);
}

void xga_beside_default_flags(State& state) {
  compare(state, timed(checked("xga", {"run.frames=50"})),
          timed(bare("plain", "video_source", 50 * kXgaClocks, {"--cc"})), 3);
}

void xga_beside_systemc(State& state) {
  compare(state, timed(checked("xga", {"run.frames=50"})),
          timed(bare("sc", "video_source", 5 * kXgaClocks, {"--sc", "-CFLAGS", "-std=c++17"})), 2, 0.1);
}

void xga_beside_icarus(State& state) {
  write_file(work() / "tb.sv",
             fmt::format("module tb;\n  logic clk = 0, rst_n = 0;\n  video_source dut(.clk_i(clk), .rst_ni(rst_n), "
                         ".enable_i(1'b1), .pattern_i(2'd0));\n"
                         "  initial begin\n    #1 rst_n = 1;\n    repeat ({}) #1 clk = !clk;\n  end\nendmodule\n",
                         kXgaClocks));
  Words build = sources_of({"video"});
  build.insert(build.begin(), {"iverilog", "-g2012", "-o", "icarus", "tb.sv"});
  cost_of(build);
  compare(state, timed(checked("xga", {"run.frames=50"})), timed({"vvp", "icarus"}), 1, 0.01);
}

RATIO(xga_beside_bare_loop);
RATIO(lvds_beside_bare_loop);
RATIO(dvi_beside_bare_loop);
RATIO(pll_and_serialisers_beside_bare_loop);
RATIO(hd44780_second_beside_bare_loop);
RATIO(xga_beside_default_flags);
RATIO(xga_beside_systemc);
RATIO(xga_beside_icarus);

}  // namespace
}  // namespace psim
