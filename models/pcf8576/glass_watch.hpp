#pragma once

#include "core/device.hpp"
#include "core/flicker.hpp"
#include "hd44780/lamp_pin.hpp"
#include "pcf8576/chip.hpp"

namespace psim {

/// Follows whether a segment display shows anything, and judges `run.blank`, `run.flicker` and `run.unwritten`.
class SegmentWatch {
 public:
  explicit SegmentWatch(const Context& context);

  void see(Time time, Levels levels) { lamp_.see(time, levels); }
  /// The chip as a command, or the data of a whole transfer, left it at `time`.
  void look(const Pcf8576& chip, Time time);
  /// `moot` says why the glass tells nothing of the design, if so; `from_power_on`, that all that the chip got is
  /// known.
  void finish(const Pcf8576& chip, Time end, const std::string& moot, bool from_power_on);
  /// Why nothing is lit.
  Words why_dark(const Pcf8576& chip) const;

 private:
  /// The segment outputs of the glass on which any of `cells` is on show in either half of a blink.
  std::vector<int> on_show(const Pcf8576& chip, const Pcf8576::Cells& cells) const;
  void check_blank(const Pcf8576& chip, Time end, bool from_power_on) const;
  void check_unwritten(const Pcf8576& chip, Time end, bool from_power_on) const;

  Context context_;
  LampPin lamp_;
  FlickerMeter flicker_;
  PauseMeter pauses_;
  bool visible_ = false;
  /// When it last went dark, and whether it was disabled then.
  std::optional<Time> darkened_;
  bool disabled_ = false;
};

}  // namespace psim
