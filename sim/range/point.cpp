#include "range/point.hpp"

#include "core/text.hpp"
#include "report/told_findings.hpp"

namespace psim {
namespace {

/// The nearer side is the limit's own margin, which is 0 where only the rounding of a tolerance is left.
std::array<double, 2> room_of(const RuleResult& rule) {
  std::array<double, 2> room{*rule.worst - rule.limit.lowest(), rule.limit.highest() - *rule.worst};
  *std::min_element(room.begin(), room.end()) = rule.limit.margin(*rule.worst);
  return room;
}

}  // namespace

// NOLINTBEGIN(readability-identifier-naming): the library's own names
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(RuleFigure, where, rule, unit, room, size, inverse)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Failure, where, rule, lines)
NLOHMANN_DEFINE_TYPE_NON_INTRUSIVE(Point, value, verdict, failures, figures, stretch)
// NOLINTEND(readability-identifier-naming)

const RuleFigure* Point::figure(const std::string& where, const std::string& rule) const {
  const auto found = std::find_if(figures.begin(), figures.end(),
                                  [&](const RuleFigure& one) { return one.where == where && one.rule == rule; });
  return found == figures.end() ? nullptr : &*found;
}

Point point_of(double value, const Report& report, bool of_rate) {
  if (!report.error.empty()) return unjudged_point(value, report.error);
  Point point{value, report.verdict()};
  for (const Judged& judged : report.judged()) {
    for (const Told& told : told_findings(judged.outcome)) {
      if (report.fails(*told.rule))
        point.failures.push_back({judged.name, std::string(info(told.rule->rule).name), told.lines()});
    }
    for (const RuleResult& rule : judged.outcome.rules) {
      const RuleInfo& about = info(rule.rule);
      const bool can_fail = about.severity == Severity::fail || report.strict;
      if (!rule.worst || !rule.limit.exists() || !can_fail || rule.status == Status::waived) continue;
      point.figures.push_back({judged.name, std::string(about.name), about.unit, room_of(rule), std::abs(*rule.worst),
                               about.unit == (of_rate ? Unit::time : Unit::hertz)});
    }
  }
  if (!point.passed() && point.failures.empty()) point.failures.push_back({"", "warning", run_warnings(report)});
  return point;
}

Point unjudged_point(double value, const std::string& error) {
  return {value, Verdict::error, {{"", "error", split(error, '\n')}}};
}

// Unlike JSON's text, CBOR has infinities.
std::string packed(const Point& point) {
  std::string bytes;
  nlohmann::json::to_cbor(point, bytes);
  return bytes;
}

Point unpacked_point(const std::string& bytes) { return nlohmann::json::from_cbor(bytes).get<Point>(); }

}  // namespace psim
