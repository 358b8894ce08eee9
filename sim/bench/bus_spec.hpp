// What a bench says of its buses and memories.
#pragma once

#include "bench/node.hpp"
#include "bench/pin_expression.hpp"
#include "core/ledger.hpp"

namespace psim {

enum class BusProtocol { wishbone, apb, axi4_lite, axi4, sram };

/// The protocol as a bench names it.
std::string_view protocol_name(BusProtocol protocol);

/// One thing that panelsim does as the master of a bus.
struct BusStep {
  enum class Kind { write, read, poll, wait, frames, mode };

  Kind kind = Kind::write;
  Place place;
  /// Its place in the bench's list, from 1.
  std::size_t number = 0;
  std::uint64_t address = 0;
  /// A write of a list is a step for each value, this many words past the address.
  std::size_t word = 0;
  /// What is written, or expected.
  std::optional<std::uint64_t> value;
  std::optional<std::uint64_t> mask;
  /// How long to wait, or to poll for.
  Time time;
  int frames = 0;
  /// The index of the display whose frames are counted, or of the bench's later mode that begins.
  std::size_t target = 0;
};

/// A file that a memory holds from the start.
struct MemoryLoad {
  std::uint64_t at = 0;
  /// The name of a picture if there is a format, and otherwise of a file of bytes.
  Node file;
  std::optional<Node> format;
  std::optional<Node> stride;
};

/// How quickly a memory answers.
struct MemoryPace {
  /// Clocks from a request to its first word.
  int least_latency = 1;
  int most_latency = 1;
  int seed = 1;
  /// The memory stands still for the last `pause` of each `period`.
  Time period;
  Time pause;

  bool is_quickest() const { return most_latency <= 1 && pause == Time{}; }
};

/// One table of [buses], where panelsim is the master, or of [memories], where the design is.
struct BusSpec {
  std::string name;
  Place place;
  bool is_memory = false;
  BusProtocol protocol = BusProtocol::wishbone;
  std::string prefix;
  PinExpression clock;
  /// High while the bus is held in reset; empty if it never is.
  PinExpression reset;
  std::vector<std::pair<std::string, PinExpression>> pins;
  /// What the bench says of these; otherwise the ports tell.
  std::optional<bool> pipelined;
  std::optional<bool> word_addresses;
  std::vector<Waiver> waivers;
  /// For each waiver, its index in the bench.
  std::vector<std::size_t> waiver_indices;

  std::vector<BusStep> steps;
  /// How long a slave may take over one transfer.
  Time timeout = 100_ms;

  std::vector<MemoryLoad> loads;
  MemoryPace pace;
  /// The bursts of each direction that an AXI4 memory takes before it has finished the first.
  int outstanding = 8;
};

}  // namespace psim
