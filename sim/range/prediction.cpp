#include "range/prediction.hpp"

namespace psim {
namespace {

struct Sample {
  double value;
  double room;
};

/// The room on one side of a rule's limits at the first few of `points`, for as long as they have it.
std::vector<Sample> samples_of(const std::vector<const Point*>& points, const RuleFigure& rule, std::size_t side) {
  constexpr std::size_t kMost = 3;
  std::vector<Sample> samples;
  for (const Point* point : points) {
    const RuleFigure* figure = point->figure(rule.where, rule.rule);
    if (figure == nullptr || !std::isfinite(figure->room[side]) || samples.size() == kMost) break;
    samples.push_back({point->value, point->passed() ? std::max(figure->room[side], 0.0) : figure->room[side]});
  }
  return samples;
}

/// Where the line through the first two samples crosses 0. A third says whether it is one in the value or its inverse.
std::optional<double> zero_of(const std::vector<Sample>& samples, bool inverse) {
  if (samples.size() < 2 || samples[0].room == samples[1].room) return std::nullopt;
  const auto along = [](double value, bool inverted) { return inverted ? 1 / value : value; };
  const auto slope = [&](const Sample& other, bool inverted) {
    return (other.room - samples[0].room) / (along(other.value, inverted) - along(samples[0].value, inverted));
  };
  const auto misfit = [&](bool inverted) {
    return std::abs(slope(samples[2], inverted) / slope(samples[1], inverted) - 1);
  };
  // A margin with a bend fits neither, and then the third sample says nothing.
  constexpr double kClearlyBetter = 10;
  if (std::any_of(samples.begin(), samples.end(), [](const Sample& sample) { return sample.value <= 0; })) {
    inverse = false;
  } else if (samples.size() > 2 && misfit(!inverse) * kClearlyBetter < misfit(inverse)) {
    inverse = !inverse;
  }
  const double zero = along(samples[0].value, inverse) - samples[0].room / slope(samples[1], inverse);
  if (inverse && zero <= 0) return std::nullopt;
  return samples[0].room == 0 ? samples[0].value : along(zero, inverse);
}

/// Keeps the nearest of the values that lie from the last pass up to a limit.
class NearestZero {
 public:
  NearestZero(const Frontier& frontier, double limit) : frontier_(frontier), limit_(limit) {}

  void offer(std::optional<double> zero) {
    if (zero && frontier_.direction * (*zero - frontier_.inside[0]->value) >= 0 &&
        frontier_.direction * (best_.value_or(limit_) - *zero) >= 0)
      best_ = zero;
  }
  std::optional<double> best() const { return best_; }

 private:
  const Frontier& frontier_;
  double limit_;
  std::optional<double> best_;
};

// A margin is the least of several lines, one for each place where its rule is measured. A line that is drawn on from
// either side therefore ends too late, if anywhere but at the end, and one across the end is only the last resort.
std::optional<double> predict_rule(const Frontier& frontier, const RuleFigure& rule, double limit) {
  NearestZero of_rule(frontier, limit);
  for (const std::size_t side : {0, 1}) {
    std::vector<Sample> inside = samples_of(frontier.inside, rule, side);
    const std::vector<Sample> outside = samples_of(frontier.outside, rule, side);
    const bool broken = !outside.empty() && outside[0].room < 0;
    NearestZero nearest(frontier, limit);
    const bool falls = inside.size() > 1 && inside[0].room < inside[1].room;
    if (falls) nearest.offer(zero_of(inside, rule.inverse));
    if (broken) nearest.offer(zero_of(outside, rule.inverse));
    if (broken && (falls || inside.size() == 1) && !nearest.best()) {
      inside.insert(inside.begin() + 1, outside[0]);
      nearest.offer(zero_of(inside, rule.inverse));
    }
    of_rule.offer(nearest.best());
  }
  return of_rule.best();
}

}  // namespace

std::optional<double> predict_end(const Frontier& frontier, double limit) {
  NearestZero nearest(frontier, limit);
  for (const RuleFigure& rule : frontier.inside[0]->figures) nearest.offer(predict_rule(frontier, rule, limit));
  return nearest.best();
}

const Failure& ending_failure(const Frontier& frontier) {
  const Point& failed = *frontier.outside[0];
  // The share of the way from the pass to the failure at which a rule's margin is used up.
  const auto onset = [&](const Failure& failure) -> std::optional<double> {
    const RuleFigure* before = frontier.inside[0]->figure(failure.where, failure.rule);
    const RuleFigure* after = failed.figure(failure.where, failure.rule);
    if (before == nullptr || after == nullptr || after->margin() >= 0) return std::nullopt;
    return before->margin() / (before->margin() - after->margin());
  };
  const Failure* first = &failed.failures[0];
  for (const Failure& other : failed.failures) {
    if (onset(*first) && onset(other) && *onset(other) < *onset(*first)) first = &other;
  }
  return *first;
}

}  // namespace psim
