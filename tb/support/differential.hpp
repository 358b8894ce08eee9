#pragma once

#include "support/workspace.hpp"

namespace psim::test {

/// Runs one design under panelsim and under a peer simulator, and compares its pins edge by edge.
///
/// The design's top is `top`, with the inputs `clk` and `rst_n` and the output `q[29:0]`. The clock runs at 1 MHz and
/// first rises at 500 ns; the reset is low from 250 ns to 2250 ns.
class Differential : public Workspace {
 protected:
  /// Each change of `q`: the time, and 30 of the letters 0, 1, x and z.
  using Edges = std::vector<std::pair<std::int64_t, std::string>>;

  /// Runs panelsim on `sources` for `microseconds`. `design` has more lines for the bench's [design]. The report is in
  /// out/.
  Edges under_panelsim(const std::vector<std::string>& sources, int microseconds, const std::string& design = "") const;
  /// `arguments` are iverilog's: options, and the sources in their order.
  Edges under_icarus(std::vector<std::string> arguments, int microseconds) const;
  /// The changes of a signal of a waveform in this folder, before `microseconds`. Several signals are joined.
  Edges edges_in(const std::string& file, const std::vector<std::string>& signals, int microseconds) const;

  /// Fails the test at the first edge that differs, and if the peer's pins hardly moved.
  static void expect_same(const Edges& ours, const Edges& peers);
};

}  // namespace psim::test
