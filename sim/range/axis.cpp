#include "range/axis.hpp"

#include <fmt/format.h>

#include <charconv>

#include "bench/pin_expression.hpp"
#include "core/error.hpp"
#include "core/quantity.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

/// A double counts exactly up to here.
constexpr double kLargestWhole = 9e15;

std::optional<Amount> parse_plain_number(const std::string& given) {
  std::string text = replace_all(given, "_", "");
  if (text.starts_with('+')) text.erase(0, 1);
  const std::string bits = text.find('\'') == std::string::npos ? "" : parse_sized_literal(text);
  const int base = !bits.empty() ? 2 : text.starts_with("0x") ? 16 : 10;
  if (base != 10) text = base == 2 ? bits : text.substr(2);
  const char* end = text.data() + text.size();
  const auto took_all = [&](std::from_chars_result result) { return result.ec == std::errc() && result.ptr == end; };
  if (std::int64_t whole = 0; took_all(std::from_chars(text.data(), end, whole, base))) {
    const auto value = static_cast<double>(whole);
    return std::abs(value) <= kLargestWhole ? std::optional(Amount{ValueKind::whole, value}) : std::nullopt;
  }
  if (double real = 0;
      base == 10 && took_all(std::from_chars(text.data(), end, real)) && std::abs(real) <= kLargestWhole)
    return Amount{ValueKind::real, real};
  return std::nullopt;
}

std::string in_unit(double value, int exponent, int decimals, std::string_view unit) {
  std::string text = fmt::format("{:.{}f}", value / std::pow(10, exponent), decimals);
  text.erase(text.find_last_not_of('0') + 1);
  if (text.ends_with('.')) text.pop_back();
  return fmt::format("{} {}", text, unit);
}

/// `count` steps, as the double that its decimal digits would give.
double times_step(double count, double step) { return (step < 1 ? count / std::round(1 / step) : count * step) + 0.0; }

}  // namespace

std::optional<Amount> parse_amount(const std::string& text) {
  try {
    if (text.ends_with("Hz")) return Amount{ValueKind::rate, parse_hertz(text).value()};
    if (text.ends_with('s')) return Amount{ValueKind::time, parse_time(text).value()};
    if (text.ends_with('%')) return Amount{ValueKind::percent, parse_percent(text)};
    return parse_plain_number(std::string(trim(text)));
  } catch (const Error&) {
    return std::nullopt;
  }
}

std::string spell_amount(ValueKind kind, double value) {
  constexpr int kDecimals = 6;
  const double size = std::abs(value);
  switch (kind) {
    case ValueKind::whole: return std::to_string(std::llround(value));
    case ValueKind::percent: return in_unit(value, 0, kDecimals, "%");
    case ValueKind::rate:
      if (size >= 1e6) return in_unit(value, 6, kDecimals, "MHz");
      return size >= 1e3 ? in_unit(value, 3, kDecimals, "kHz") : in_unit(value, 0, kDecimals, "Hz");
    case ValueKind::time:
      if (size >= 1e9) return in_unit(value, 9, 9, "ms");
      return size >= 1e6 ? in_unit(value, 6, 6, "µs") : in_unit(value, 3, 3, "ns");
    case ValueKind::real: break;
  }
  return fmt::format("{}", value);
}

std::string base_unit(ValueKind kind) {
  return kind == ValueKind::rate ? "Hz" : kind == ValueKind::time ? "ps" : kind == ValueKind::percent ? "%" : "";
}

double part_way(double a, double b, double share) {
  return a > 0 && b > 0 ? a * std::pow(b / a, share) : a + (b - a) * share;
}

double share_of_way(double a, double b, double value) {
  return a > 0 && b > 0 ? std::log(value / a) / std::log(b / a) : (value - a) / (b - a);
}

double Axis::step(double value) const {
  constexpr int kDigits = 5;
  // Near 0 a share of the value means nothing, so a share of the whole axis takes its place.
  constexpr double kNearZero = 1e-4;
  if (kind == ValueKind::whole) return 1;
  const double least = kind == ValueKind::time ? 1 : from > 0 ? from : (to - from) * kNearZero;
  const double step = std::pow(10, std::floor(std::log10(std::max(std::abs(value), least))) + 1 - kDigits);
  return kind == ValueKind::time ? std::max(step, 1.0) : step;
}

double Axis::rounded(double value) const { return times_step(std::round(value / step(value)), step(value)); }

double Axis::short_of(double value, int direction) const {
  // A value that is round but for the error of its arithmetic stays as it is.
  constexpr double kSlack = 1e-3;
  return times_step(direction * std::floor(direction * value / step(value) + kSlack), step(value));
}

double Axis::tolerance(double value) const { return std::max(std::abs(value) * kPrecision, step(value)); }

}  // namespace psim
