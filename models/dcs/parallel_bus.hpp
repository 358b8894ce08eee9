#pragma once

#include "dcs/controller.hpp"
#include "dcs/parallel_timing.hpp"

namespace psim::dcs {

/// wr, rd and db. The bus shares dc, cs and rst with SPI.
std::vector<Pin> parallel_pins();

/// Decodes the 8080 bus, judges its timing, and answers reads. Its owner passes on the like-named calls of a BusDevice.
class ParallelBus {
 public:
  /// `controller` must outlive it.
  ParallelBus(const Context& context, Controller& controller);

  void begin(Time time, Levels levels, bool after_gap);
  void change(Time time, Levels before, Levels after);
  Time next_wake() const { return drive_due_; }
  void advance(Time time);
  Drive drive() const { return drive_; }
  /// Names the causes, and adds the measured value "transfers".
  void finish(Outcome& outcome) const;
  std::string missing() const { return transfers_ == 0 ? "no write" : ""; }

 private:
  /// WR or RD.
  struct Strobe {
    Word pin = 0;
    /// Its level when that was last known.
    bool high = false;
    /// When it fell, if it is low and that was seen.
    std::optional<Time> fell{};
    /// The chip has been selected since, and when that ended.
    bool selected = false;
    std::optional<Time> deselected{};
  };

  void strobe_rose(Strobe& strobe, Time time, Levels before);
  void strobe_fell(Strobe& strobe, Time time);
  void judge_strobe(Span pulse, Access access);
  void write(Span pulse, Levels levels);
  void begin_read(Time time);
  void release(Time time);
  void lines_changed(Time time, Word changed, Levels after);
  void cs_changed(Time time, bool selects);

  Context context_;
  Controller& controller_;
  ParallelTiming timing_;
  Word db_;
  Strobe wr_;
  Strobe rd_;
  bool selected_ = false;
  Time began_;

  /// The last strobe that was the chip's.
  std::optional<Span> last_;
  Access last_access_ = Access::write;
  /// When the lines last changed: DB7 to DB0, and the others.
  std::array<std::optional<Time>, 2> data_changed_;
  std::optional<Time> dc_changed_;
  std::optional<Time> cs_fell_;
  std::optional<Time> cs_rose_;
  /// What has not changed since the last strobe sampled it.
  Word held_ = 0;
  /// When the last read ended, until the design drives DB again; and since when it has driven it, if it does.
  std::optional<Time> read_ended_;
  std::optional<Time> driven_since_;
  /// When the design began to drive DB, if it did so during the read that is under way.
  std::optional<Time> contested_;

  /// The kind of the read that is being answered.
  std::optional<Access> reading_;
  Drive drive_;
  Drive next_drive_;
  Time drive_due_ = Time::never();
  std::int64_t transfers_ = 0;
  std::int64_t unselected_ = 0;
};

}  // namespace psim::dcs
