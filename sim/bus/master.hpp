// The masters of the protocols, which make one transfer at a time and hold the slave to its specification.
#pragma once

#include <memory>

#include "bus/agent.hpp"

namespace psim::bus {

struct Request {
  bool write = false;
  std::uint64_t address = 0;
  std::uint64_t data = 0;
};

struct Answer {
  std::uint64_t data = 0;
  /// The slave's word for an error, such as "PSLVERR"; empty if there was none.
  std::string_view error{};
  /// The slave offered it in the clock in which it took the request, where the protocol wants it later.
  bool early = false;
};

class Master {
 public:
  /// Is told of each breach of the protocol, and of its remedy.
  using Complain = std::function<void(std::string_view breach, std::string_view remedy)>;

  virtual ~Master() = default;

  /// Puts a request on the bus, which must be idle.
  virtual void begin(const Request& request) = 0;
  /// Takes a clock edge, whether the bus is idle or not. Returns the answer if the transfer ends with it.
  virtual std::optional<Answer> tick() = 0;
  /// The signal that the transfer is waiting for.
  virtual std::string_view awaited() const = 0;
  /// Half the time for the transfer is gone.
  virtual void grow_impatient() {}
};

std::unique_ptr<Master> make_wishbone_master(Wires& wires, Master::Complain complain);
std::unique_ptr<Master> make_apb_master(Wires& wires);
std::unique_ptr<Master> make_axi_master(Wires& wires, Master::Complain complain);

}  // namespace psim::bus
