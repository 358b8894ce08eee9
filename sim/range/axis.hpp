// The values that a key can take: how they are written, and how finely they are searched.
#pragma once

#include <optional>
#include <string>

namespace psim {

/// A value is a double in the base unit of its kind: picoseconds, hertz, per cent or none.
enum class ValueKind { whole, real, time, rate, percent };

struct Amount {
  ValueKind kind = ValueKind::whole;
  double value = 0;
};

/// "23", "0x1F", "8'd10", "1.5", "-5ns", "50MHz" or "40%". Any other text gives nothing.
std::optional<Amount> parse_amount(const std::string& text);
/// "52.173 MHz", which a bench can read back.
std::string spell_amount(ValueKind kind, double value);
/// "Hz", "ps", "%" or nothing.
std::string base_unit(ValueKind kind);

/// The value at `share` of the way from `a` to `b`, by ratio if both are positive.
double part_way(double a, double b, double share);
/// The inverse of that.
double share_of_way(double a, double b, double value);

struct Axis {
  /// Each end of a range is found to this share of its value.
  static constexpr double kPrecision = 1e-3;

  ValueKind kind = ValueKind::real;
  double from = 0;
  double to = 0;

  /// The distance between the round values near `value`, which are those that a search tries.
  double step(double value) const;
  double rounded(double value) const;
  /// The nearest round value that is not past `value` when going in `direction`, which is 1 or -1.
  double short_of(double value, int direction) const;
  /// How far an end at `value` may be from the nearest failure.
  double tolerance(double value) const;
};

}  // namespace psim
