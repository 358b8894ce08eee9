// Which port of a design is which signal of a bus.
#pragma once

#include "bench/ports.hpp"
#include "bus/signals.hpp"

namespace psim::bus {

/// What one signal is connected to.
struct Link {
  /// Empty if the design lacks the signal.
  PinExpression ports;
  int width = 0;
  /// The design drives it, panelsim does, or both do.
  bool from_design = false;
  bool to_design = false;
  /// Where it starts in the 32-bit words that go each way.
  int from_word = 0;
  int to_word = 0;
};

/// A bus of the bench, with its ports found.
struct Connection {
  /// The first word from the design has these two bits, and the signals follow.
  static constexpr std::uint32_t kResetBit = 1;
  static constexpr std::uint32_t kClockBit = 2;

  /// One for each row of the protocol's table.
  std::vector<Link> links;
  int from_words = 1;
  int to_words = 0;
  int data_bytes = 0;
  /// The low bits of a byte's address that the bus does not carry, and how many bits that address then has.
  int address_shift = 0;
  int address_bits = 0;
  bool pipelined = false;

  template <class Signal>
  const Link& link(Signal signal) const {
    return links[static_cast<std::size_t>(signal)];
  }
  template <class Signal>
  bool has(Signal signal) const {
    return link(signal).width > 0;
  }
};

constexpr int words_for(int bits) { return (bits + 31) / 32; }

/// What follows `prefix` in a port's name, in any letter case, and perhaps after a mark such as i_.
std::optional<std::string> name_after(const std::string& port, const std::string& prefix);
/// The shortest prefix with which a port would be this signal.
std::optional<std::string> prefix_before(const std::string& port, const SignalInfo& signal);

/// Finds the bus's ports, and fails at its line if they make no such bus.
Connection connect(const BusSpec& spec, const DesignPorts& ports);

}  // namespace psim::bus
