#include "system/process.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <sched.h>
#include <spawn.h>
#include <sys/prctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstring>
#include <list>
#include <thread>
#include <utility>

#include "core/text.hpp"

namespace psim {
namespace {

volatile std::sig_atomic_t interrupt_seen = 0;

std::string package_of(const std::string& program) {
  if (program == "sbatch" || program == "scancel") return "slurm-client";
  return program == "c++" ? "g++" : program;
}

}  // namespace

Process::Process(const Command& command, Pipe pipe) {
  int ends[2] = {-1, -1};
  if (pipe != Pipe::none && ::pipe2(ends, O_CLOEXEC) != 0) throw system_error(command.arguments[0], "start");
  const int child_end = ends[1];
  descriptor_ = ends[0];

  posix_spawn_file_actions_t actions;
  posix_spawn_file_actions_init(&actions);
  if (!command.log.empty()) {
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, command.log.c_str(), O_WRONLY | O_CREAT | O_TRUNC, 0666);
    posix_spawn_file_actions_adddup2(&actions, STDERR_FILENO, STDOUT_FILENO);
  }
  posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
  if (pipe != Pipe::none) posix_spawn_file_actions_adddup2(&actions, child_end, STDOUT_FILENO);
  if (!command.folder.empty()) posix_spawn_file_actions_addchdir_np(&actions, command.folder.c_str());

  std::vector<char*> arguments;
  for (const std::string& argument : command.arguments) arguments.push_back(const_cast<char*>(argument.c_str()));
  arguments.push_back(nullptr);
  const int error = posix_spawnp(&id_, arguments[0], &actions, nullptr, arguments.data(), environ);
  posix_spawn_file_actions_destroy(&actions);
  if (child_end >= 0) ::close(child_end);
  if (error == 0) return;
  if (descriptor_ >= 0) ::close(descriptor_);
  const std::string& program = command.arguments[0];
  if (find_program(program)) throw Error(fmt::format("cannot start {}: {}", program, std::strerror(error)));
  throw Error(fmt::format("{} is not installed, or not on PATH; on Debian it is in the package {}", program,
                          package_of(program)));
}

Process::~Process() {
  if (id_ == 0) return;
  ::kill(id_, SIGTERM);
  wait();
}

std::string Process::read_all() const {
  std::string text;
  char buffer[65536];
  for (ssize_t count = 0; (count = ::read(descriptor_, buffer, sizeof buffer)) > 0;) text.append(buffer, count);
  return text;
}

int Process::wait() {
  if (descriptor_ >= 0) ::close(std::exchange(descriptor_, -1));
  int status = 0;
  while (::waitpid(id_, &status, 0) < 0 && errno == EINTR) {
  }
  id_ = 0;
  return exit_status(status);
}

std::optional<int> Process::poll() {
  int status = 0;
  if (::waitpid(id_, &status, WNOHANG) == 0) return std::nullopt;
  id_ = 0;
  return exit_status(status);
}

Finished run_program(std::vector<std::string> arguments, const Path& folder) {
  const ScratchFolder scratch;
  const Path log = scratch.path() / "output";
  const int status = Process({std::move(arguments), folder, log}).wait();
  return {status, read_file(log)};
}

std::optional<std::size_t> run_all(const std::vector<Command>& commands) {
  std::list<std::pair<std::size_t, Process>> running;
  for (std::size_t next = 0; next < commands.size() || !running.empty();) {
    if (interrupted()) throw Error("interrupted");
    if (next < commands.size() && std::ssize(running) < core_count()) {
      running.emplace_back(next, commands[next]);
      ++next;
      continue;
    }
    std::this_thread::sleep_for(std::chrono::milliseconds(3));
    for (auto job = running.begin(); job != running.end();) {
      const std::optional<int> status = job->second.poll();
      if (status.value_or(0) != 0) return job->first;
      job = status ? running.erase(job) : std::next(job);
    }
  }
  return std::nullopt;
}

std::optional<Path> find_program(const std::string& name) {
  if (name.find('/') != std::string::npos)
    return ::access(name.c_str(), X_OK) == 0 ? std::optional<Path>(name) : std::nullopt;
  const char* search = std::getenv("PATH");
  for (const std::string& folder : split(search != nullptr ? search : "/usr/bin:/bin", ':')) {
    if (const Path path = Path(folder) / name; ::access(path.c_str(), X_OK) == 0) return path;
  }
  return std::nullopt;
}

Path own_program() { return std::filesystem::read_symlink("/proc/self/exe"); }

int core_count() {
  cpu_set_t cores;
  return ::sched_getaffinity(0, sizeof cores, &cores) == 0 ? std::max(1, CPU_COUNT(&cores)) : 1;
}

pid_t fork_work(const std::function<int()>& work) {
  std::fflush(nullptr);
  const pid_t id = ::fork();
  if (id < 0) throw system_error(own_program(), "start");
  if (id > 0) return id;
  ::prctl(PR_SET_PDEATHSIG, SIGKILL);
  int status = 2;
  try {
    status = work();
  } catch (const std::exception& error) {
    fmt::print(stderr, "error: {}\n", printable(error.what()));
  }
  // The copy must not run the original's destructors, which would remove files that are still in use.
  ::_exit(std::fflush(nullptr) == 0 || status != 0 ? status : 2);
}

int exit_status(int wait_status) {
  return WIFEXITED(wait_status) ? WEXITSTATUS(wait_status) : 128 + WTERMSIG(wait_status);
}

void catch_interrupts() {
  struct sigaction action {};
  action.sa_handler = [](int) { interrupt_seen = 1; };
  for (const int signal : {SIGINT, SIGTERM, SIGHUP}) {
    struct sigaction before {};
    ::sigaction(signal, nullptr, &before);
    if (signal != SIGHUP || before.sa_handler != SIG_IGN) ::sigaction(signal, &action, nullptr);
  }
  // A closed pipe or a file size limit is then a write error like any other.
  action.sa_handler = [](int) {};
  for (const int signal : {SIGPIPE, SIGXFSZ}) ::sigaction(signal, &action, nullptr);
}

bool interrupted() { return interrupt_seen != 0; }

}  // namespace psim
