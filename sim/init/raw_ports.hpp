// What the words of a unit say of its ports and nets, before any tool has read it.
#pragma once

#include <optional>

#include "core/port_finder.hpp"
#include "hdl/hdl_scan.hpp"

namespace psim {

/// A vector whose range is not in plain numbers is taken to have 8 bits.
std::vector<OfferedPort> raw_ports(const HdlUnit& unit);
/// The nets of a Verilog module that are no ports, as outputs with the names that a bench gives them.
std::vector<OfferedPort> raw_nets(const HdlUnit& unit);

/// A name that a port, or one bit of it, has further in.
struct InnerName {
  std::string name;
  std::optional<int> bit;
  bool inverted = false;
};

/// The pins and nets that an input goes to, alone or gated with others.
std::vector<InnerName> inner_names(const HdlUnit& unit, const std::string& port);
/// Whether the unit does more with a port than declare it.
bool uses_port(const HdlUnit& unit, const std::string& port);

}  // namespace psim
