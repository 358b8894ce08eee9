#pragma once

#include <array>
#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/image.hpp"
#include "core/limit.hpp"
#include "core/rules.hpp"

namespace psim {

enum class Family { video, lvds, hd44780, backpack, pcf8576, i2c };

/// One direction of a video timing, in clocks or in lines.
struct Axis {
  int active = 0;
  int front_porch = 0;
  int sync = 0;
  int back_porch = 0;
  bool positive = false;

  int total() const { return active + front_porch + sync + back_porch; }
  bool operator==(const Axis&) const = default;
};

struct VideoMode {
  /// "1024x768@60".
  std::string name;
  double clock_hz = 0;
  Axis h;
  Axis v;
  std::string source;
};

enum class LvdsMapping { bits18, vesa24, jeida24 };

struct VideoSettings {
  std::optional<VideoMode> mode;
  /// A monitor judges sync polarity and blanking; a panel ignores both.
  bool monitor = false;
  /// Figures without a limit must stay what they first were.
  bool steady = false;
  /// Pixels in each clock: 1 or 2.
  int ports = 1;
  /// The depth of a panel's colours; 0 takes whatever is wired.
  int colour_bits = 0;
  bool sample_on_rising = true;
  /// The rate at which to count pixels when there is no clock pin.
  std::optional<double> pixel_clock;
  LvdsMapping mapping = LvdsMapping::bits18;
};

struct CharacterSettings {
  int columns = 0;
  int rows = 0;
  int controllers = 1;
  /// The RAM address of the first cell of each row of a controller. A row with two is split in the middle.
  std::vector<std::vector<int>> row_addresses;
  std::string rom;
  /// The oscillator rate at which the execution times are given, and the extremes that a module may have.
  double nominal_fosc = 0;
  double slowest_fosc = 0;
  double fastest_fosc = 0;
  Time execute_time;
  Time clear_time;
  Time reset_time;
  Time read_delay;
  Time read_hold;
  Time address_update;
  /// Function sets that initialisation by instruction starts with.
  int init_repeats = 0;
  /// The ST7066U's 4-bit flow, which relies on one nibble being lost.
  bool loses_init_nibble = false;
};

struct BusSettings {
  int address = 0;
  Time spike_filter;
  /// The recording was made with no target on the bus, so a byte that the model accepts counts as acknowledged.
  bool unanswered = false;
};

/// One segment of the glass, by the outputs that drive it.
struct Cell {
  int segment = 0;
  int backplane = 0;
};

/// The artwork of a segment display.
struct SegmentMap {
  /// Segments a to g, then the decimal point.
  using Digit = std::array<std::optional<Cell>, 8>;

  std::vector<Digit> digits;
  std::vector<std::pair<std::string, Cell>> symbols;

  bool empty() const { return digits.empty() && symbols.empty(); }
};

struct SegmentSettings {
  int segments = 0;
  int backplanes = 0;
  int subaddress = 0;
  /// Other chips share the address, and acknowledge the data for their subaddresses.
  bool cascaded = false;
  /// The drive that the glass is made for; 0 if any will do.
  int multiplex = 0;
  int bias = 0;
  double nominal_fosc = 0;
  double power_saving_fosc = 0;
  /// Oscillator cycles that storing one byte takes.
  int store_clocks = 0;
  SegmentMap map;
};

/// The colours in which the glass of an LCD is drawn.
struct Glass {
  Colour background = 0;
  Colour off = 0;
  Colour on = 0;
};

/// A setting as its part file gives it, with where it comes from.
struct Provenance {
  std::string value;
  std::string source;
  bool assumed = false;
};

/// A product, with the options of one display applied. Only the settings of its family are used.
struct Part {
  std::string name;
  /// What findings call it: "ACM4004E".
  std::string label;
  std::string summary;
  std::vector<std::string> notes;
  Family family = Family::video;
  std::map<std::string, Limit, std::less<>> limits;
  std::map<std::string, Provenance> provenance;

  std::optional<Time> power_on;
  std::optional<double> fosc;
  std::map<std::string, Time, std::less<>> delays;
  VideoSettings video;
  CharacterSettings character;
  BusSettings bus;
  SegmentSettings segment;
  Glass glass;

  /// The named limit; one that does not exist if the part has none.
  Limit limit(std::string_view key) const {
    const auto found = limits.find(key);
    return found == limits.end() ? Limit{} : found->second;
  }
  Limit limit(Rule rule) const { return limit(limit_key(rule)); }
  bool is_video() const { return family == Family::video || family == Family::lvds; }
  /// Whether a host must give it the pins at every clock edge, and not only when they change.
  bool is_streamed() const { return is_video(); }
  /// Whether it is refreshed in frames, which a run can count.
  bool has_frames() const { return is_video(); }
  /// The frames a second that it is held to, if it is.
  std::optional<double> frame_rate() const {
    if (!video.mode) return std::nullopt;
    return video.mode->clock_hz / video.mode->h.total() / video.mode->v.total();
  }
};

}  // namespace psim
