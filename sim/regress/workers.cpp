#include "regress/workers.hpp"

#include <fmt/format.h>
#include <sys/wait.h>
#include <unistd.h>

#include <chrono>
#include <csignal>
#include <cstring>
#include <map>

#include "core/units.hpp"
#include "system/process.hpp"

namespace psim {
namespace {

using Clock = std::chrono::steady_clock;

/// A task that is told to stop has this long to write its report.
constexpr std::chrono::seconds kGrace{3};

struct Worker {
  const Task* task;
  Clock::time_point deadline;
  bool told_to_stop = false;
};

pid_t start_worker(const Task& task, const sigset_t& mask) {
  task.prepare();
  const pid_t id = fork_work([&] {
    // In a group of its own, it can be stopped together with its compilers.
    ::setpgid(0, 0);
    ::sigprocmask(SIG_SETMASK, &mask, nullptr);
    task.work();
    return 0;
  });
  ::setpgid(id, id);
  return id;
}

std::string mishap_of(const Worker& worker, int status) {
  if (worker.told_to_stop) {
    return interrupted() ? "interrupted"
                         : fmt::format("the run passed its time limit of {}", format_time(worker.task->time_limit));
  }
  if (status > 128) return fmt::format("the run was killed ({})", ::strsignal(status - 128));
  return status == 0 ? "" : kNoResult;
}

}  // namespace

void run_tasks(const std::vector<Task>& tasks, int jobs) {
  sigset_t children;
  sigset_t mask;
  sigemptyset(&children);
  sigaddset(&children, SIGCHLD);
  ::sigprocmask(SIG_BLOCK, &children, &mask);
  std::map<pid_t, Worker> running;
  for (std::size_t next = 0; (next < tasks.size() && !interrupted()) || !running.empty();) {
    if (next < tasks.size() && !interrupted() && std::ssize(running) < jobs) {
      const Task& task = tasks[next++];
      const std::chrono::nanoseconds limit(task.time_limit.ps / 1000);
      running.emplace(start_worker(task, mask), Worker{&task, Clock::now() + limit});
      continue;
    }
    int status = 0;
    if (const auto ended = running.find(::waitpid(-1, &status, WNOHANG)); ended != running.end()) {
      if (ended->second.told_to_stop) ::kill(-ended->first, SIGKILL);
      ended->second.task->ended(mishap_of(ended->second, exit_status(status)));
      running.erase(ended);
      continue;
    }
    for (auto& [id, worker] : running) {
      if (Clock::now() < worker.deadline && (worker.told_to_stop || !interrupted())) continue;
      ::kill(-id, worker.told_to_stop ? SIGKILL : SIGTERM);
      worker = {worker.task, Clock::now() + kGrace, true};
    }
    const timespec pause{0, 100'000'000};
    ::sigtimedwait(&children, nullptr, &pause);
  }
  ::sigprocmask(SIG_SETMASK, &mask, nullptr);
}

}  // namespace psim
