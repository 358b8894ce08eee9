#include "hd44780/init_monitor.hpp"

#include <fmt/format.h>

#include <utility>

#include "core/text.hpp"
#include "hd44780/rules.hpp"
#include "hd44780/settings.hpp"

namespace psim {

InitMonitor::InitMonitor(const Context& context, std::string name) : context_(context), name_(std::move(name)) {}

void InitMonitor::begin(bool fresh) {
  opening_ = fresh;
  function_set_seen_ = ever_on_ = !fresh;
}

void InitMonitor::wrote(const Strobe& strobe, Byte byte, bool was_eight_bit, const Controller& controller) {
  const Span span = strobe.pulse;
  const bool function_set = !strobe.rs && decode_instruction(byte) == Instruction::function_set;
  const int needed = context_.part().get<CharacterSettings>().init_repeats;
  if (opening_ && function_set && controller.eight_bit()) {
    opening_function_set(span.to);
  } else if (opening_) {
    opening_ = false;
    context_.ledger.exercise(hd44780_rule("init"));
    if (repeats_ + lost_function_sets_ < needed) {
      warn_once(warned_.sequence, span,
                fmt::format("the initialisation starts with {} for 8 bits, not {}, so it relies on the internal reset",
                            counted(repeats_ + lost_function_sets_, "function set"), needed),
                needed > 1 ? "" : "start with function set 3, which works whatever state the controller is in");
    }
  }
  function_set_seen_ = function_set_seen_ || function_set;
  const bool odd_entry_mode = decode_instruction(byte) == Instruction::entry_mode && byte != 0x06;
  if (!strobe.rs && (byte == 0 || odd_entry_mode || !controller.address_is_valid())) ++oddities_;

  // Three function sets for 8 bits are the datasheet's way back into step, as after a reset of the design in mid-byte.
  if (slip_ && !slip_->ended && strobe.rs) slip_->spoiled_data = true;
  if (slip_ && !slip_->ended && function_set && controller.eight_bit()) {
    slip_->ended = span.to;
    if (!slip_->spoiled_data) slip_.reset();
  }

  if (was_eight_bit && !function_set && context_.width("db") == 4) {
    warn_once(warned_.width, span,
              "the controller is in 8-bit mode on four wires, so it takes each nibble as a byte that ends in F",
              "send function set 2 as a single nibble, and keep bit 4 clear in later function sets (0x28, not 0x38)");
  }
  if (std::exchange(switched_, was_eight_bit && !controller.eight_bit()) && !function_set) {
    warn_once(
        warned_.format, span,
        "no whole function set follows the switch to 4 bits, so the lines and the font are whatever DB3 and DB2 were",
        context_.width("db") == 4 ? "send function set 0x28 as two nibbles next"
                                  : "send function set 0x38 to use all eight wires, or 0x28 as two nibbles next");
  }
  // A refused format is forgiven if another function set follows, for then a new initialisation has begun.
  if (refused_format_ && !function_set) {
    warn_once(warned_.format, *refused_format_,
              "a function set tried to change the lines or the font, which only the first may do",
              "choose N and F before any other instruction");
  }
  refused_format_ = controller.format_was_refused() ? std::optional(span) : std::nullopt;

  ever_on_ = ever_on_ || controller.display_on();
  if (strobe.rs && !first_data_) first_data_ = span;
  if (strobe.rs && !controller.two_lines() && !controller.in_cgram() &&
      controller.address() > Controller::kSecondLine && context_.part().get<CharacterSettings>().needs_two_lines()) {
    warn_once(warned_.format, span,
              "data is written to the second line, but the controller is in one-line mode and does not show it",
              "set N in the function set: 0x38, or 0x28 on four wires");
  }
}

void InitMonitor::opening_function_set(Time time) {
  ++repeats_;
  const CharacterSettings& module = context_.part().get<CharacterSettings>();
  if (repeats_ == 2 || repeats_ == 3) {
    const Limit limit = context_.part().limit(repeats_ == 2 ? "init_first_wait" : "init_second_wait");
    const Span span{last_, time};
    context_.ledger.interval(hd44780_rule("init"), limit, span, [&] {
      return Words{fmt::format("{}the {} function set came {} after the one before; {}", name_,
                               repeats_ == 2 ? "second" : "third", format_time(span.length()),
                               context_.needs(limit, span.length().value(), Unit::time)),
                   "during the initialisation", context_.at_least("wait", limit, "here")};
    });
  }
  if (repeats_ == module.init_repeats && polled_early_) {
    warn_once(warned_.sequence, {time, time}, "the busy flag was read before the opening function sets were sent",
              "use fixed waits until then: the flag is not valid, and the bus width is not known");
  }
  last_ = time;
}

void InitMonitor::lost(const Strobe& strobe, bool eight_bit) {
  if (eight_bit && !strobe.rs && !strobe.read && decode_instruction(strobe.data) == Instruction::function_set)
    ++lost_function_sets_;
}

void InitMonitor::out_of_step(Span span, std::string_view evidence) {
  if (slip_ && slip_->ended) report_slip();
  if (!slip_ && !warned_.step) slip_ = Slip{span, std::string(evidence)};
}

void InitMonitor::report_slip() {
  const Slip slip = *std::exchange(slip_, std::nullopt);
  warn_once(warned_.step, slip.span,
            fmt::format("the nibbles are out of step {}: {}",
                        slip.ended ? "until " + format_instant(*slip.ended) + " at the latest" : "from here on",
                        slip.evidence),
            "look before this for an extra, missing or lost nibble; each byte, and each read, takes two strobes, and "
            "after a reset of the design only 3, 3, 3, 2 is sure to find the step");
}

void InitMonitor::finish(const Controller& controller, const Controller& intended) {
  if (slip_) report_slip();
  if (!first_data_) return;
  if (!function_set_seen_ && lost_function_sets_ > 0) {
    warn_once(warned_.format, *first_data_, "data is written, but the function set was lost: it came too early",
              "wait until the controller is ready before sending it");
  } else if (!function_set_seen_) {
    warn_once(warned_.format, *first_data_, "data is written, but no function set was ever sent", "");
  } else if (!ever_on_ && !controller.display_on() && !intended.display_on()) {
    warn_once(warned_.off, *first_data_, "data is written, but the display is never switched on",
              "send display on (0x0C): the initialisation leaves it off");
  }
}

void InitMonitor::warn_once(bool& warned, Span span, const std::string& message, const std::string& remedy) {
  if (std::exchange(warned, true)) return;
  if (!garbling_ && (warned_.width || warned_.step || warned_.format)) garbling_ = {name_ + message, "", remedy};
  context_.ledger.require(hd44780_rule("init"), false, span, [&] { return Words{name_ + message, "", remedy}; });
}

}  // namespace psim
