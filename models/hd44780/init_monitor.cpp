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
    if (repeats_ < needed) {
      warn_once(warned_.sequence, span,
                fmt::format("the initialisation starts with {} for 8 bits, not {}, so it relies on the internal reset",
                            counted(repeats_, "function set"), needed),
                needed > 1 ? "" : "start with function set 3, which works whatever state the controller is in");
    }
  }
  function_set_seen_ = function_set_seen_ || function_set;

  if (was_eight_bit && !function_set && context_.width("db") == 4) {
    warn_once(warned_.width, span,
              "the controller is in 8-bit mode on four wires, so it takes each nibble as a byte that ends in F",
              "send function set 2 as a single nibble, and keep bit 4 clear in later function sets (0x28, not 0x38)");
  }
  if (std::exchange(switched_, was_eight_bit && !controller.eight_bit()) && !function_set) {
    warn_once(
        warned_.format, span,
        "no whole function set follows the switch to 4 bits, so the lines and the font are whatever DB3 and DB2 were",
        "send function set 0x28 as two nibbles next");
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
  const auto& rows = context_.part().get<CharacterSettings>().row_addresses;
  const bool glass_has_two_lines =
      std::any_of(rows.begin(), rows.end(), [](const auto& row) { return row.back() >= Controller::kSecondLine; });
  if (strobe.rs && glass_has_two_lines && !controller.two_lines() && !controller.in_cgram() &&
      controller.address() > Controller::kSecondLine) {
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

void InitMonitor::out_of_step(Span span, std::string_view evidence) {
  warn_once(warned_.step, span, fmt::format("the nibbles are out of step from here on: {}", evidence),
            "look before this for an extra, missing or lost nibble; each byte, and each read, takes two strobes");
}

void InitMonitor::finish(const Controller& controller) {
  if (!first_data_) return;
  if (!function_set_seen_) {
    warn_once(warned_.format, *first_data_, "data is written, but no function set was ever sent", "");
  } else if (!ever_on_ && !controller.display_on()) {
    warn_once(warned_.off, *first_data_, "data is written, but the display is never switched on",
              "send display on (0x0C): the initialisation leaves it off");
  }
}

void InitMonitor::warn_once(bool& warned, Span span, const std::string& message, const std::string& remedy) {
  if (std::exchange(warned, true)) return;
  context_.ledger.require(hd44780_rule("init"), false, span, [&] { return Words{name_ + message, "", remedy}; });
}

}  // namespace psim
