#pragma once

#include <span>
#include <stdexcept>
#include <string_view>

#include "core/units.hpp"

namespace psim {

enum class Severity { fail, warn };

/// Which side of a limit a bare figure sets.
enum class Bound { least, most };

/// One row of a rule table. `explain` and docs/rules.md print these.
struct RuleInfo {
  std::string_view name;
  Severity severity;
  Unit unit;
  std::string_view meaning;
  /// Where the limit comes from.
  std::string_view source;
  std::string_view fix;
  /// The key of its limit in part files, if they may give one.
  std::string_view limit_key{};
  Bound bound = Bound::least;
};

/// Rules that belong together, in the order in which reports list them. It must last as long as the program.
using RuleTable = std::span<const RuleInfo>;

/// A row of a rule table.
struct Rule {
  const RuleInfo* table = nullptr;
  std::size_t row = 0;

  bool operator==(const Rule&) const = default;

  /// The rules that are no one family's.
  static const Rule power_sequence;
  static const Rule expect_image;
  static const Rule run_no_activity;
  static const Rule run_unknown_value;
  static const Rule run_blank;
  static const Rule run_flicker;
  static const Rule run_unwritten;
  static const Rule bus_timeout;
  static const Rule bus_protocol;
  static const Rule bus_early_response;
  static const Rule bus_read;
};

constexpr const RuleInfo& info(Rule rule) { return rule.table[rule.row]; }

/// The rule of `table` that has this name after its dot. A name that is not there does not compile.
consteval Rule rule_in(RuleTable table, std::string_view name) {
  for (std::size_t row = 0; row < table.size(); ++row) {
    if (table[row].name.substr(table[row].name.find('.') + 1) == name) return {table.data(), row};
  }
  throw std::logic_error("the table has no such rule");
}

// clang-format off
inline constexpr RuleInfo kPowerRules[] = {
    {"power.sequence", Severity::fail, Unit::time,
     "The order is supply, signals, lamp, and the reverse for power-off. No signal enters an unpowered module.",
     "LF1548 section 5.6 and JHB7019A section 13.1 forbid signals without a supply. The sheets' sequence charts are "
     "lost: the order is that of other panels, and the intervals are options.",
     "Hold every signal low until the supply is up, and switch the lamp on last and off first."},
};

inline constexpr RuleInfo kImageRules[] = {
    {"expect.image", Severity::fail, Unit::pixels,
     "The last whole frame equals the expected picture, at the depth of the pins. With expect.every_frame, all do. "
     "With expect.at, the picture at each of its times does.",
     "The bench file.",
     "Look at the difference picture in report.html."},
};

inline constexpr RuleInfo kRunRules[] = {
    {"run.no-activity", Severity::fail, Unit::none,
     "A display or a memory saw no traffic, or a display fewer whole frames than the bench asks for. It cannot be waived.",
     "A check that saw nothing has not passed.",
     "Check the reset's polarity, inputs that start the design, the pins, and the length of the run."},
    {"run.unknown-value", Severity::fail, Unit::none,
     "A pin was X or Z when the display sampled it. Unknown values before the design starts do not count.",
     "A real pin would have had an arbitrary level.",
     "Check that something drives the pin: connect it, enable its output, or reset its register."},
    {"run.blank", Severity::warn, Unit::none,
     "Nothing is visible at the end of the run, and no expectation says that this is meant. The finding gives the cause.",
     "A display that shows nothing is seldom what a design is for.",
     "Mend the cause, or expect a blank display in the bench."},
    {"run.flicker", Severity::warn, Unit::none,
     "What is shown keeps vanishing and returning, faster than anyone would mean it to blink.",
     "No datasheet has a figure. The option flicker_period, 100 ms, is an assumption: blinking that is meant is slower.",
     "Write over what is shown without blanking it first."},
    {"run.unwritten", Severity::warn, Unit::none,
     "Memory that reset does not clear is on show, and was never written.",
     "The controllers' sheets give no content for that memory after power-on.",
     "Write all the memory that is shown before switching the display on."},
};

inline constexpr RuleInfo kBusRules[] = {
    {"bus.timeout", Severity::fail, Unit::none,
     "A slave answers each transfer in time, each poll gets its value, and all steps are played before the run ends.",
     "No protocol limits a wait. A bus's timeout, 100 ms, is an assumption; a poll has that of the run.",
     "Check the slave's clock and reset, and that it answers at every address."},
    {"bus.protocol", Severity::fail, Unit::none,
     "The design keeps to the handshakes and the bursts of its bus, and answers no step with an error.",
     "Wishbone B4, chapters 3 and 4; AMBA APB, Arm IHI 0024, chapter 3; AMBA AXI, Arm IHI 0022, chapter A3.",
     "Mend the handshake that the finding names."},
    {"bus.early-response", Severity::warn, Unit::none,
     "An AXI slave does not raise its response's VALID in the very clock in which it takes the request.",
     "AMBA AXI, Arm IHI 0022, section A3.3.1. It only warns, since widely used slaves do so and most masters cope.",
     "Raise VALID a clock after READY; some interconnects hang otherwise."},
    {"bus.read", Severity::fail, Unit::none,
     "A read gives the value that its step expects, in the bits of its mask.",
     "The bench file.",
     "Check the register's address, and which of its bits can be written and read."},
};
// clang-format on

inline constexpr Rule Rule::power_sequence = rule_in(kPowerRules, "sequence");
inline constexpr Rule Rule::expect_image = rule_in(kImageRules, "image");
inline constexpr Rule Rule::run_no_activity = rule_in(kRunRules, "no-activity");
inline constexpr Rule Rule::run_unknown_value = rule_in(kRunRules, "unknown-value");
inline constexpr Rule Rule::run_blank = rule_in(kRunRules, "blank");
inline constexpr Rule Rule::run_flicker = rule_in(kRunRules, "flicker");
inline constexpr Rule Rule::run_unwritten = rule_in(kRunRules, "unwritten");
inline constexpr Rule Rule::bus_timeout = rule_in(kBusRules, "timeout");
inline constexpr Rule Rule::bus_protocol = rule_in(kBusRules, "protocol");
inline constexpr Rule Rule::bus_early_response = rule_in(kBusRules, "early-response");
inline constexpr Rule Rule::bus_read = rule_in(kBusRules, "read");

}  // namespace psim
