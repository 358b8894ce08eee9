#pragma once

#include <memory>

#include "dcs/command_checks.hpp"
#include "dcs/glass_watch.hpp"
#include "dcs/sketch.hpp"
#include "dcs/waits.hpp"
#include "dcs/window_checks.hpp"

namespace psim::dcs {

/// An ST7789 or an ILI9341 behind its bus: it obeys commands, stores pixels and answers reads.
class Controller {
 public:
  explicit Controller(const Context& context);

  /// The supply came up; at `time`, if that is known.
  void power_up(std::optional<Time> time);
  void power_down(Time time);
  /// A recording resumes after a gap.
  void lose_track();
  /// The reset pin has been low for long enough to act, and has risen again after `pulse`.
  void enter_reset(Time time);
  void leave_reset(Span pulse);
  bool is_in_reset() const { return history_.held_in_reset; }
  /// Every change of the pins.
  void see(Time time, Levels levels) { watch_.see(time, levels); }

  void write(Span span, std::uint32_t value, bool is_data) {
    last_activity_ = span.to;
    if (is_data && takes_pixels_) return write_pixel_data(span.to, value);
    write_other(span, value, is_data);
  }
  /// Whether data is pixels now, and so uses more of a wide bus than its low byte.
  bool takes_pixels() const { return takes_pixels_; }
  const Packing& packing() const { return unpacker_.packing(); }

  /// Whether the last command reads the frame memory.
  bool gives_pixels() const { return is(CommandKind::read_pixels); }
  /// On SPI, the clocks between the last command and its answer; nothing if it has none.
  std::optional<int> dummy_clocks() const;
  /// The next transfer of the answer; nothing when there is no more.
  std::optional<std::uint32_t> read(Span span);

  /// What the glass shows, and when that may last have changed.
  Still still() const { return still_of(Glass(module_, registers_).picture(memory_), significant_); }
  Time changed() const { return changed_; }

  /// When a run that was given no time has shown enough.
  Time wanted_end() const;
  void finish(Time end, Outcome& outcome);

 private:
  bool is(CommandKind kind) const { return exchange_.command != nullptr && exchange_.command->kind == kind; }
  void write_other(Span span, std::uint32_t value, bool is_data);
  void write_pixel_data(Time time, std::uint32_t value);
  void begin_command(Span span, const Command& command);
  void take_parameter(Span span, std::uint8_t value);
  void begin_pixels(Span span, bool restarts);
  void begin_answer(Time time);
  /// Judges and logs the exchange. With `cut_off` it is not the design that ends it.
  void end_exchange(bool cut_off);
  void end_burst(bool cut_off);
  void look(Time time, std::string_view cause);
  void measure(const Glass& glass, Outcome& outcome) const;
  void note_colours(const Glass& glass) const;

  Context context_;
  const ModuleSettings& module_;
  /// The lines of the parallel bus; 8 for SPI.
  int width_;
  bool is_serial_;
  Registers registers_;
  FrameMemory memory_;
  /// Only kept for a display that has a picture to expect.
  std::unique_ptr<Sketches> sketches_;
  Waits waits_;
  CommandChecks commands_;
  WindowChecks windows_;
  GlassWatch watch_;
  CommandLog log_;

  Exchange exchange_;
  bool logged_ = false;
  bool takes_pixels_ = false;
  std::optional<Burst> burst_;
  Unpacker unpacker_;
  AddressCounter counter_;
  Packer packer_;
  /// What is left of a register's answer, the next byte last.
  std::vector<std::uint8_t> answer_;
  bool dummy_due_ = false;
  /// Whether the memory is on show, and as a negative.
  bool shows_memory_ = false;
  bool negative_ = false;

  History history_;
  /// Neither power-on, a reset nor a command that sets the chip up has been seen.
  bool may_be_running_ = false;
  /// It is unknown which command is in force.
  bool adrift_ = false;
  /// The bits of a colour that all the pixels so far could set.
  Colour significant_ = kWhite;
  Time last_activity_;
  Time changed_;
  /// When so much had been sent that more would show nothing new.
  Time seen_enough_ = Time::never();
  std::int64_t other_transfers_ = 0;
};

}  // namespace psim::dcs
