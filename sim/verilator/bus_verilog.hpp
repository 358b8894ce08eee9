#pragma once

#include <functional>

#include "bus/connection.hpp"

namespace psim {

/// The wrapper's part for one bus. It calls panelsim at each edge of the bus's clock, and puts the answer in registers,
/// so the design sees the bus as it would any synchronous logic.
struct BusVerilog {
  /// A line each, so that an error in one can be blamed on the bench's key.
  std::string clock;
  std::string reset;
  std::string logic;
  /// What drives each bit of the design's inputs, by port and offset.
  std::vector<std::pair<std::pair<std::size_t, int>, std::string>> inputs;
  /// The inouts that `logic` drives. Each needs a net, pN.
  std::vector<std::size_t> inouts;
};

/// `text_of` gives the wrapper's Verilog for signals of the design.
BusVerilog bus_verilog(std::size_t index, const BusSpec& spec, const bus::Connection& connection,
                       const DesignPorts& ports, const std::function<std::string(const PinExpression&)>& text_of);

}  // namespace psim
