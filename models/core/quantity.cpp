#include "core/quantity.hpp"

#include <fmt/format.h>

#include <cctype>
#include <span>

#include "core/error.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

struct UnitScale {
  std::string_view name;
  int exponent;
};

/// In picoseconds. There are two micro signs in Unicode.
constexpr UnitScale kTimeUnits[] = {{"s", 12}, {"ms", 9},  {"us", 6}, {"ns", 3},
                                    {"ps", 0}, {"fs", -3}, {"µs", 6}, {"μs", 6}};
constexpr UnitScale kRateUnits[] = {{"Hz", 0}, {"kHz", 3}, {"MHz", 6}, {"GHz", 9}};
constexpr UnitScale kPercentUnits[] = {{"%", 0}};

constexpr Wide power_of_ten(int exponent) { return exponent == 0 ? 1 : 10 * power_of_ten(exponent - 1); }

Ratio parse_quantity(std::string_view given, std::span<const UnitScale> units, std::string_view example) {
  constexpr int kMostDigits = 18;
  // Word processors put a no-break space between a number and its unit.
  const std::string plain = replace_all(replace_all(std::string(given), "\u00A0", " "), "\u202F", " ");
  std::string_view text = trim(plain);
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  Wide digits = 0;
  int count = 0;
  int decimals = 0;
  bool after_point = false;
  for (; !text.empty(); text.remove_prefix(1)) {
    if (std::isdigit(static_cast<unsigned char>(text[0])) != 0) {
      if (++count > kMostDigits) throw Error(fmt::format("'{}' has more than {} digits", given, kMostDigits));
      digits = 10 * digits + (text[0] - '0');
      decimals += after_point ? 1 : 0;
    } else if (text[0] == '.' && !after_point) {
      after_point = true;
    } else if (text[0] != '_') {
      break;
    }
  }
  text = trim(text);
  if (count == 0) throw Error(fmt::format("'{}' is not a number with a unit, such as \"{}\"", given, example));
  if (text.starts_with(',')) throw Error(fmt::format("'{}' has a comma; write the decimal point as '.'", given));
  if (text.empty()) throw Error(fmt::format("'{}' needs a unit, as in \"{}\"", given, example));
  std::vector<std::string> names;
  for (const UnitScale& unit : units) {
    names.emplace_back(unit.name);
    if (unit.name != text) continue;
    const int exponent = unit.exponent - decimals;
    return {(negative ? -digits : digits) * power_of_ten(std::max(exponent, 0)), power_of_ten(std::max(-exponent, 0))};
  }
  throw Error(fmt::format("unknown unit '{}' in '{}'{}", text, given, did_you_mean(text, names)));
}

}  // namespace

Wide common_factor(Wide a, Wide b) { return b == 0 ? (a < 0 ? -a : a) : common_factor(b, a % b); }

Ratio::Ratio(Wide top, Wide bottom) {
  const Wide factor = common_factor(top, bottom) * (bottom < 0 ? -1 : 1);
  numerator = top / factor;
  denominator = bottom / factor;
}

Ratio Ratio::operator+(Ratio other) const {
  const Wide shared = common_factor(denominator, other.denominator);
  return {numerator * (other.denominator / shared) + other.numerator * (denominator / shared),
          denominator / shared * other.denominator};
}

Ratio Ratio::operator*(Ratio other) const {
  const Ratio a(numerator, other.denominator);
  const Ratio b(other.numerator, denominator);
  return {a.numerator * b.numerator, a.denominator * b.denominator};
}

Ratio parse_exact_time(std::string_view text) { return parse_quantity(text, kTimeUnits, "40us"); }

Time parse_time(std::string_view text) {
  constexpr double kLongest = 1e18;
  const Ratio picoseconds = parse_exact_time(text);
  if (std::abs(picoseconds.value()) > kLongest)
    throw Error(fmt::format("'{}' is longer than the 1000000 s that can be counted", text));
  return {static_cast<std::int64_t>((picoseconds + Ratio(1, 2)).floor())};
}

Ratio parse_hertz(std::string_view text) {
  const Ratio rate = parse_quantity(text, kRateUnits, "65MHz");
  if (rate.value() < 1e-3 || rate.value() > 1e11)
    throw Error(fmt::format("'{}' is not between 0.001 Hz and 100 GHz", text));
  return rate;
}

Ratio parse_period(std::string_view text) {
  if (!trim(text).ends_with('s')) return Ratio(power_of_ten(12)) / parse_hertz(text);
  const Ratio period = parse_exact_time(text);
  if (period.value() < 10 || period.value() > 1e15)
    throw Error(fmt::format("a period of '{}' is not between 10 ps and 1000 s", text));
  return period;
}

double parse_percent(std::string_view text) { return parse_quantity(text, kPercentUnits, "40%").value(); }

}  // namespace psim
