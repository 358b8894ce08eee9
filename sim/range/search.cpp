#include "range/search.hpp"

#include <map>
#include <set>

#include "range/prediction.hpp"

namespace psim {
namespace {

/// No two neighbouring runs inside a range are further apart than one of this many equal parts of it.
constexpr int kLeastParts = 8;
/// A range of up to this many whole numbers is run at each.
constexpr int kMostWholesInFull = 16;
/// After this many predictions that have not closed an end, it is left to bisection.
constexpr int kMostPredictions = 4;

class Search {
 public:
  Search(const Axis& axis, int jobs, const RunValues& run) : axis_(axis), jobs_(jobs), run_(run) {}

  FoundRange find(std::optional<double> own) {
    if (own && *own >= axis_.from && *own <= axis_.to) {
      start_ = *own;
      run_values({start_});
    } else {
      look_for_start(own ? std::clamp(*own, axis_.from, axis_.to) : axis_.rounded(part_way(axis_.from, axis_.to, 0.5)));
    }
    FoundRange found{points_.at(start_)};
    if (found.start.passed()) {
      while (run_values(next_values())) continue;
      found.ends = {end_at(-1), end_at(1)};
    }
    for (const auto& [value, point] : points_) found.points.push_back(point);
    return found;
  }

 private:
  /// What has been tried for one end.
  struct Effort {
    int predictions = 0;
    bool bracketed = false;
    std::optional<double> reached;
  };

  /// Returns false if none of the values is new.
  bool run_values(std::set<double> values) {
    std::erase_if(values, [&](double value) { return points_.contains(value); });
    if (values.empty()) return false;
    for (const Point& point : run_({values.begin(), values.end()})) points_[point.value] = point;
    return true;
  }

  void look_for_start(double wanted) {
    start_ = std::clamp(wanted, axis_.from, axis_.to);
    run_values({start_});
    if (points_.at(start_).passed()) return;
    std::set<double> values{axis_.from, axis_.to};
    spread(values, axis_.from, axis_.to, 2 * kLeastParts - 1);
    run_values(values);
    // A failure tells more than a run that could not be judged.
    const auto rank = [&](double value) { return std::pair(points_.at(value).verdict, std::abs(value - wanted)); };
    for (const auto& [value, point] : points_) start_ = rank(value) < rank(start_) ? value : start_;
  }

  /// Adds `value` if it lies strictly between `a` and `b`.
  static void add_between(std::set<double>& values, double a, double b, double value) {
    if (value > std::min(a, b) && value < std::max(a, b)) values.insert(value);
  }

  void spread(std::set<double>& values, double a, double b, int count) const {
    for (int i = 1; i <= count; ++i) add_between(values, a, b, axis_.rounded(part_way(a, b, i / (count + 1.0))));
  }

  Frontier frontier_at(int direction) const {
    std::vector<const Point*> row;
    for (const auto& [value, point] : points_) row.push_back(&point);
    if (direction < 0) std::reverse(row.begin(), row.end());
    const auto stops = [](const Point* point) { return !point->passed(); };
    const auto failure = std::find_if(std::find(row.begin(), row.end(), &points_.at(start_)), row.end(), stops);
    const auto last_pass = std::make_reverse_iterator(failure);
    return {direction, {last_pass, std::find_if(last_pass, row.rend(), stops)}, {failure, row.end()}};
  }

  double limit_at(int direction) const { return direction < 0 ? axis_.from : axis_.to; }

  bool is_settled(const Frontier& frontier) const {
    const double pass = frontier.inside[0]->value;
    if (frontier.outside.empty()) return pass == limit_at(frontier.direction);
    return std::abs(frontier.outside[0]->value - pass) <= axis_.tolerance(pass);
  }

  std::set<double> next_values() {
    std::vector<Frontier> open{frontier_at(-1), frontier_at(1)};
    std::erase_if(open, [&](const Frontier& frontier) { return is_settled(frontier); });
    std::set<double> values;
    for (const Frontier& frontier : open)
      values.merge(approach(frontier, std::max(1, jobs_ / static_cast<int>(open.size()))));
    return values.empty() ? inner_checks() : values;
  }

  /// The next values for one end, which has `cores` to itself.
  std::set<double> approach(const Frontier& frontier, int cores) {
    const int direction = frontier.direction;
    const bool bracketed = !frontier.outside.empty();
    const double pass = frontier.inside[0]->value;
    const double far = bracketed ? frontier.outside[0]->value : limit_at(direction);
    Effort& effort = efforts_[direction];
    const bool shrank = effort.reached && direction * (pass - *effort.reached) < 0;
    if (shrank || bracketed != effort.bracketed) effort.predictions = 0;
    effort = {effort.predictions, bracketed, pass};

    std::set<double> values;
    if (!bracketed && pass == start_) {
      add_between(values, pass, far, axis_.rounded(pass + direction * first_step(far)));
    } else if (const std::optional<double> zero = predict_end(frontier, far);
               zero && effort.predictions < kMostPredictions) {
      values = either_side(*zero, pass, far, direction, ++effort.predictions == kMostPredictions);
      // Cores that are left check the way there.
      if (!values.empty()) spread(values, pass, *zero, cores - static_cast<int>(values.size()));
    }
    if (!values.empty()) return values;
    if (!bracketed) values.insert(far);
    spread(values, pass, far, cores - static_cast<int>(values.size()));
    if (values.empty()) add_between(values, pass, far, axis_.rounded((pass + far) / 2));
    return values;
  }

  /// A short step, which gives the margins their slopes.
  double first_step(double far) const {
    constexpr double kOfValue = 0.02;
    constexpr double kOfWay = 0.002;
    return std::max(start_ != 0 ? std::abs(start_) * kOfValue : std::abs(far) * kOfWay, axis_.step(start_));
  }

  /// A value that should pass and one that should not, near enough to each other to settle the end.
  std::set<double> either_side(double zero, double pass, double far, int direction, bool last_try) const {
    double inner = axis_.short_of(zero, direction);
    const bool exact = axis_.kind == ValueKind::whole && !last_try;
    const double gap = direction * std::max(exact ? 0 : axis_.tolerance(inner) / 2, axis_.step(inner));
    if (direction * (inner - pass) < 0) inner = pass;
    if (direction * (inner - far) >= 0) inner = axis_.rounded(far - gap);
    std::set<double> values;
    for (const double value : {inner, axis_.rounded(inner + gap)}) add_between(values, pass, far, value);
    return values;
  }

  std::set<double> inner_checks() const {
    const std::vector<const Point*> inside = frontier_at(1).inside;
    const double low = inside.back()->value;
    const double high = inside.front()->value;
    std::set<double> values;
    if (axis_.kind == ValueKind::whole && high - low < kMostWholesInFull) {
      for (int i = 1; i < high - low; ++i) values.insert(low + i);
      return values;
    }
    // The slack keeps a gap that is one part but for rounding from being halved.
    constexpr double kSlack = 0.05;
    for (std::size_t i = 1; i < inside.size(); ++i) {
      const double a = share_of_way(low, high, inside[i]->value);
      const double b = share_of_way(low, high, inside[i - 1]->value);
      const int parts = static_cast<int>(std::ceil((b - a) * std::max(kLeastParts, jobs_) - kSlack));
      for (int part = 1; part < parts; ++part) {
        add_between(values, inside[i]->value, inside[i - 1]->value,
                    axis_.rounded(part_way(low, high, a + (b - a) * part / parts)));
      }
    }
    return values;
  }

  RangeEnd end_at(int direction) const {
    const Frontier frontier = frontier_at(direction);
    if (frontier.outside.empty()) return {frontier.inside[0]->value};
    return {frontier.inside[0]->value, *frontier.outside[0], ending_failure(frontier)};
  }

  const Axis& axis_;
  int jobs_;
  const RunValues& run_;
  double start_ = 0;
  std::map<double, Point> points_;
  std::map<int, Effort> efforts_;
};

}  // namespace

FoundRange search_range(const Axis& axis, std::optional<double> own, int jobs, const RunValues& run) {
  return Search(axis, jobs, run).find(own);
}

}  // namespace psim
