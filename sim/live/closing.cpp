#include "live/closing.hpp"

#include <fmt/format.h>

#include "catalogue.hpp"

namespace psim::live {
namespace {

bool is_expectation(Rule rule) { return info(rule).name.starts_with("expect."); }
/// Whether it judges what is on show when a run ends.
bool is_about_the_end(Rule rule) {
  return is_expectation(rule) || rule == Rule::run_blank || rule == Rule::run_unwritten;
}
bool asks_for_more(Rule rule) { return rule == Rule::run_no_activity || rule == Rule::bus_timeout; }

RuleResult undecided(const RuleResult& rule, const std::string& why) {
  return {.rule = rule.rule, .status = Status::undecided, .undecided = 1, .limit = rule.limit, .why_not_judged = why};
}

/// Removes all that refers to the findings of a rule that has lost them.
void forget(Rule rule, DisplayReport& display) {
  for (RuleResult& other : display.outcome.rules) {
    if (other.follows == rule) other.follows.reset();
  }
  std::erase_if(display.captures, [&](const Capture& one) { return one.finding && one.finding->rule == rule; });
  if (rule != Rule::expect_image) return;
  display.outcome.expected = display.outcome.difference = {};
  display.outcome.wrong_pictures.clear();
}

}  // namespace

Closing::Closing(const Bench& bench) : bench_(bench), twins_(bench.displays.size()) {}

void Closing::take(std::size_t display, const Samples& samples) {
  if (twins_[display].model) twins_[display].model->feed(samples);
}

// A display with frames forgets all but the last, so its twin need not slow down a long run.
bool Closing::is_near_end(const Display& display, Time now) const {
  constexpr int kFramesToLock = 4;
  constexpr Time kTimeToLock = 200_ms;
  return !display.setup().part.has_frames() || (display.frames() >= display.setup().frames - kFramesToLock &&
                                                now >= bench_.run.time.value_or(Time{}) - kTimeToLock);
}

void Closing::reach(Time now, bool bench_is_done, const bus::Buses& buses) {
  if (bench_end_) return;
  if (bench_is_done) bench_end_ = now;
  for (std::size_t i = 0; i < twins_.size() && bench_.later_modes.empty(); ++i) {
    Twin& twin = twins_[i];
    if (bench_is_done && twin.model) twin.rules = twin.model->finish(now).rules;
    if (bench_is_done || first_press_ <= now) {
      twin.model.reset();
    } else if (!twin.model && is_near_end(buses.display(i), now)) {
      Setup setup = bench_.displays[i].setup;
      setup.expect.at.clear();
      twin.model = make_display(setup, nobody_);
    }
  }
}

bool Closing::note(const std::string& name, const Finding& finding) {
  if (is_expectation(finding.rule) && finding.span.to >= first_press_) return false;
  broken_.emplace(name, info(finding.rule).name);
  return true;
}

void Closing::close(const bus::Buses& buses) {
  closed_early_ = !bench_end_;
  for (std::size_t i = 0; i < twins_.size() && closed_early_; ++i) buses.display(i).ask_for_frames(0, false);
}

bool Closing::settle(RuleResult& rule, const std::string& name, const Twin& twin, Report& report) {
  if (!rule.is_broken() || broken_.contains({name, info(rule.rule).name})) return false;
  const bool keys_came_first = first_press_ < bench_end_.value_or(Time::never());
  if (is_about_the_end(rule.rule) && keys_came_first) {
    rule = undecided(rule, "a key was pressed before the bench's own run had ended");
    return true;
  }
  if (closed_early_ && (is_about_the_end(rule.rule) || asks_for_more(rule.rule))) {
    if (rule.status == Status::fail && unfinished_.empty())
      unfinished_ =
          fmt::format("{}: {}", name, rule.findings.empty() ? info(rule.rule).name : rule.findings[0].words.message);
    rule = undecided(rule, "the run was closed before the bench's own had ended");
    return true;
  }
  const auto has_held = [&](const RuleResult& other) {
    return other.rule == rule.rule && other.status == Status::pass;
  };
  const auto held = std::find_if(twin.rules.begin(), twin.rules.end(), has_held);
  if (!is_about_the_end(rule.rule) || held == twin.rules.end()) return false;
  rule = *held;
  report.notes.push_back(fmt::format("{}: {} held at {}, where the bench's own run ends; what is shown changed later",
                                     name, info(rule.rule).name, format_instant(bench_end_.value_or(Time{}))));
  return true;
}

std::vector<std::string> Closing::settle(Report& report) {
  const Twin none;
  std::vector<std::string> unexpected;
  for (BusReport& bus : report.buses) {
    for (RuleResult& rule : bus.outcome.rules) settle(rule, bus.name, none, report);
  }
  for (std::size_t i = 0; i < report.displays.size(); ++i) {
    DisplayReport& display = report.displays[i];
    for (RuleResult& rule : display.outcome.rules) {
      if (!settle(rule, display.name, i < twins_.size() ? twins_[i] : none, report)) continue;
      forget(rule.rule, display);
      if (is_expectation(rule.rule)) unexpected.push_back(display.name);
    }
  }
  if (closed_early_) {
    report.unused_waivers.clear();
    report.notes.emplace_back("the run was closed before it was as long as [run] asks");
  }
  if (!unfinished_.empty() && report.error.empty() && report.count(Status::fail) == 0)
    report.error = "the run was closed too soon to judge it: " + unfinished_;
  return unexpected;
}

}  // namespace psim::live
