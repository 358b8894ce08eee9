// Keeps the first strobes of a run, so that they can be tried again on fresh controllers with a mistake undone.
#pragma once

#include "hd44780/glass.hpp"
#include "hd44780/port.hpp"

namespace psim {

/// A strobe, and the controller that it went to.
struct PortStrobe : Strobe {
  int port = 0;
};

using PortStrobes = std::vector<PortStrobe>;

/// The strobes since power-on, up to a bound, with long runs of equal polls cut short.
class StrobeRecord {
 public:
  static constexpr std::size_t kMostStrobes = 8192;

  explicit StrobeRecord(std::optional<Time> power_on = {}) : power_on_(power_on) {}

  void add(int port, const Strobe& strobe);
  /// Takes no more, as after a gap in a recording.
  void close() { whole_ = false; }

  const PortStrobes& strobes() const { return strobes_; }
  /// Whether it reaches the end of the run.
  bool is_whole() const { return whole_; }
  std::optional<Time> power_on() const { return power_on_; }

 private:
  std::optional<Time> power_on_;
  PortStrobes strobes_;
  std::array<bool, 2> polled_{};
  bool whole_ = true;
};

/// How near a module is to being right.
struct Appraisal {
  /// The bench expects some text, and all of it is there; and the cells that differ from it.
  bool as_expected = false;
  int wrong_cells = 0;
  bool blank = true;
  /// The writes start with a function set for 8 bits.
  bool opened = false;
  /// The width, the pairing of nibbles or the format went wrong.
  bool garbled = false;
  /// The instructions and modes that few drivers would use.
  int oddities = 0;
  /// It is set up in the usual way, and shows several different characters of plain text.
  bool readable = false;
  /// The rules that are broken.
  std::vector<Rule> broken;

  bool breaks(Rule rule) const { return std::find(broken.begin(), broken.end(), rule) != broken.end(); }
};

/// Appraises ports that have finished. The context has the glass, the expectation and their ledger.
Appraisal appraisal_of(const Context& context, const Font& font, const std::vector<const Port*>& ports);

/// A set-up with a ledger of its own, so that what happens in it leaves no trace in the run.
class Rehearsal {
 public:
  Rehearsal(Setup setup, const std::vector<RuleTable>& rules)
      : setup_(std::move(setup)), ledger_(rules, {}, setup_.sample_period, nobody_) {}
  Rehearsal(const Rehearsal&) = delete;
  Rehearsal& operator=(const Rehearsal&) = delete;

  Context context() { return {setup_, ledger_, nobody_}; }

 private:
  Setup setup_;
  Observer nobody_;
  Ledger ledger_;
};

/// Gives `strobes`, which were made from those of `record`, to fresh controllers. If the record is not whole, the
/// expected text counts whenever it is there.
Appraisal replay(const Setup& setup, const Font& font, const StrobeRecord& record, const PortStrobes& strobes);

}  // namespace psim
