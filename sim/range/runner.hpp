// Runs a bench at values of its key, each in a process of its own.
#pragma once

#include "range/range.hpp"
#include "range/varied_bench.hpp"

namespace psim {

class PointRunner {
 public:
  PointRunner(const VariedBench& bench, const RangeOptions& options, std::function<void(const std::string&)> progress);

  /// Throws if it is interrupted.
  std::vector<Point> run(const std::vector<double>& values);
  /// Moves the report of the run at `value` to the folder `name` of the output, and has `failure` name its files there.
  void keep(double value, const std::string& name, Failure& failure) const;

 private:
  Point judge(double value, double stretch, const Path& folder) const;
  Point judge_fairly(double value, const Path& folder) const;

  const VariedBench& bench_;
  const RangeOptions& options_;
  std::function<void(const std::string&)> progress_;
  ScratchFolder scratch_;
  std::map<double, Path> folders_;
};

}  // namespace psim
