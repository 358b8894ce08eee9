#pragma once

#include "core/device.hpp"

namespace psim::tmds {

/// Judges the character at hand for every stage of the receiver, once start-up is over.
struct Referee {
  Context context;
  bool judging = false;
  /// When the character at hand was on the lanes.
  Span now{};

  /// Ledger::require() for the character at hand. Returns `holds`.
  template <class Describer>
  bool require(Rule rule, bool holds, const Describer& describe) const {
    if (judging) context.ledger.require(rule, holds, now, describe);
    return holds;
  }

  template <class Describer>
  void fail(Rule rule, const Describer& describe) const {
    require(rule, false, describe);
  }

  /// Holds a number of characters, which end where the one at hand starts, to `limit`.
  template <class Describer>
  void count(Rule rule, const Limit& limit, std::int64_t characters, const Describer& describe) const {
    if (!judging) return;
    const Span span{now.from - now.length() * characters, now.from};
    context.ledger.measure(rule, limit, static_cast<double>(characters), 0, span, describe);
  }
};

}  // namespace psim::tmds
