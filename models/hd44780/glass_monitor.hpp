#pragma once

#include "core/device.hpp"
#include "core/flicker.hpp"
#include "hd44780/glass.hpp"
#include "hd44780/transfer.hpp"

namespace psim {

/// Follows the glass of a character module write by write, and keeps what is needed to say where text has gone.
class GlassMonitor {
 public:
  /// A write, and when it was complete.
  struct Event {
    Transfer transfer;
    Time time;
  };

  /// What has happened to one controller's part of the glass since power-on.
  struct History {
    /// The write that last left it with no character.
    std::optional<Event> darkened;
    /// The write that last switched the display off.
    std::optional<Event> switched_off;
    std::int64_t characters = 0;
    Time last_character;
    std::optional<Time> last_write;
    std::int64_t user_rows = 0;
    /// The characters that went to an address that does not exist.
    std::int64_t dropped = 0;
    /// A CGRAM address that was set and is not the first row of a character.
    std::optional<int> odd_user_address;
    /// Bit n is set if user-defined code n has stood on the glass for long enough to be seen.
    unsigned user_codes_seen = 0;
    /// Until when another shift of the display is due, if it is being scrolled.
    Time scrolls_until;
  };

  /// An expected row that was right, and the write that ended that.
  struct Spoiling {
    Event event;
    /// The display was on then.
    bool shown = false;
  };

  /// A stretch of flicker, and the write that last blanked the glass in it.
  struct Flicker {
    FlickerMeter::Flicker stretch;
    Transfer blanker;
    /// Function sets came with it.
    bool initialised = false;
  };

  GlassMonitor(const Context& context, const Font& font);

  /// The controllers after power-up, or none after power-down. They must stay where they are.
  void watch(std::vector<const Controller*> controllers);
  /// A write that a controller has just carried out.
  void wrote(int controller, const Transfer& transfer, Time time);

  const CharacterGlass& glass() const { return *glass_; }
  const TextRows& expected() const { return expected_; }
  /// The last write that may have changed what the glass shows.
  Time changed() const { return changed_; }
  const History& history(int controller) const { return halves_[controller].history; }
  const std::optional<Spoiling>& spoiling(int row) const { return rows_[row].spoiling; }
  const std::optional<Flicker>& flicker() const { return flicker_; }
  /// Whether the glass is blank at `end` only as it has been before, between two showings.
  bool in_pause(Time end) const { return pauses_.is_pause(end); }
  /// Whether writes were still coming at their usual pace at `end`.
  bool still_writing(Time end) const { return end - last_write_ <= pace_ * 2; }

 private:
  struct Half {
    FlickerMeter meter;
    History history{};
    std::uint32_t revision = 0;
    Time changed{};
    bool on = false;
    bool inked = false;
    bool has_user_codes = false;
    unsigned user_codes = 0;
    std::optional<Time> shifted{};
    /// A function set has come since the last character.
    bool initialising = false;
    /// The last blanking that the meter was told of.
    Flicker blanking{};
  };

  struct Row {
    bool right = false;
    /// An instruction has come since it became right, so it was not merely on its way to a longer text.
    bool settled = false;
    std::optional<Spoiling> spoiling;
  };

  void count(Half& half, const Controller& controller, const Event& event);
  void follow_ink(int index, const Event& event);
  void follow_rows(int index, const Event& event);

  const Part& part_;
  const CharacterSettings& module_;
  const Font& font_;
  TextRows expected_;
  std::vector<const Controller*> controllers_;
  std::optional<CharacterGlass> glass_;
  std::vector<Half> halves_;
  std::vector<Row> rows_;
  PauseMeter pauses_;
  std::optional<Flicker> flicker_;
  Time last_write_;
  Time changed_;
  /// The interval between the last two writes.
  Time pace_;
};

}  // namespace psim
