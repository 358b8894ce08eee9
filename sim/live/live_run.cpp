#include "live/live_run.hpp"

#include <fcntl.h>
#include <fmt/format.h>
#include <unistd.h>

#include <utility>

#include "core/text.hpp"
#include "system/process.hpp"

namespace psim::live {

using namespace std::chrono_literals;

LiveRun::LiveRun(Link& link) : link_(link), terminal_(::fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0)) {}

LiveRun::~LiveRun() { ::close(terminal_); }

void LiveRun::run(const Node& root, Bench& bench, RunOptions options, const Simulate& simulate, Report& report) {
  options.pilot = this;
  options.output.on_finding = [this](const std::string& name, const Finding& finding) { tell(name, finding); };
  options.status = [this, on_terminal = options.status](const std::string& text) {
    on_terminal(text);
    if (!text.empty()) link_.send({Message::Kind::status, text});
  };
  simulate(bench, options, report);
  if (!ended_) return;
  const Path file = options.output.folder / kReplayFile;
  write_file(file, replay_bench(root, bench, stimulus_, played_));
  advice_ = fmt::format("replay: panelsim run {}\n        repeats this run without a window; its [inputs] has {}\n",
                        printable(shown(file)), counted(std::ssize(played_.presses), "key change"));
}

void LiveRun::board(const Bench& bench, const Stimulus& stimulus, const bus::Buses& buses) {
  bench_ = &bench;
  stimulus_ = stimulus;
  closing_.emplace(bench).reach(Time{}, false, buses);
  keys_.emplace(bench.keys, stimulus.keys);
  // What was struck during the build was not meant for this run.
  while (link_.receive()) {
  }
  for (const KeySpec& key : bench.keys.bindings) {
    for (const std::string& name : key.keyboard) link_.send({Message::Kind::bound_key, name});
    link_.send({Message::Kind::legend, fmt::format("{}: {}{}", key.name, key.active_high ? "" : "!", key.port.text())});
  }
}

Pilot::Leg LiveRun::steer(Time now, bool bench_is_done, const bus::Buses& buses) {
  if (!std::exchange(started_, true)) pace_.start(now, Clock::now());
  pace_.arrive(now, Clock::now());
  closing_->reach(now, bench_is_done, buses);
  Leg leg;
  for (Clock::duration patience{};;) {
    const bool is_closed = interrupted();
    listen(now, patience);
    if (is_closed) {
      closing_->close(buses);
      return {};
    }
    leg.until = plan(now, buses);
    const auto time_to_spare = [&] { return leg.until ? pace_.due(*leg.until) - Clock::now() : Clock::duration(20ms); };
    show(now, buses, time_to_spare() > 0s);
    patience = time_to_spare();
    if (patience <= 0s) break;
  }
  leg.changes = keys_->take(now + 1_ps);
  if (!leg.changes.empty()) closing_->press(now + 1_ps);
  played_.presses.insert(played_.presses.end(), leg.changes.begin(), leg.changes.end());
  leg.until = std::min(*leg.until, keys_->next_due() - 1_ps);
  pace_.depart(Clock::now());
  return leg;
}

void LiveRun::leave(Time end, const bus::Buses& buses) {
  ended_ = true;
  played_.end = end;
  if (link_.wants_pictures()) show_pictures(end, buses);
}

void LiveRun::listen(Time now, Clock::duration patience) {
  using enum Message::Kind;
  constexpr int kMostSteps = 8;
  for (auto message = link_.receive(patience); message; message = link_.receive()) {
    if (message->kind == key_down || message->kind == key_up) {
      keys_->strike(message->text, message->kind == key_down, Clock::now());
      continue;
    }
    if (paused_ && !step_) pace_.start(now, Clock::now());
    steps_wanted_ = message->kind == step ? std::min(steps_wanted_ + 1, kMostSteps) : 0;
    paused_ = message->kind == step || !paused_;
    if (message->kind != step) step_.reset();
  }
}

std::optional<int> LiveRun::frames(const bus::Buses& buses) const {
  for (std::size_t i = 0; i < bench_->displays.size(); ++i) {
    if (bench_->displays[i].setup.part.has_frames()) return buses.display(i).frames();
  }
  return std::nullopt;
}

std::optional<Time> LiveRun::plan(Time now, const bus::Buses& buses) {
  constexpr Time kStepWithoutFrames = 10_ms;
  constexpr Time kLongestFrame = 100_ms;
  // Less than a line, so that a step ends before the next picture begins.
  constexpr Time kSliceOfAStep = 5_us;
  if (!paused_) return now + pace_.slice();
  const std::optional<int> count = frames(buses);
  if (step_ && (now >= step_->latest || count.value_or(0) != step_->frames)) step_.reset();
  if (!step_ && steps_wanted_ > 0) {
    --steps_wanted_;
    step_ = {count.value_or(0), now + (count ? kLongestFrame : kStepWithoutFrames)};
  }
  if (!step_) return std::nullopt;
  return std::min(step_->latest, now + (count ? std::min(pace_.slice(), kSliceOfAStep) : pace_.slice()));
}

void LiveRun::show(Time now, const bus::Buses& buses, bool has_time) {
  constexpr auto kBetweenPictures = 33ms;
  constexpr auto kWaitWhenBehind = 50ms;
  constexpr auto kLongestWait = 1s;
  constexpr auto kBetweenFigures = 200ms;
  // A simulation that is behind real time gives its pictures no more than one part in this many.
  constexpr int kWorkPerShowing = 20;
  const Clock::time_point wall = Clock::now();
  const bool rests = paused_ && !step_;
  const auto wait = has_time
                        ? kBetweenPictures
                        : std::clamp<Clock::duration>(showing_cost_ * kWorkPerShowing, kWaitWhenBehind, kLongestWait);
  if (shown_ != now && (rests || wall - shown_at_ >= wait) && link_.wants_pictures()) show_pictures(now, buses);
  // The window says that it has paused only once it shows that moment.
  if (rests ? shown_ != now : wall - status_at_ < kBetweenFigures) return;
  status_at_ = wall;
  const std::string text = status(now, buses);
  if (std::exchange(status_, text) != text) link_.send({Message::Kind::status, text});
}

void LiveRun::show_pictures(Time now, const bus::Buses& buses) {
  shown_ = now;
  shown_at_ = Clock::now();
  std::vector<std::string> names;
  std::vector<Image> pictures;
  for (std::size_t i = 0; i < bench_->displays.size(); ++i) {
    names.push_back(bench_->displays[i].name);
    pictures.push_back(buses.display(i).glance(now));
  }
  link_.put_pictures(pictures);
  showing_cost_ = Clock::now() - shown_at_;
  link_.send({Message::Kind::pictures, join(names, "\n")});
}

std::string LiveRun::status(Time now, const bus::Buses& buses) const {
  std::string text = fmt::format("{:.6f} s", now.value() / kPicosecondsPerSecond);
  if (const std::optional<int> count = frames(buses)) text += fmt::format("  frame {}", *count);
  if (paused_) {
    text += "  paused";
  } else if (const std::optional<double> speed = pace_.speed()) {
    text += fmt::format(fmt::runtime(*speed < 0.1 ? "  {:.2g} × real time" : "  {:.2f} × real time"),
                        std::min(*speed, 1.0));
  }
  std::vector<std::string> down;
  for (std::size_t i = 0; i < bench_->keys.bindings.size(); ++i) {
    if (keys_->is_pressed(i)) down.push_back(bench_->keys.bindings[i].name);
  }
  return down.empty() ? text : text + "  pressed: " + join(down, " ");
}

void LiveRun::tell(const std::string& name, const Finding& finding) {
  if (ended_ || finding.waived || !closing_->note(name, finding)) return;
  const RuleInfo& rule = info(finding.rule);
  if (!told_.insert(fmt::format("{} {}", name, rule.name)).second) return;
  const bool fails = rule.severity == Severity::fail;
  const std::string line = printable(fmt::format("{}: {}: at {}: {} [{}]", fails ? "error" : "warning", name,
                                                 format_instant(finding.span.to), finding.words.message, rule.name));
  link_.send({fails ? Message::Kind::failure : Message::Kind::warning, line});
  ::dprintf(terminal_, "%s\n", line.c_str());
}

}  // namespace psim::live
