#pragma once

#include <bit>
#include <cstddef>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>

#include "core/time.hpp"

namespace psim {

/// All pins of one display. Each family fixes which bits a pin takes.
using Word = std::uint64_t;

constexpr Word bit(int index) { return Word{1} << static_cast<unsigned>(index); }
constexpr Word low_bits(int count) { return count >= 64 ? ~Word{0} : bit(count) - 1; }

constexpr int kVddBit = 62;
constexpr int kBacklightBit = 63;

/// Four-state pin values. Where `unknown` is set, a 1 in `value` means Z and a 0 means X.
struct Levels {
  Word value = 0;
  Word unknown = 0;

  constexpr Word high() const { return value & ~unknown; }
  constexpr Word x() const { return unknown & ~value; }
  constexpr Word differs_from(Levels other) const { return (value ^ other.value) | (unknown ^ other.unknown); }
  constexpr bool operator==(const Levels&) const = default;
};

/// Pin values at strictly rising times. A value may repeat; the same pins are unknown throughout.
struct Samples {
  const Word* values = nullptr;
  const std::int64_t* offsets = nullptr;
  std::size_t size = 0;
  Time base;
  Word unknown = 0;

  Time time(std::size_t i) const { return {base.ps + offsets[i]}; }
  Levels levels(std::size_t i) const { return {values[i], unknown}; }
  Samples slice(std::size_t from, std::size_t to) const {
    return {values + from, offsets + from, to - from, base, unknown};
  }

  /// One sample. It refers to `levels`, which must outlive it.
  static Samples single(Time time, const Levels& levels) {
    static constexpr std::int64_t kNoOffset = 0;
    return {&levels.value, &kNoOffset, 1, time, levels.unknown};
  }
};

/// What a display puts on its pins: read data, an acknowledge, a stretched clock.
struct Drive {
  Word enable = 0;
  Word value = 0;

  constexpr bool operator==(const Drive&) const = default;
};

enum class PinKind {
  required,
  optional,
  /// Tells who drives a shared line. A simulation host supplies it; a recording may.
  probe,
};

enum class Sharing { none, tristate, open_drain };

/// Whether, and in which words, a regression tells that a pin's high pulses have changed.
enum class Pulses {
  untold,
  /// "SCL is high for 20 ns longer".
  high_time,
  /// "E is 20 ns longer".
  strobe,
};

/// What a probe tells of the shared lines that it watches.
enum class Probing {
  /// The design drives one of them.
  driven,
  /// The design drives one of them high.
  driven_high,
  /// One of them would be high if no display pulled it down.
  left_high,
};

/// One pin, or bus of pins, of a part.
struct Pin {
  std::string_view name;
  int shift = 0;
  PinKind kind = PinKind::required;
  /// Bit n is set if the pin may be n bits wide.
  Word widths = bit(1);
  Sharing sharing = Sharing::none;
  /// There is no traffic without it, so it is named if it stands still.
  bool must_move = false;
  /// It is the clock of a bus that idles high, so only its pulses show traffic.
  bool bus_clock = false;
  /// It may run while the design is held in reset, so its moving shows nothing.
  bool free_running = false;
  Pulses pulses = Pulses::untold;
  /// For a probe: the bits that it watches, and for what.
  Word watches = 0;
  Probing probing = Probing::driven;
  /// A pin that can do the job of this required one. The pins that name it may then be left out, all or none.
  std::string_view stand_in{};
  /// For a part that is wired in one of several ways, the one that has this pin, such as "SPI". Empty if all have it.
  std::string_view link{};
  /// Only the display drives it, so a plain name in a bench is an input of the design. It must be tristate.
  bool from_display = false;

  constexpr int widest() const { return static_cast<int>(std::bit_width(widths)) - 1; }
  constexpr Word mask(int width) const { return low_bits(width) << static_cast<unsigned>(shift); }
};

/// The width of each pin that is connected.
using Wiring = std::map<std::string, int, std::less<>>;

inline int width_of(const Wiring& wiring, std::string_view pin) {
  const auto found = wiring.find(pin);
  return found == wiring.end() ? 0 : found->second;
}

}  // namespace psim
