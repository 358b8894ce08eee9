#pragma once

#include <array>
#include <cstring>

#include "bus/connection.hpp"

namespace psim::bus {

/// A master that has nothing more to do sets this bit of its first word to the design. It is then only shown the edges
/// at which the design's words have changed.
constexpr unsigned kRestBit = 31;
/// Whether the bus is a master's, and has that bit to spare.
bool can_rest(const BusSpec& spec, const Connection& connection);

/// The signals of a bus as they were before a clock edge, and as panelsim drives them after it. One that the design
/// lacks reads as its table says, and may be set all the same.
class Wires {
 public:
  Wires(const Connection& connection, std::span<const SignalInfo> signals);

  const Connection& connection() const { return connection_; }

  void take(const std::uint32_t* from_design) {
    for (std::size_t i = 0; i < from_words_; ++i) words_[i] = from_design[i];
  }
  void give(std::uint32_t* to_design) const {
    const std::uint32_t* own = &words_[from_words_];
    for (std::size_t i = 0; i < to_words_; ++i) to_design[i] = own[i];
  }
  /// Sets all that panelsim drives to 0.
  void clear();

  bool in_reset() const { return (words_[0] & Connection::kResetBit) != 0; }
  bool clock_is_high() const { return (words_[0] & Connection::kClockBit) != 0; }

  template <class Signal>
  bool high(Signal signal) const {
    return words_[place(signal).read] != 0;
  }
  /// Its lowest 64 bits.
  template <class Signal>
  std::uint64_t get(Signal signal) const {
    const Position& at = place(signal);
    return words_[at.read] | (at.words > 1 ? std::uint64_t{words_[at.read + 1]} << 32U : 0);
  }
  template <class Signal>
  void set(Signal signal, std::uint64_t value) {
    const Position& at = place(signal);
    words_[at.write] = static_cast<std::uint32_t>(value);
    if (at.words > 1) words_[at.write + 1] = static_cast<std::uint32_t>(value >> 32U);
  }

  /// The bytes of a signal, the lowest first. There is room for a whole word of the bus.
  template <class Signal>
  const std::uint8_t* bytes(Signal signal) const {
    return reinterpret_cast<const std::uint8_t*>(&words_[place(signal).read]);
  }
  template <class Signal>
  std::uint8_t* bytes_to_set(Signal signal) {
    return reinterpret_cast<std::uint8_t*>(&words_[place(signal).write]);
  }

  /// An address in bytes, however the bus counts.
  template <class Signal>
  std::uint64_t address(Signal signal) const {
    return get(signal) << static_cast<unsigned>(connection_.address_shift);
  }
  template <class Signal>
  void set_address(Signal signal, std::uint64_t address) {
    set(signal, address >> static_cast<unsigned>(connection_.address_shift));
  }

 private:
  // No index here is an int, which the compiler would have to load again after each store to a word.
  struct Position {
    std::uint16_t read = 0;
    std::uint16_t write = 0;
    std::uint16_t words = 1;
  };

  template <class Signal>
  const Position& place(Signal signal) const {
    return positions_[static_cast<std::size_t>(signal)];
  }

  Connection connection_;
  std::size_t from_words_;
  std::size_t to_words_;
  /// AXI has the most signals.
  std::array<Position, std::size(kAxiSignals)> positions_;
  std::vector<std::uint32_t> words_;
};

}  // namespace psim::bus
