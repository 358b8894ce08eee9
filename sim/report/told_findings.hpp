// The findings of a display as every report tells them: each mistake once, with its consequences under it.
#pragma once

#include "core/setup.hpp"

namespace psim {

struct Told {
  const RuleResult* rule = nullptr;
  Time time;
  /// What happened, in what context and how often, and the remedy or the waiver's reason.
  Words words;
  /// A line for each later finding of the rule that has no figure and tells of something else.
  std::vector<std::string> others;
  /// A line for each symptom of the cause.
  std::vector<std::string> consequences;

  /// All of it. The first line has the time, the message and the rule's name.
  std::vector<std::string> lines() const;
};

/// One rule of `outcome` that has findings.
Told tell(const RuleResult& rule, const Outcome& outcome);
/// The rules with findings that follow from no other: failures, warnings and then waived ones, each in order of time.
std::vector<Told> told_findings(const Outcome& outcome);

}  // namespace psim
