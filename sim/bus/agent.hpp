#pragma once

#include "bus/wires.hpp"
#include "core/setup.hpp"

namespace psim::bus {

/// What a model of one end of a bus works with.
struct BusContext {
  const BusSpec& spec;
  Wires& wires;
  Ledger& ledger;
  Observer& observer;

  const Connection& connection() const { return wires.connection(); }
};

/// panelsim's end of one bus. It is synchronous, so it sees nothing but the edges of its clock.
class Agent {
 public:
  virtual ~Agent() = default;

  /// An edge while the bus is held in reset. The wires have been cleared.
  virtual void reset(Time now) = 0;
  /// Any other edge. Returns whether the displays must catch up with the design before the next.
  virtual bool tick(Time now) = 0;
  /// Judges what is left, and fills in the measured values.
  virtual void finish(Time end, Outcome& outcome) = 0;
};

/// "0x0004": as many digits as `bits` need.
std::string hex(std::uint64_t value, int bits);

}  // namespace psim::bus
