// A VHDL test bench that drives a design as its bench file says, and GHDL's simulation of it.
#pragma once

#include "bench/ports.hpp"
#include "vhdl/vhdl_design.hpp"

namespace psim {

class GhdlBench {
 public:
  /// Finds the dialect and the ports, by a run of no length. Throws BuildError if GHDL refuses the design. Its files
  /// are in a folder of its own under `folder`.
  GhdlBench(const VhdlDesign& design, const Path& folder);

  const DesignPorts& ports() const { return ports_; }
  /// Simulates up to `time`. Returns whether it got that far.
  bool simulate(const Bench& bench, Time time);
  /// What the last simulation printed, with its middle left out if that is much.
  const std::string& log() const { return log_; }
  Path recording() const { return work_.path() / "wave.vcd"; }
  bool has_recording() const { return std::filesystem::exists(recording()) && !std::filesystem::is_empty(recording()); }

 private:
  /// What differs between two simulations.
  struct Trial {
    std::string stimulus;
    /// The inputs that keep their default values.
    std::set<std::string> defaulted;
    Time time;
    Time assertions_from;
    bool assertions_stop = false;
  };

  bool run(const Trial& trial);
  /// Decides how much of the design's assertions GHDL takes, and returns whether it takes the design at all.
  bool try_dialect();
  std::string test_bench(const Trial& trial) const;
  std::string bit_name(const PortBits& bits, std::size_t n) const;
  void read_ports();

  const VhdlDesign& design_;
  ScratchFolder work_;
  DesignPorts ports_;
  std::vector<std::string> options_;
  bool defers_assertions_ = false;
  std::string log_;
};

}  // namespace psim
