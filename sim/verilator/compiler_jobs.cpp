#include "verilator/compiler_jobs.hpp"

#include <algorithm>
#include <utility>

#include "hdl/build_error.hpp"

namespace psim {

Path CompilerJobs::add(const std::string& key, const std::string& file, std::size_t weight, const Prepare& prepare) {
  if (!key.empty() && cache_.find(key)) return cache_.folder() / key / file;
  const Path own = work_.path() / std::to_string(count_++);
  const Path result = own / kResult;
  make_folder(result);
  Words command = prepare(own);
  command.insert(command.end(), {"-o", (result / file).string()});
  jobs_.push_back({weight, {std::move(command), folder_, own / "log"}, key, result});
  return (key.empty() ? result : cache_.folder() / key) / file;
}

Path CompilerJobs::add_shared(const std::string& key, const std::string& file, const Prepare& prepare) {
  if (!cache_.find(key)) locks_.emplace_back(cache_.lock_file(key));
  return add(key, file, kFirst, prepare);
}

void CompilerJobs::run() {
  const std::list<FileLock> locks = std::exchange(locks_, {});
  std::vector<Job> jobs = std::exchange(jobs_, {});
  std::stable_sort(jobs.begin(), jobs.end(), [](const Job& a, const Job& b) { return a.weight > b.weight; });
  std::vector<Command> commands;
  for (const Job& job : jobs) commands.push_back(job.command);
  if (const std::optional<std::size_t> failed = run_all(commands)) {
    if (interrupted()) throw Error("interrupted");
    const std::string log = read_file(commands[*failed].log);
    throw BuildError("the design's C++ does not compile: " + first_error(log), log);
  }
  for (const Job& job : jobs) {
    if (!job.key.empty()) cache_.put(job.key, job.result);
  }
}

}  // namespace psim
