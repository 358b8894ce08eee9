#pragma once

#include "recording/pin_recorder.hpp"
#include "report/session.hpp"
#include "verilator/elaborate.hpp"

namespace psim {

class Pilot;

struct RunOptions {
  OutputOptions output;
  /// Adds the design's inner signals to findings.fst: over `trace_range`, or else around the findings.
  bool trace = false;
  std::optional<Span> trace_range;
  /// From when a failed assertion stops a converted VHDL design. It is not part of the Verilog, so that other clocks
  /// need no new build.
  Time assertions_from;
  /// Makes what is to get a copy of the pins, once the displays' wiring is known.
  std::function<std::vector<PinTap*>(const Bench&)> taps;
  /// Steers the run, if it is live.
  Pilot* pilot = nullptr;
  /// Says what a long run is doing. An empty text clears the last.
  std::function<void(const std::string&)> status = [](const std::string&) {};
};

/// Builds the design if the cache lacks it, runs it, and fills in `report`.
void run_verilated(Bench& bench, const Elaborated& design, const BuildCache& cache, const Toolchain& tools,
                   const RunOptions& options, Report& report);

}  // namespace psim
