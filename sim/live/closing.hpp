// A live run ends at any moment, and its keys change what is shown. Neither is a fault of the design.
#pragma once

#include <set>

#include "bus/buses.hpp"
#include "report/report.hpp"

namespace psim::live {

/// Judges what a bench asks of the end of a run, where the bench's own run would have ended.
class Closing {
 public:
  /// `bench` must outlive it.
  explicit Closing(const Bench& bench);

  /// Gets a copy of the pins.
  void take(std::size_t display, const Samples& samples);
  /// Follows the run, as Pilot::steer() does.
  void reach(Time now, bool bench_is_done, const bus::Buses& buses);
  /// A key has changed an input.
  void press(Time time) { first_press_ = std::min(first_press_, time); }
  /// Notes a finding that came while the design ran. Returns false if it only says that a key has changed the picture.
  bool note(const std::string& name, const Finding& finding);
  /// The user has ended the run, and the displays have yet to be judged.
  void close(const bus::Buses& buses);

  /// Takes out of the report what only came of the keys, or of the moment of closing; if too little was seen and
  /// nothing else failed, that becomes its error. Returns the displays whose expectations are not about this run.
  std::vector<std::string> settle(Report& report);

 private:
  /// A second model of a display, which ends with the bench's own run.
  struct Twin {
    std::unique_ptr<Display> model;
    std::vector<RuleResult> rules;
  };

  bool is_near_end(const Display& display, Time now) const;
  /// Returns whether it has changed the result.
  bool settle(RuleResult& rule, const std::string& name, const Twin& twin, Report& report);

  const Bench& bench_;
  Observer nobody_;
  std::vector<Twin> twins_;
  std::optional<Time> bench_end_;
  Time first_press_ = Time::never();
  bool closed_early_ = false;
  /// The first failure that only came of closing early.
  std::string unfinished_;
  /// The rules that were broken while the design ran, with the names of their displays or buses.
  std::set<std::pair<std::string, std::string_view>> broken_;
};

}  // namespace psim::live
