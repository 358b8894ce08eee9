#include "core/device.hpp"

#include <fmt/format.h>

#include "core/pinout.hpp"
#include "core/text.hpp"

namespace psim {

Limit Context::declare(Rule rule) const {
  Limit limit = part().limit(rule);
  ledger.declare(rule, limit);
  return limit;
}

std::string Context::needs(const Limit& limit, double value, Unit unit) const {
  std::string figure = "needs " + limit.text(unit);
  if (limit.min != limit.max) {
    const char* at_least = unit == Unit::time ? "needs " : "needs at least ";
    figure = value < limit.min ? at_least + format_value(limit.min, unit) : "allows " + format_value(limit.max, unit);
    if (limit.tolerance > 0) figure += fmt::format(" {} {:g} %", value < limit.min ? "-" : "+", 100 * limit.tolerance);
  }
  std::string remark = limit.symbol;
  if (limit.assumed) remark += remark.empty() ? "assumed" : ", assumed";
  return fmt::format("{} {}{}", part().label, figure, remark.empty() ? "" : " (" + remark + ")");
}

std::string Context::at_least(std::string_view verb, const Limit& limit, std::string_view rest) const {
  const std::string tail = rest.empty() ? "" : " " + std::string(rest);
  if (!setup.design_clock) return fmt::format("{} at least {}{}", verb, format_value(limit.min, Unit::time), tail);
  const double clocks = std::ceil(limit.min * *setup.design_clock / kPicosecondsPerSecond - 1e-9);
  return fmt::format("at {}, {} at least {}{}", format_hertz(*setup.design_clock), verb,
                     format_value(clocks, Unit::clocks), tail);
}

void Context::note_unknown_power_on() const {
  ledger.note("the time of power-on is unknown, so the wait after it is not judged; set power_on if you know it");
}

void Context::require_known(Time time, Levels levels, Word mask, std::string_view when) const {
  const Word unknown = levels.unknown & mask;
  ledger.require(Rule::run_unknown_value, unknown == 0, {time, time}, [&] {
    return Words{fmt::format("{} was {} {}", join(pin_names(part(), setup.wiring, unknown)),
                             (levels.x() & mask) != 0 ? "X" : "Z", when)};
  });
}

}  // namespace psim
