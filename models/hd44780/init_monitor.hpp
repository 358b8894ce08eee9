#pragma once

#include "core/device.hpp"
#include "hd44780/transfer.hpp"

namespace psim {

/// Follows one controller's transfers and warns where its initialisation departs from the datasheet's.
class InitMonitor {
 public:
  /// `name` is empty, or tells the controllers of a module apart: "E2: ".
  InitMonitor(const Context& context, std::string name);

  /// `fresh` is false for a controller that was set up before the recording began.
  void begin(bool fresh);
  void status_read() { polled_early_ = polled_early_ || opening_; }
  /// A whole write, with the controller as it was before and is after it.
  void wrote(const Strobe& strobe, Byte byte, bool was_eight_bit, const Controller& controller);
  /// A write that came while the controller was busy.
  void lost(const Strobe& strobe, bool eight_bit);
  /// The nibbles are paired wrongly. It is told at the end, when it is known whether they came back into step.
  void out_of_step(Span span, std::string_view evidence);
  /// A strobe at `time` shows that the nibbles are paired as they are meant.
  void in_step(Time time) {
    if (slip_ && !slip_->ended) slip_->ended = time;
  }
  /// `intended` is the controller as it would be had no write been lost.
  void finish(const Controller& controller, const Controller& intended);

  /// The function sets that have opened the initialisation so far.
  int repeats() const { return repeats_; }
  /// The width, the pairing of nibbles or the format went wrong, so the text cannot be what was meant.
  bool garbled() const { return garbling_.has_value(); }
  /// The first warning of that.
  const std::optional<Words>& garbling() const { return garbling_; }
  /// It warned that the display is never switched on.
  bool left_off() const { return warned_.off; }
  /// The instructions that few drivers would send.
  int oddities() const { return oddities_; }

 private:
  struct Slip {
    Span span;
    std::string evidence;
    std::optional<Time> ended{};
    /// Data was written while it lasted.
    bool spoiled_data = false;
  };

  void opening_function_set(Time time);
  void report_slip();
  void warn_once(bool& warned, Span span, const std::string& message, const std::string& remedy);

  Context context_;
  std::string name_;
  bool opening_ = false;
  int repeats_ = 0;
  Time last_;
  bool polled_early_ = false;
  bool function_set_seen_ = false;
  /// The last write was the switch to four bits.
  bool switched_ = false;
  bool ever_on_ = false;
  std::optional<Span> first_data_;
  std::optional<Span> refused_format_;
  std::optional<Slip> slip_;
  std::optional<Words> garbling_;
  int lost_function_sets_ = 0;
  int oddities_ = 0;

  struct Warned {
    bool sequence = false;
    bool width = false;
    bool step = false;
    bool format = false;
    bool off = false;
  } warned_;
};

}  // namespace psim
