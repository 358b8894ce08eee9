#include "regress/regress.hpp"
#include "regress/workers.hpp"
#include "report/session.hpp"

namespace psim {
namespace {

/// Removes what an earlier run of the case wrote and this one may not. The folder may hold a user's files too.
void clear_case_folder(const Path& folder) {
  for (const char* name : {"diff.fst", "diff.gtkw", "pins.fst", "build.log", "design.log"})
    std::filesystem::remove(folder / name);
}

CaseResult collect(const Case& one, const Path& folder, const std::string& mishap) {
  const Path result = folder / "result.json";
  if (mishap.empty() && std::filesystem::exists(result)) return ResultFile::read(result).results.at(0);
  const Report report{one.name, mishap.empty() ? kNoResult : mishap};
  if (!std::filesystem::exists(folder / "report.json")) write_outputs(report, folder);
  return {one.name, Verdict::error, {report.error}};
}

}  // namespace

std::vector<CaseResult> run_cases(const std::vector<Case>& cases, const RegressOptions& options,
                                  const std::function<void(const CaseResult&)>& finished) {
  std::vector<CaseResult> results;
  std::vector<Task> tasks;
  for (const Case& one : cases) {
    const Path folder = options.folder_of(one.name);
    const auto prepare = [folder] {
      make_folder(folder);
      // These must be this run's even if it is killed at once. The worker clears the rest, so that no core waits.
      for (const char* name : {"result.json", "report.json"}) std::filesystem::remove(folder / name);
    };
    const auto work = [&, folder] {
      clear_case_folder(folder);
      ResultFile{{run_case(one, options)}}.write(folder / "result.json");
    };
    const auto ended = [&, folder, index = results.size()](const std::string& mishap) {
      results[index] = collect(one, folder, mishap);
      finished(results[index]);
    };
    tasks.push_back({one.time_limit.value_or(options.time_limit), prepare, work, ended});
    results.push_back({one.name, Verdict::error, {"interrupted before it started"}});
  }
  run_tasks(tasks, options.jobs);
  return results;
}

}  // namespace psim
