// A VHDL design as Verilator runs it.
#pragma once

#include "verilator/run.hpp"
#include "vhdl/doubts.hpp"
#include "vhdl/ghdl.hpp"

namespace psim {

struct ConvertedDesign {
  Elaborated elaborated;
  /// The ways in which it differs from the VHDL.
  std::vector<Doubt> doubts;
  /// The signals that are registers without an initial value.
  std::set<std::string> unset_registers;
  /// The components that are Verilog modules or stand-ins.
  std::vector<std::string> foreign;
};

/// Converts the design's VHDL with GHDL, and elaborates that together with its Verilog sources. Throws
/// ConversionError if only GHDL may be able to simulate it.
ConvertedDesign elaborate_vhdl(const VhdlDesign& design, const BuildCache& cache, const Toolchain& tools);

/// The inputs of the top that have a default value, and that the bench does not drive.
std::vector<Declared> defaulted_inputs(const VhdlDesign& design, const Bench& bench, const DesignPorts& ports);
/// Makes the bench drive them with those values. One that is no plain literal becomes a doubt.
void drive_defaulted_inputs(const VhdlDesign& design, ConvertedDesign& converted, Bench& bench, Report& report);

/// From when a failed assertion ends the run: the end of the reset, or without one, of the slowest clock's first cycle.
Time assertions_start(const Bench& bench, const DesignPorts& ports);

/// As run_verilated(), with the design's assertions and ranges told in the words of its VHDL.
void run_converted(Bench& bench, const Elaborated& design, const BuildCache& cache, const Toolchain& tools,
                   const RunOptions& options, Report& report);

}  // namespace psim
