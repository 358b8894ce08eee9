#pragma once

#include <string_view>

#include "core/time.hpp"

namespace psim {

__extension__ using Wide = __int128;

/// An exact fraction in lowest terms, with a positive denominator.
struct Ratio {
  Wide numerator = 0;
  Wide denominator = 1;

  Ratio() = default;
  Ratio(Wide top, Wide bottom = 1);  // NOLINT(google-explicit-constructor): a whole number is a ratio

  double value() const { return static_cast<double>(numerator) / static_cast<double>(denominator); }
  Wide floor() const { return numerator / denominator - (numerator % denominator < 0 ? 1 : 0); }
  bool operator==(const Ratio&) const = default;
  Ratio operator+(Ratio other) const;
  Ratio operator-(Ratio other) const { return *this + Ratio(-other.numerator, other.denominator); }
  Ratio operator*(Ratio other) const;
  Ratio operator/(Ratio other) const { return *this * Ratio(other.denominator, other.numerator); }
};

Wide common_factor(Wide a, Wide b);

// Each of these throws an Error without a place, which names the nearest unit if the unit is unknown.

/// "1.52ms", "40 µs", "-1s". Fractions of a picosecond are rounded.
Time parse_time(std::string_view text);
/// The same in picoseconds, not rounded.
Ratio parse_exact_time(std::string_view text);
/// "65MHz", exactly.
Ratio parse_hertz(std::string_view text);
/// A clock as its rate or its period; the result is the period in picoseconds.
Ratio parse_period(std::string_view text);
/// "40%" is 40.
double parse_percent(std::string_view text);

}  // namespace psim
