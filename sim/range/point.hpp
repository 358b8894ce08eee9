// What one run says of one value of a key.
#pragma once

#include "report/json.hpp"

namespace psim {

/// The worst figure of a rule that can fail the run, and its limits.
struct RuleFigure {
  /// The display or bus.
  std::string where;
  std::string rule;
  Unit unit = Unit::none;
  /// How far it is above the lowest value allowed, and below the highest. A side without a limit is infinite.
  std::array<double, 2> room{Limit::kNone, Limit::kNone};
  /// The size of the figure itself.
  double size = 0;
  /// It is likelier to be linear in the inverse of the key than in the key, as a time is in a clock's rate.
  bool inverse = false;

  double margin() const { return std::min(room[0], room[1]); }
};

/// A mistake that fails a run. Its consequences are only among its lines.
struct Failure {
  std::string where;
  /// For what no rule stands behind, "error" or "warning".
  std::string rule;
  std::vector<std::string> lines;
};

struct Point {
  double value = 0;
  Verdict verdict = Verdict::pass;
  /// The likeliest cause comes first. Empty if and only if it passed.
  std::vector<Failure> failures;
  std::vector<RuleFigure> figures;
  /// What the times of the bench were multiplied by.
  double stretch = 1;

  bool passed() const { return verdict == Verdict::pass; }
  /// The figure of that rule, or null.
  const RuleFigure* figure(const std::string& where, const std::string& rule) const;
};

/// The verdict, failures and figures of a report. `of_rate` says that the key is a rate.
Point point_of(double value, const Report& report, bool of_rate);
/// A run that could not be judged.
Point unjudged_point(double value, const std::string& error);

/// The whole of a point, to hand it to another process.
std::string packed(const Point& point);
Point unpacked_point(const std::string& bytes);

}  // namespace psim
