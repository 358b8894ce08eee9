#pragma once

#include "regress/case_result.hpp"
#include "regress/suite.hpp"
#include "regress/workers.hpp"

namespace psim {

struct RegressOptions {
  std::vector<Path> paths;
  Path golden = "waves";
  Path out;
  bool update = false;
  bool strict = false;
  int jobs = 1;
  /// Real time for each case whose bench gives none.
  Time time_limit = kDefaultTimeLimit;
  std::optional<Shard> shard;
  std::optional<Path> history;

  Path folder_of(const std::string& name) const { return out / "benches" / name; }
};

/// Runs one case and holds it against its golden, or updates that. It is meant for a process of its own.
CaseResult run_case(const Case& one, const RegressOptions& options);

/// Runs each case in its own process, `jobs` at once. `finished` hears of each as it ends.
std::vector<CaseResult> run_cases(const std::vector<Case>& cases, const RegressOptions& options,
                                  const std::function<void(const CaseResult&)>& finished);

/// Runs the options' shard of the suite, and leaves its results in the output folder for merge_shards().
ResultFile run_shard(const RegressOptions& options, const std::function<void(const CaseResult&)>& finished);

/// Gathers the shards in `folders` into the output folder. A case that no shard has run is an error.
ResultFile merge_shards(const std::vector<Path>& folders, const RegressOptions& options);

/// Runs the suite as a Slurm job array of `shards` tasks, waits for it, and merges.
ResultFile run_on_slurm(const RegressOptions& options, int shards, const std::vector<std::string>& sbatch_arguments);

/// Writes index.html, junit.xml and regress.json, and adds the night to the history.
void write_morning_report(const ResultFile& night, const RegressOptions& options, std::vector<std::string> warnings);
/// Removes those files, so that an earlier night's cannot pass for this one's.
void forget_morning_report(const RegressOptions& options);

}  // namespace psim
