// A 4-wire SPI master, as the controllers' sheets draw it. It shares nothing with the RTL or the models.
#pragma once

#include "support/drivers.hpp"

namespace psim::test {

/// Sends the highest bit first, for the rising edge. The default timing suits every part, for reads too.
class SpiDriver {
 public:
  /// MOSI changes `data_setup` before each rise; the set-up times must not be longer than `low`.
  struct Timing {
    Ps low = 100ns;
    Ps high = 100ns;
    Ps data_setup = 100ns;
    /// If set, MOSI is inverted this long after each rise, within the high phase.
    std::optional<Ps> data_hold{};
    /// If set, D/C is only right from this long before the eighth rise, or until this long after it.
    std::optional<Ps> dc_setup{};
    std::optional<Ps> dc_hold{};
    /// From the fall of CS to the first rise, from the last rise to the rise of CS, and from there to its fall.
    Ps cs_setup = 200ns;
    Ps cs_hold = 200ns;
    Ps cs_high = 200ns;
  };

  /// `more` connects optional pins. CS and the reset pin start high, and SCK at its idle level.
  explicit SpiDriver(const std::string& part, const std::string& options = "", const Widths& more = {{"cs", 1}},
                     bool idles_high = false);

  /// Lowers CS, if there is one; the next bit does that by itself. Raises it.
  void select();
  void deselect();
  /// One bit. It returns at the rising edge, with what MISO was just before it.
  bool clock(bool mosi);
  /// One byte, which leaves CS low.
  void send(bool dc, int byte);
  /// Clocks in so many bits from MISO.
  std::uint64_t receive(int bits);
  /// One transfer: a byte with D/C low and then some with D/C high; all with D/C low; all with D/C high.
  void command(int code, const std::vector<int>& parameters = {});
  void commands(const std::vector<int>& bytes);
  void data(const std::vector<int>& bytes);
  /// A pulse of the reset pin.
  void reset(Ps width);
  /// Ends the transfer, and waits so that the next one's first rising edge comes `gap` after the last one.
  void next_rise_after(Ps gap);
  Result finish();

  panelsim::Display display;
  Timing timing;

 private:
  void plan(Ps time, const std::string& pin, bool level) { planned_.insert({time, {pin, level}}); }
  /// Makes the changes that are planned up to `time`, and moves there.
  void play_until(Ps time);
  /// When the next bit's rising edge will be.
  Ps next_rise() const;
  void transfer(bool dc, const std::vector<int>& bytes);

  Widths wired_;
  bool idles_high_;
  bool selected_ = false;
  bool first_bit_ = false;
  Ps rose_{};
  Ps deselected_{};
  std::multimap<Ps, std::pair<std::string, bool>> planned_;
};

}  // namespace psim::test
