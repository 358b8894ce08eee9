#include "range/ends.hpp"

#include <fmt/format.h>

#include "range/defaults.hpp"

namespace psim {
namespace {

/// Without --from and --to, most keys are searched from their value divided by this to their value times this.
constexpr double kDefaultReach = 10;

/// Why the bench cannot have the key at `value`; empty if it can.
std::string refusal_of(const VariedBench& bench, double value) {
  try {
    bench.at(value, 1);
  } catch (const Error& error) {
    return error.what();
  }
  return "";
}

bool is_period(const NumericKey& key, const std::optional<std::string>& text) {
  return key.clock && text && text->ends_with('s');
}

/// A plain number is in the key's base unit.
double end_value(const NumericKey& key, const std::string& text) {
  if (is_period(key, text)) return kPicosecondsPerSecond / parse_period(text).value();
  const std::optional<Amount> amount = parse_amount(text);
  const bool plain = amount && base_unit(amount->kind).empty();
  switch (key.kind) {
    case ValueKind::time: return plain ? std::round(amount->value) : parse_time(text).value();
    case ValueKind::rate: return plain ? amount->value : parse_hertz(text).value();
    case ValueKind::percent: return plain ? amount->value : parse_percent(text);
    case ValueKind::whole:
      if (!plain || amount->value != std::round(amount->value)) throw Error(key.name + " takes whole numbers");
      break;
    case ValueKind::real:
      if (!plain) throw Error(key.name + " takes plain numbers");
  }
  return amount->value;
}

std::optional<double> given_end(const VariedBench& bench, const std::string& option,
                                const std::optional<std::string>& text) {
  if (!text) return std::nullopt;
  try {
    const double value = end_value(bench.key(), *text);
    bench.at(value, 1);
    return value;
  } catch (const Error& error) {
    throw Error({option + " " + *text}, error.what());
  }
}

/// An end on one side of `value` that is far enough for most designs.
double far_end(const VariedBench& bench, double value, int direction) {
  constexpr Time kBusSkew = 10_us;
  constexpr Time kPowerSkew = 100_ms;
  constexpr double kLeastWholeReach = 256;
  const NumericKey& key = bench.key();
  if (!key.delayed_pin().empty()) {
    // After a cycle's delay, video has the same edges again.
    const double cycle = slowest_period(bench.original());
    const bool streamed = display_at(bench.original(), key.paths[0])->setup.part.is_streamed();
    return value + direction * (streamed && cycle > 0 ? cycle : kBusSkew.value());
  }
  if (key.kind == ValueKind::time && (value <= 0 || key.paths[0].ends_with(".power_on")))
    return value + direction * std::max(kPowerSkew.value(), -value);
  if (value < 0) return value - direction * value * kDefaultReach;
  if (key.kind == ValueKind::whole)
    return direction > 0 ? std::max(value * kDefaultReach, kLeastWholeReach) : std::floor(value / kDefaultReach);
  return value == 0 ? direction : value * std::pow(kDefaultReach, direction);
}

/// The same, but no further than the bench can take.
double default_end(const VariedBench& bench, double value, int direction) {
  const double far = far_end(bench, value, direction);
  const Axis way{bench.key().kind, std::min(value, far), std::max(value, far)};
  double refused = way.rounded(far);
  if (refusal_of(bench, refused).empty()) return refused;
  for (double middle = way.rounded((value + refused) / 2); middle != value && middle != refused;
       middle = way.rounded((value + refused) / 2))
    (refusal_of(bench, middle).empty() ? value : refused) = middle;
  return value;
}

}  // namespace

Axis choose_axis(const VariedBench& bench, const std::optional<std::string>& from,
                 const std::optional<std::string>& to) {
  const NumericKey& key = bench.key();
  std::optional<double> low = given_end(bench, "--from", from);
  std::optional<double> high = given_end(bench, "--to", to);
  // The shortest period is the highest rate.
  if ((is_period(key, from) || is_period(key, to)) && (!low || !high || *low > *high)) std::swap(low, high);
  if (!key.own && (!low || !high)) {
    throw Error({key.name},
                "neither the bench nor the design gives this key a plain number; check its name, and give a "
                "value with --set, or both --from and --to");
  }
  if (!low) low = default_end(bench, std::min(*key.own, high.value_or(*key.own)), -1);
  if (!high) high = default_end(bench, std::max(*key.own, *low), 1);
  if (*low >= *high) throw Error(fmt::format("--from ({}) must be below --to ({})", key.spell(*low), key.spell(*high)));
  return {key.kind, *low, *high};
}

}  // namespace psim
