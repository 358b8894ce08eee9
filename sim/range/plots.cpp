#include "range/plots.hpp"

#include <fmt/format.h>

#include "report/svg.hpp"

namespace psim {
namespace {

/// A drawing with the key along its foot, and the range that passes as a band.
class KeyPlot {
 public:
  static constexpr double kLeft = 84;
  static constexpr double kTop = 22;

  KeyPlot(const RangeResult& result, double width, double height, const std::string& title)
      : svg(width, height, title), right(width - 44), bottom(height - 24), result_(result) {
    if (const auto& ends = result.found.ends) {
      const double left = x((*ends)[0].value);
      svg.box(left, kTop, std::max(x((*ends)[1].value) - left, 1.0), bottom - kTop, "active");
    }
    svg.line(kLeft, bottom, right, bottom, "guide");
    draw_ticks(static_cast<int>(width / kTickSpacing));
  }

  double x(double value) const {
    return kLeft + (right - kLeft) * (lowest() == highest() ? 0.5 : share_of_way(lowest(), highest(), value));
  }

  Svg svg;
  double right;
  double bottom;

 private:
  static constexpr double kTickSpacing = 140;

  double lowest() const { return result_.found.points.front().value; }
  double highest() const { return result_.found.points.back().value; }

  /// Each tick is at the roundest value near its place.
  void draw_ticks(int parts) {
    std::optional<double> last;
    for (int i = 0; i <= parts; ++i) {
      const double near = part_way(lowest(), highest(), 1.0 * i / parts);
      const double room = std::abs(part_way(lowest(), highest(), (i + 0.3) / parts) - near);
      const double step = std::max(room > 0 ? std::pow(10, std::floor(std::log10(room))) : 0, result_.axis.step(near));
      const double count = i == 0       ? std::ceil(near / step)
                           : i == parts ? std::floor(near / step)
                                        : std::round(near / step);
      const double value = result_.axis.rounded(count * step);
      if (std::exchange(last, value) == value) continue;
      svg.line(x(value), bottom, x(value), bottom + 4, "guide");
      svg.text(x(value), bottom + 17, result_.spell(value), "middle", "faint");
    }
  }

  const RangeResult& result_;
};

/// To four digits, which fit beside a plot.
std::string briefly(double value, Unit unit) {
  return format_value(std::strtod(fmt::format("{:.4g}", value).c_str(), nullptr), unit);
}

bool ends_range(const FoundRange& found, const RuleFigure& rule) {
  return found.ends && std::any_of(found.ends->begin(), found.ends->end(), [&](const RangeEnd& end) {
           return end.cause && end.cause->where == rule.where && end.cause->rule == rule.rule;
         });
}

}  // namespace

std::vector<RuleFigure> telling_rules(const FoundRange& found, std::size_t most) {
  // Less than this share of a figure is only the rounding of edges.
  constexpr double kLeastChange = 2e-3;
  std::vector<std::pair<double, RuleFigure>> ranked;
  for (const RuleFigure& rule : found.start.figures) {
    double nearest = Limit::kNone;
    bool moves = false;
    for (const Point& point : found.points) {
      const RuleFigure* figure = point.figure(rule.where, rule.rule);
      if (figure == nullptr) continue;
      moves = moves || std::abs(figure->margin() - rule.margin()) > rule.size * kLeastChange;
      if (point.passed()) nearest = std::min(nearest, figure->size > 0 ? figure->margin() / figure->size : 0);
    }
    if (ends_range(found, rule) || moves) ranked.emplace_back(ends_range(found, rule) ? -1 : nearest, rule);
  }
  std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  std::vector<RuleFigure> rules;
  for (std::size_t i = 0; i < std::min(most, ranked.size()); ++i) rules.push_back(ranked[i].second);
  return rules;
}

std::string spell_margin(const RuleFigure& figure) {
  return (figure.margin() > 0 ? "+" : "") + briefly(figure.margin(), figure.unit);
}

std::string plot_runs(const RangeResult& result) {
  KeyPlot plot(result, 960, 96, "The runs along " + result.key);
  const double middle = (KeyPlot::kTop + plot.bottom) / 2;
  plot.svg.text(KeyPlot::kLeft - 10, middle - 6, "pass", "end", "faint");
  plot.svg.text(KeyPlot::kLeft - 10, middle + 14, "no pass", "end", "faint");
  const double start = plot.x(result.found.start.value);
  plot.svg.line(start, KeyPlot::kTop - 4, start, plot.bottom, "limit");
  plot.svg.text(start, KeyPlot::kTop - 8, "start: " + result.spell(result.found.start.value),
                start > plot.right - KeyPlot::kLeft ? "end" : "middle", "limit");
  for (const Point& point : result.found.points) {
    plot.svg.dot(plot.x(point.value), middle + (point.passed() ? -10 : 10), point.passed() ? "pass" : "fail",
                 result.spell(point.value) + ": " + (point.passed() ? "pass" : point.failures[0].rule));
  }
  return plot.svg.markup();
}

std::string plot_margin(const RangeResult& result, const RuleFigure& rule) {
  constexpr double kInset = 8;
  constexpr double kLabelHeight = 13;
  const std::string title = rule.where + ": " + rule.rule;
  KeyPlot plot(result, 480, 200, title);
  std::vector<std::pair<const Point*, const RuleFigure*>> samples;
  double least = 0;
  double greatest = 0;
  for (const Point& point : result.found.points) {
    const RuleFigure* figure = point.figure(rule.where, rule.rule);
    if (figure == nullptr) continue;
    samples.emplace_back(&point, figure);
    least = std::min(least, figure->margin());
    greatest = std::max(greatest, figure->margin());
  }
  const auto y = [&](double margin) {
    const double share = greatest == least ? 0.5 : (margin - least) / (greatest - least);
    return plot.bottom - kInset - share * (plot.bottom - KeyPlot::kTop - 2 * kInset);
  };
  const bool ends = ends_range(result.found, rule);
  plot.svg.text(KeyPlot::kLeft, 14, title + (ends ? " ends the range" : ""), "start", ends ? "measured" : "");
  plot.svg.line(KeyPlot::kLeft, y(0), plot.right, y(0), "limit");
  plot.svg.text(KeyPlot::kLeft - 6, y(0) + 4, "limit", "end", "limit");
  for (const double margin : {least, greatest}) {
    if (std::abs(y(margin) - y(0)) >= kLabelHeight)
      plot.svg.text(KeyPlot::kLeft - 6, y(margin) + 4, briefly(margin, rule.unit), "end", "faint");
  }
  std::string steps;
  for (const auto& [point, figure] : samples)
    steps += fmt::format("{}{:.1f} {:.1f}", steps.empty() ? "M" : "L", plot.x(point->value), y(figure->margin()));
  plot.svg.path(steps, "trace");
  for (const auto& [point, figure] : samples) {
    plot.svg.dot(plot.x(point->value), y(figure->margin()), point->passed() ? "pass" : "fail",
                 result.spell(point->value) + ": " + spell_margin(*figure));
  }
  return plot.svg.markup();
}

}  // namespace psim
