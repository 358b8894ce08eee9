#pragma once

#include <limits>
#include <list>

#include "system/cache.hpp"
#include "system/process.hpp"

namespace psim {

/// Runs of the compiler that can go side by side, but for those whose results the cache has.
class CompilerJobs {
 public:
  using Words = std::vector<std::string>;
  /// Writes what a job needs into a folder of its own, and returns its command but for `-o`.
  using Prepare = std::function<Words(const Path& folder)>;

  /// The folder, within that of a job, which becomes its entry in the cache.
  static constexpr const char* kResult = "result";
  /// The greatest weight.
  static constexpr std::size_t kFirst = std::numeric_limits<std::size_t>::max();

  /// The commands run in `folder`.
  CompilerJobs(const BuildCache& cache, Path folder)
      : cache_(cache), folder_(std::move(folder)), work_(cache.folder()) {}

  /// Adds a job, and returns the file that run() leaves for it. With a `key`, which must stand for all that the job
  /// reads, the file is kept in the cache. Jobs of greater `weight` start first.
  Path add(const std::string& key, const std::string& file, std::size_t weight, const Prepare& prepare);
  /// The same for a long job that other processes may want now too, and then wait for. All must add such keys in the
  /// same order, so that no two each hold a lock that the other wants.
  Path add_shared(const std::string& key, const std::string& file, const Prepare& prepare);
  /// Runs the jobs that were added since the last time. Throws BuildError.
  void run();

 private:
  struct Job {
    std::size_t weight;
    Command command;
    std::string key;
    Path result;
  };

  const BuildCache& cache_;
  Path folder_;
  ScratchFolder work_;
  int count_ = 0;
  std::vector<Job> jobs_;
  std::list<FileLock> locks_;
};

}  // namespace psim
