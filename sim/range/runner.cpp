#include "range/runner.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "engine/engine.hpp"
#include "regress/workers.hpp"
#include "system/process.hpp"

namespace psim {
namespace {

const Path& made_folder(const Path& folder) {
  make_folder(folder);
  return folder;
}

/// Whether all that is wrong could be that the design had not yet got there, or had gone on. A wrong frame of video is
/// never excused, since another might be right by chance.
bool may_be_mistimed(const Point& point, const Bench& bench) {
  const auto is_untimely = [&](const Failure& failure) {
    if (failure.rule == info(Rule::run_no_activity).name) return true;
    const DisplaySpec* display = display_at(bench, "displays." + failure.where + ".");
    return failure.rule.starts_with("expect.") && display != nullptr && !display->setup.part.has_frames();
  };
  return point.verdict == Verdict::fail && std::all_of(point.failures.begin(), point.failures.end(), is_untimely);
}

}  // namespace

PointRunner::PointRunner(const VariedBench& bench, const RangeOptions& options,
                         std::function<void(const std::string&)> progress)
    : bench_(bench), options_(options), progress_(std::move(progress)), scratch_(made_folder(options.out)) {}

Point PointRunner::judge(double value, double stretch, const Path& folder) const {
  const NumericKey& key = bench_.key();
  Report report{fmt::format("{} with {} = {}", shown(options_.bench), key.name, key.spell(value)), "", options_.strict};
  try {
    Bench bench = bench_.at(value, stretch);
    run_bench(bench, {{folder, std::nullopt, options_.strict}}, report);
  } catch (const std::exception& error) {
    report.error = error.what();
  }
  if (stretch != 1) report.notes.push_back(fmt::format("the bench's times were multiplied by {:.6g}", stretch));
  Point point = point_of(value, report, key.kind == ValueKind::rate);
  point.stretch = stretch;
  if (!point.passed()) write_outputs(report, folder);
  return point;
}

Point PointRunner::judge_fairly(double value, const Path& folder) const {
  Point point = judge(value, bench_.stretch_at(value), folder);
  if (const std::optional<double> stretch = bench_.second_stretch_at(value);
      stretch && may_be_mistimed(point, bench_.original())) {
    const ScratchFolder aside(scratch_.path());
    if (Point second = judge(value, *stretch, aside.path()); second.passed()) return second;
  }
  return point;
}

std::vector<Point> PointRunner::run(const std::vector<double>& values) {
  std::vector<Point> points;
  std::vector<Task> tasks;
  for (const double value : values) {
    const Path folder = scratch_.path() / std::to_string(folders_.size());
    const Path result = Path(folder).replace_extension(".cbor");
    folders_[value] = folder;
    const auto work = [this, value, folder, result] { write_file(result, packed(judge_fairly(value, folder))); };
    const auto ended = [this, &points, value, result](const std::string& mishap) {
      const bool judged = mishap.empty() && std::filesystem::exists(result);
      points.push_back(judged ? unpacked_point(read_file(result))
                              : unjudged_point(value, mishap.empty() ? kNoResult : mishap));
      progress_(
          fmt::format("{} = {}: {}", options_.key, bench_.key().spell(value), verdict_name(points.back().verdict)));
    };
    tasks.push_back({bench_.original().regress.time_limit.value_or(kDefaultTimeLimit),
                     [folder] { make_folder(folder); }, work, ended});
  }
  run_tasks(tasks, options_.jobs);
  if (interrupted()) throw Error("interrupted");
  return points;
}

void PointRunner::keep(double value, const std::string& name, Failure& failure) const {
  const Path& from = folders_.at(value);
  const Path to = options_.out / name;
  make_folder(to);
  for (const auto& entry : std::filesystem::directory_iterator(from)) {
    if (entry.is_regular_file()) move_file(entry.path(), to / entry.path().filename());
  }
  for (std::string& line : failure.lines) line = replace_all(line, shown(from) + "/", shown(to) + "/");
}

}  // namespace psim
