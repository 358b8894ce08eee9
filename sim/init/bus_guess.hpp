// The buses and memories that a design's ports suggest, and their tables in a bench.
#pragma once

#include "bus/connection.hpp"

namespace psim {

struct BusGuess {
  /// An unused memory fails a run, so a table that is not needed is written as comments.
  enum class Standing { assumed, unused, untried };

  /// Its name, side, protocol and prefix.
  BusSpec spec;
  bus::Connection connection;
  std::vector<std::string> ports;
  /// The ports that are named as its clock and its reset, if there are such.
  std::string own_clock;
  std::string own_reset;
  /// What its table says of them. Without a reset it follows the bench's.
  std::string clock;
  std::string clock_comment;
  std::string reset;
  Standing standing = Standing::assumed;

  bool is_left_out() const { return standing == Standing::unused || standing == Standing::untried; }
  std::string toml() const;
};

/// The buses, and then the memories. `doubts` is told of ports that are named like a bus but make none.
std::vector<BusGuess> guess_buses(const DesignPorts& ports, std::vector<std::string>& doubts);

/// The ports that none of the buses has.
DesignPorts ports_beside(const std::vector<BusGuess>& buses, DesignPorts ports);

}  // namespace psim
