#include "range/range.hpp"

#include <fmt/format.h>

#include "bench/overrides.hpp"
#include "core/text.hpp"
#include "range/ends.hpp"
#include "range/runner.hpp"

namespace psim {
namespace {

void note_start(const NumericKey& key, RangeResult& result) {
  const std::string instead =
      result.found.ends ? fmt::format(", so the search began at {}", key.spell(result.found.start.value)) : "";
  if (!key.own) {
    result.notes.push_back(fmt::format("the bench's own value of {} is not known{}", key.name, instead));
  } else if (*key.own != result.found.start.value) {
    result.notes.push_back(fmt::format("the bench's own value, {}, lies outside the search and was not run{}",
                                       key.spell(*key.own), instead));
  } else if (!key.origin.empty()) {
    result.notes.push_back(
        fmt::format("the bench leaves {} out, so its own value is {}, {}", key.name, key.spell(*key.own), key.origin));
  }
  if (key.paths.size() > 1)
    result.notes.push_back(
        "the key is set for every display, and starts at the first one's value; for one alone, name it as " +
        key.paths[0]);
  if (result.verdict() == Verdict::fail && key.own == result.found.start.value)
    result.notes.emplace_back("to look for values that pass, give a --from and a --to that leave this one out");
}

void note_companions(const VariedBench& bench, RangeResult& result) {
  for (const NumericKey& companion : bench.companions())
    result.notes.push_back(
        fmt::format("{} moved in proportion, from {}", companion.name, companion.spell(*companion.own)));
  if (!bench.key().clock) return;
  const std::vector<ClockSpec>& clocks = bench.original().clocks;
  for (std::size_t i = 0; i < clocks.size(); ++i) {
    const auto is_it = [&](const NumericKey& key) { return key.clock == i; };
    if (is_it(bench.key()) || std::any_of(bench.companions().begin(), bench.companions().end(), is_it)) continue;
    result.notes.push_back(
        fmt::format("{0} stayed at {1}; if the design needs the clocks in a fixed ratio, add --with clocks.{0}",
                    clocks[i].port.text(), format_hertz(kPicosecondsPerSecond / clocks[i].period.value())));
  }
}

void note_changes(const VariedBench& bench, RangeResult& result) {
  const std::vector<Point>& points = result.found.points;
  if (bench.stretch_at(points[0].value) != 1) {
    result.notes.emplace_back(
        "for a slower clock, the bench's times (of the run, the reset, inputs, steps, waivers and expect.at) were "
        "stretched with its period");
  }
  const auto second_try = [&](const Point& point) { return point.stretch != bench.stretch_at(point.value); };
  if (const auto point = std::find_if(points.begin(), points.end(), second_try); point != points.end()) {
    result.notes.push_back(
        fmt::format("some runs showed the right thing only at another time, and count as passes: that at {} with the "
                    "bench's times multiplied by {:.3g}",
                    result.spell(point->value), point->stretch));
  }
  if (!bench.key().delayed_pin().empty() && points[0].value < 0)
    result.notes.emplace_back("a negative delay was run as that much more delay on each of the display's other pins");
}

}  // namespace

RangeResult find_range(const RangeOptions& options, const std::function<void(const std::string&)>& progress) {
  std::vector<std::string> examples;
  for (const std::optional<std::string>& end : {options.from, options.to}) {
    if (end) examples.push_back(*end);
  }
  const VariedBench bench(overridden(read_toml(options.bench), overrides_of(options.assignments)), options.key,
                          options.companions, examples);
  RangeResult result{shown(options.bench), options.key, choose_axis(bench, options.from, options.to), bench.key().own};
  PointRunner runner(bench, options, progress);
  FoundRange& found = result.found;
  found = search_range(result.axis, result.own, options.jobs,
                       [&](const std::vector<double>& values) { return runner.run(values); });
  if (!found.ends) runner.keep(found.start.value, kStartFolder, found.start.failures[0]);
  for (std::size_t side = 0; found.ends && side < kEndFolders.size(); ++side) {
    RangeEnd& end = (*found.ends)[side];
    if (end.beyond) runner.keep(end.beyond->value, kEndFolders[side], *end.cause);
  }
  note_start(bench.key(), result);
  if (found.ends) note_companions(bench, result);
  note_changes(bench, result);
  return result;
}

}  // namespace psim
