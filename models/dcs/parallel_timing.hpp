#pragma once

#include <array>

#include "core/device.hpp"
#include "core/settings.hpp"
#include "dcs/rules.hpp"

namespace psim::dcs {

/// What a strobe is for. Each has limits of its own.
enum class Access { write, read, memory_read };

/// The keys of a part's `limits` for reads on the 8080 bus.
std::map<std::string, LimitKey> parallel_read_limits();

/// Holds the intervals of the 8080 bus to the part's limits.
class ParallelTiming {
 public:
  explicit ParallelTiming(const Context& context);

  /// Judges one interval of a rule i8080.NAME. It is negative if its edges came in the wrong order.
  void judge(Rule rule, Span span, Access access = Access::write) const;
  /// The time from the fall of RD to the answer, and for which that stays after RD rises.
  Time access_time(Access access) const;
  Time hold_time() const;
  /// Folds what follows from too fast a strobe, and gives each rule that may not have been exercised its reason.
  void finish() const;

 private:
  Words words(Rule rule, Time length, Access access, const Limit& limit) const;

  Context context_;
  /// By the access, and then the row of the rule.
  std::array<std::array<Limit, std::size(kI8080Rules)>, 3> limits_;
};

}  // namespace psim::dcs
