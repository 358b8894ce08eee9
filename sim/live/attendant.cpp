#include "live/attendant.hpp"

#include <fmt/format.h>
#include <sys/mman.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <thread>
#include <utility>

#include "core/text.hpp"
#include "live/viewer.hpp"
#include "report/told_findings.hpp"
#include "system/process.hpp"

namespace psim::live {
namespace {

constexpr std::chrono::milliseconds kBetweenLooks{10};

void say(const std::string& line) {
  std::puts(printable(line).c_str());
  std::fflush(stdout);
}

}  // namespace

Attendant::Attendant(Wishes wishes)
    : wishes_(std::move(wishes)),
      outdated_(static_cast<std::atomic<bool>*>(
          ::mmap(nullptr, sizeof *outdated_, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0))) {
  if (outdated_ == MAP_FAILED) throw system_error(wishes_.subject, "run");
  if (wishes_.window) open_window();
}

Attendant::~Attendant() {
  close_window();
  ::munmap(outdated_, sizeof *outdated_);
}

void Attendant::open_window() {
  Link& link = link_.emplace();
  window_ = fork_work([&] {
    link.choose(Link::Side::window);
    show_window(link, "panelsim: " + printable(wishes_.subject), wishes_.options.output.folder);
    return 0;
  });
  link.choose(Link::Side::run);
  std::optional<Message> opened;
  for (bool gone = false; !opened && !gone; opened = link.receive(kBetweenLooks)) gone = user_left();
  if (opened && opened->text.empty()) return;
  close_window();
  throw Error(opened ? opened->text : interrupted() ? "interrupted" : "SDL2 crashed while it opened the window");
}

void Attendant::close_window() {
  if (window_ == 0) return;
  ::kill(window_, SIGKILL);
  while (::waitpid(window_, nullptr, 0) < 0 && errno == EINTR) {
  }
  window_ = 0;
}

bool Attendant::user_left() {
  if (int status = 0; window_ != 0 && ::waitpid(window_, &status, WNOHANG) != 0) {
    window_ = 0;
    if (WIFSIGNALED(status)) say(fmt::format("note: the window was killed ({})", ::strsignal(WTERMSIG(status))));
  }
  return interrupted() || (link_ && window_ == 0);
}

bool Attendant::is_outdated() {
  if (watch_ && !saved_) saved_ = watch_->saved();
  return saved_.has_value();
}

void Attendant::tell(const Message& message) const {
  if (link_) link_->send(message);
}

int Attendant::serve(const std::function<int()>& run) {
  while (true) {
    tell({Message::Kind::begin});
    tell({Message::Kind::status, "reading " + wishes_.subject});
    if (wishes_.watch) watch_.emplace(wishes_.read_bench, wishes_.options.output.folder);
    const int status = run();
    const bool has_error = status == exit_status(Verdict::error);
    if (user_left() || (!watch_ && has_error)) return status;
    if (watch_) watch_->end_run(has_error);
    if (!saved_) {
      const std::string next = watch_ ? "waiting for a save; Ctrl-C ends" : "the design has finished; close the window";
      say(next);
      tell({Message::Kind::status, upper_case(verdict_name(static_cast<Verdict>(status))) + ": " + next});
    }
    for (; !is_outdated(); std::this_thread::sleep_for(kBetweenLooks)) {
      if (user_left()) return status;
    }
    say(fmt::format("\n{} changed; running again", *std::exchange(saved_, std::nullopt)));
    *outdated_ = false;
  }
}

int Attendant::wait_for(pid_t run) {
  int status = 0;
  for (bool stopping = false; ::waitpid(run, &status, WNOHANG) == 0; std::this_thread::sleep_for(kBetweenLooks)) {
    if (stopping || !(user_left() || is_outdated())) continue;
    stopping = true;
    *outdated_ = saved_.has_value();
    ::kill(run, SIGINT);
  }
  if (WIFSIGNALED(status))
    tell({Message::Kind::failure, fmt::format("error: the simulation was killed ({})", ::strsignal(WTERMSIG(status)))});
  return status;
}

void Attendant::judge(Report& report) {
  try {
    if (watch_) watch_->follow();
    const Node root = wishes_.read_bench();
    Bench bench = read_bench(root, BenchUse::simulate);
    if (link_) {
      LiveRun run(*link_);
      run.run(root, bench, wishes_.options, wishes_.simulate, report);
      advice_ = run.advice();
    } else {
      wishes_.simulate(bench, wishes_.options, report);
    }
  } catch (const std::exception& error) {
    report.error = error.what();
  }
  if (*outdated_ && !report.error.empty()) {
    wishes_.options.status("");
    report = {};
    ::_exit(exit_status(Verdict::error));
  }
  tell_result(report);
}

void Attendant::tell_result(const Report& report) const {
  tell({Message::Kind::summary});
  if (!report.error.empty()) tell({Message::Kind::failure, printable("error: " + report.error)});
  for (const Judged& judged : report.judged()) {
    for (const Told& told : told_findings(judged.outcome)) {
      if (!told.rule->is_broken()) continue;
      tell({told.rule->status == Status::fail ? Message::Kind::failure : Message::Kind::warning,
            printable(judged.name + ": " + told.lines()[0])});
    }
  }
}

}  // namespace psim::live
