// What a designer would write to run a design with no checks at all: bare_loop CYCLES [TRACE.vcd]
// The benchmark compiles it with the design. LVDS, DVI, SERIAL and LCD choose those designs' ports, and VM_SC the
// SystemC version.
#include <cstdlib>

#include "Vtop.h"

#if VM_SC
int sc_main(int /*argc*/, char** argv) {
  const sc_core::sc_time period(15'384, sc_core::SC_PS);
  sc_core::sc_clock clock("clock", period);
  sc_core::sc_signal<bool> high("high", true), hsync, vsync, de;
  sc_core::sc_signal<std::uint32_t> pattern, rgb;
  Vtop top("top");
  top.clk_i(clock), top.rst_ni(high), top.enable_i(high), top.pattern_i(pattern);
  top.hsync_o(hsync), top.vsync_o(vsync), top.de_o(de), top.rgb_o(rgb);
  sc_core::sc_start(period * std::atof(argv[1]));
  return 0;
}
#else
#if VM_TRACE
#include "verilated_vcd_c.h"
#endif

#if LVDS
constexpr int kBitClocks = 7;
#elif DVI
constexpr int kBitClocks = 10;
#elif SERIAL
constexpr int kBitClocks = 5;
#endif

int main(int /*argc*/, char** argv) {
  VerilatedContext context;
  context.threads(1);
  context.traceEverOn(VM_TRACE);
  Vtop top(&context);
#if VM_TRACE
  VerilatedVcdC trace;
  top.trace(&trace, 99);
  trace.open(argv[2]);
#endif
#if LCD
  top.refresh_i = 1;
#else
  top.enable_i = 1;
#endif
  const long cycles = std::atol(argv[1]);
  for (long cycle = 0; cycle < cycles; ++cycle) {
    top.rst_ni = cycle > 4;
#if LVDS || DVI || SERIAL
    for (int edge = 0; edge < 2 * kBitClocks; ++edge) {
      top.clk_pixel_i = edge / kBitClocks;
      top.clk_bit_i = edge % 2;
      top.eval();
    }
#else
    for (const int level : {0, 1}) {
      top.clk_i = level;
      top.eval();
#if VM_TRACE
      trace.dump(static_cast<std::uint64_t>((2 * cycle + level) * 100'000 / 13));
#endif
    }
#endif
  }
  return 0;
}
#endif
