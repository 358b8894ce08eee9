#pragma once

#include "dcs/glass.hpp"
#include "hd44780/lamp_pin.hpp"

namespace psim::dcs {

/// What is known of a run's traffic at its end, to say why the glass is as it is.
struct History {
  /// The chip's state is known: its initialisation was seen, and nothing has been missed since.
  bool complete = true;
  bool sent_slpout = false;
  bool sent_dispon = false;
  /// The reset pin is low.
  bool held_in_reset = false;
  /// The transfers that came while it was.
  std::int64_t lost = 0;
  std::int64_t pixels = 0;
  /// Pixels were still coming, and had not yet been everywhere in their window.
  bool still_drawing = false;
};

/// Follows whether the glass shows anything, and judges `run.blank`, `run.flicker` and `run.unwritten`.
class GlassWatch {
 public:
  explicit GlassWatch(const Context& context);

  void see(Time time, Levels levels) { lamp_.see(time, levels); }
  /// Whether anything is shown from `time` on. If not, `cause` names what has just made it so.
  void show(Time time, bool visible, std::string_view cause) {
    if (visible != visible_) change(time, cause);
  }
  bool is_visible() const { return visible_; }

  /// `picture` is that of the glass at `end`.
  void finish(const Registers& registers, const Glass& glass, const FrameMemory& memory, const Image& picture,
              const History& history, Time end);
  /// Says why none of its rules is judged.
  void excuse(const std::string& why) const;

 private:
  void change(Time time, std::string_view cause);
  void check_flicker() const;
  void check_blank(const Words& why, bool dark, Time end) const;
  Words why_dark(const Registers& registers, const Glass& glass, const FrameMemory& memory,
                 const History& history) const;

  Context context_;
  LampPin lamp_;
  FlickerMeter flicker_;
  PauseMeter pauses_;
  bool visible_ = false;
  /// When it last went dark, and by what.
  std::optional<Time> darkened_;
  std::string_view darkened_by_;
};

}  // namespace psim::dcs
