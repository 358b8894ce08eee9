#pragma once

#include <array>

#include "core/device.hpp"
#include "spi/rules.hpp"

namespace psim {

/// Holds the intervals of an SPI bus to the part's limits. One that tells nothing new costs a comparison.
class SpiTiming {
 public:
  explicit SpiTiming(const Context& context);

  /// Judges one interval of a rule spi.NAME, by the limit for reads if `reading`.
  void judge(Rule rule, Span span, bool reading = false) {
    Gauge& gauge = gauges_[reading ? 1 : 0][rule.row];
    if (span.length() < gauge.telling_below) measure(rule, gauge, span, reading);
  }

  /// The shortest cycle of a write, if there was one.
  std::optional<Time> shortest_cycle() const { return gauges_[0][spi_rule("cycle").row].shortest; }
  /// Folds under the cycle the times that would be long enough at the highest rate allowed, and offers their waivers.
  void blame_rate() const;
  /// Gives each rule that was not exercised its reason.
  void explain_unjudged() const;

 private:
  struct Gauge {
    Limit limit;
    std::optional<Time> shortest;
    /// A longer interval passes for certain, and is not the worst.
    Time telling_below = Time::never();
  };

  void measure(Rule rule, Gauge& gauge, Span span, bool reading);

  Context context_;
  /// For writes and for reads, by the row of their rule.
  std::array<std::array<Gauge, std::size(kSpiRules)>, 2> gauges_;
};

}  // namespace psim
