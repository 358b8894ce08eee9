#include "hd44780/bus_timing.hpp"

#include <fmt/format.h>

#include <utility>

#include "hd44780/pins.hpp"
#include "hd44780/rules.hpp"

namespace psim {
namespace {

constexpr Word kRsPin = bit(hd44780_pins::kRs);
constexpr Word kRwPin = bit(hd44780_pins::kRw);
constexpr Word kHalves[] = {0x0F, 0xF0};

}  // namespace

BusTiming::BusTiming(const Context& context, const Font& font, int index, std::string name)
    : context_(context),
      font_(font),
      e_pin_(bit(hd44780_pins::kE + index)),
      name_(std::move(name)),
      width_(context.width("db")),
      cycle_(context.declare(hd44780_rule("e-cycle"))),
      write_width_(context.declare(hd44780_rule("e-width"))),
      read_width_(context.part().limit("e_width_read").exists() ? context.part().limit("e_width_read") : write_width_),
      address_setup_(context.declare(hd44780_rule("address-setup"))),
      address_hold_(context.declare(hd44780_rule("address-hold"))),
      data_setup_(context.declare(hd44780_rule("data-setup"))),
      data_hold_(context.declare(hd44780_rule("data-hold"))) {}

void BusTiming::begin(Time time, Levels levels) {
  began_ = time;
  e_ = (levels.unknown & e_pin_) != 0 ? std::nullopt : std::optional((levels.value & e_pin_) != 0);
  rose_ = rose_before_ = reading_since_ = std::nullopt;
  address_changed_ = address_changed_in_pulse_ = std::nullopt;
  data_changed_ = {};
  address_held_ = false;
  data_held_ = 0;
}

std::string_view BusTiming::address_name(Word changed) {
  if ((changed & kRwPin) == 0) return "RS";
  return (changed & kRsPin) == 0 ? "R/W" : "RS and R/W";
}

// Within one instant, E falls first and rises last: so a change at either edge is a hold or set-up time of 0.
void BusTiming::change(Time time, Levels before, Levels after, Port& port) {
  const Word changed = before.differs_from(after);
  const std::optional<bool> was = e_;
  if ((after.unknown & e_pin_) == 0) {
    e_ = (after.value & e_pin_) != 0;
  } else if ((changed & e_pin_) != 0 && (rose_ || rose_before_)) {
    context_.require_known(time, after, e_pin_, "after the design had started");
  }
  if (rose_ && e_ == false) fell(time, before, port);

  if (const Word address = changed & (kRsPin | kRwPin); address != 0) {
    if (std::exchange(address_held_, false)) {
      check(hd44780_rule("address-hold"), address_hold_, {fell_, time}, address_name(address), "after {} fell",
            "keep RS and R/W for", "after lowering {}");
    }
    (rose_ ? address_changed_in_pulse_ : address_changed_) = {time, address};
  }
  if ((changed & data_held_) != 0) {
    data_held_ = 0;
    check(hd44780_rule("data-hold"), data_hold_, {fell_, time}, "DB", "after {} fell", "keep the data for",
          "after lowering {}");
  }
  for (std::size_t half = 0; half < 2; ++half) {
    if ((changed & kHalves[half]) != 0) data_changed_[half] = time;
  }

  if (was == false && e_ == true) rose_ = time;
  if (!rose_ || (after.value & kRwPin) == 0) {
    reading_since_.reset();
  } else if (!reading_since_) {
    reading_since_ = time;
  }
}

void BusTiming::fell(Time time, Levels before, Port& port) {
  const Span pulse{*std::exchange(rose_, std::nullopt), time};
  Strobe strobe{pulse, (before.value & kRsPin) != 0, (before.value & kRwPin) != 0};
  strobe.data = static_cast<Byte>(width_ == 4 ? before.value << 4U | 0x0FU : before.value);
  // The opening function sets, like every transfer in 4-bit mode, leave DB3 to DB0 unused.
  const bool opening =
      !strobe.rs && !strobe.read && (strobe.nibble() == 2 || strobe.nibble() == 3) && (before.unknown & 0x0FU) == 0x0F;
  const Word sampled = width_ == 4 ? kHalves[0] : port.four_bit() || opening ? kHalves[1] : kHalves[0] | kHalves[1];
  // What is on the bus while the design drives it is not the module's answer.
  const bool contested = strobe.read && (before.high() & bit(hd44780_pins::kDbDriven)) != 0;
  strobe.data_known = (before.unknown & sampled) == 0 && !contested;
  transfer_ = port.preview(strobe);
  fell_ = time;
  context_.require_known(time, before, kRsPin | kRwPin | (strobe.read ? 0 : sampled), "when E fell");

  if (rose_before_)
    check(hd44780_rule("e-cycle"), cycle_, {*rose_before_, pulse.from}, "", "{} rose again after", "leave",
          "from one rise of {} to the next");
  rose_before_ = pulse.from;
  check(hd44780_rule("e-width"), strobe.read ? read_width_ : write_width_, pulse, "", "{} was high for",
        "hold E high for", "");
  address_held_ = true;
  check_address_setup(pulse);
  if (!strobe.read) {
    std::optional<Time> changed;
    for (std::size_t half = 0; half < 2; ++half) {
      if ((sampled & kHalves[half]) != 0) changed = std::max(changed, data_changed_[half]);
    }
    if (changed || data_setup_.margin((time - began_).value()) >= 0) {
      check(hd44780_rule("data-setup"), data_setup_, {changed.value_or(began_), time}, "DB", "before {} fell",
            "set the data", "before lowering {}");
    }
  }
  data_held_ = strobe.read ? 0 : sampled;
  port.take(strobe);
}

// A change inside the pulse is charged to the nearer edge, as a negative time.
void BusTiming::check_address_setup(Span pulse) {
  std::optional<std::pair<Time, Word>> change = address_changed_;
  if (const auto inside = std::exchange(address_changed_in_pulse_, std::nullopt)) {
    address_changed_ = inside;
    if (inside->first - pulse.from <= pulse.to - inside->first) {
      change = inside;
    } else {
      address_held_ = false;
      check(hd44780_rule("address-hold"), address_hold_, {pulse.to, inside->first}, address_name(inside->second),
            "after {} fell", "keep RS and R/W for", "after lowering {}");
    }
  }
  if (!change && address_setup_.margin((pulse.from - began_).value()) < 0) return;
  const auto [time, pins] = change.value_or(std::pair(began_, kRsPin));
  check(hd44780_rule("address-setup"), address_setup_, {time, pulse.from}, address_name(pins), "before {} rose",
        (pins & kRwPin) != 0 ? "set RS and R/W" : "set RS", "before raising {}");
}

void BusTiming::check(Rule rule, const Limit& limit, Span span, std::string_view subject, std::string_view relation,
                      std::string_view verb, std::string_view rest) {
  context_.ledger.measure(rule, limit, span.length().value(), context_.setup.sample_period.value(), span, [&] {
    const Time length = span.length();
    const std::string edge = fmt::format(fmt::runtime(relation), name_);
    std::string what = fmt::format("{} changed {} {}", subject, format_time(length), edge);
    if (subject.empty()) what = fmt::format("{} {}", edge, format_time(length));
    if (length < Time{}) {
      const bool early = rule == hd44780_rule("address-hold");
      what = fmt::format("{} changed {} {} {} {}, while it was high", subject, format_time(Time{} - length),
                         early ? "before" : "after", name_, early ? "fell" : "rose");
    }
    Limit wait = limit;
    wait.min = std::max(limit.min, 1.0);
    return Words{
        fmt::format("{}; {}", what, context_.needs(limit, length.value(), Unit::time)), transfer_.context(font_),
        context_.at_least(verb, context_.setup.design_clock ? wait : limit, fmt::format(fmt::runtime(rest), name_))};
  });
}

}  // namespace psim
