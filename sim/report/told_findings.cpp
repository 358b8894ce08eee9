#include "report/told_findings.hpp"

#include <fmt/format.h>

#include <regex>
#include <set>

#include "core/text.hpp"

namespace psim {
namespace {

/// `context`, and how often the rule was broken.
std::string with_count(std::string context, const RuleResult& rule) {
  if (rule.count <= 1) return context;
  context += fmt::format("{}{} more like it", context.empty() ? "" : "; ", rule.count - 1);
  return rule.worst ? context + ", worst " + format_value(*rule.worst, info(rule.rule).unit) : context;
}

std::string symptom(const RuleResult& rule) {
  const Finding& first = rule.findings[0];
  const std::string more = with_count("", rule);
  return fmt::format("so at {}: {}{} [{}]", format_instant(first.span.to), first.words.message,
                     more.empty() ? "" : "; " + more, info(rule.rule).name);
}

std::vector<std::string> other_causes(const RuleResult& rule) {
  std::vector<std::string> lines;
  std::set<std::string> told;
  for (const Finding& finding : rule.findings) {
    static const std::regex figure(R"(0x\w+|#\w+|[\d.]+)");
    const Words& words = finding.words;
    if (!told.insert(std::regex_replace(words.message, figure, "")).second || told.size() == 1 || finding.value)
      continue;
    lines.push_back(fmt::format("also at {}: {}{}", format_instant(finding.span.to), words.message,
                                words.remedy.empty() ? "" : "; " + words.remedy));
  }
  return lines;
}

}  // namespace

std::vector<std::string> Told::lines() const {
  std::vector<std::string> all{
      fmt::format("at {}: {} [{}]", format_instant(time), words.message, info(rule->rule).name)};
  if (!words.context.empty()) all.push_back(words.context);
  all.push_back(words.remedy);
  all.insert(all.end(), others.begin(), others.end());
  all.insert(all.end(), consequences.begin(), consequences.end());
  return all;
}

Told tell(const RuleResult& rule, const Outcome& outcome) {
  const Finding& first = rule.findings.front();
  Told told{&rule, first.span.to, rule.cause.value_or(first.words)};
  if (rule.cause) {
    told.consequences.push_back(symptom(rule));
  } else {
    told.words.context = with_count(told.words.context, rule);
    told.others = other_causes(rule);
  }
  const std::string_view fix = info(rule.rule).fix;
  if (told.words.remedy.empty()) told.words.remedy = first.words.remedy;
  if (told.words.remedy.empty())
    told.words.remedy = lower_case(fix.substr(0, 1)) + std::string(fix.substr(1, fix.size() - 2));
  if (rule.status == Status::waived) told.words.remedy = "waived: " + rule.waiver_reason;
  for (const RuleResult& other : outcome.rules) {
    if (other.follows != rule.rule) continue;
    if (other.cause && other.cause->message != told.words.message)
      told.consequences.push_back("also: " + other.cause->message);
    // A warning that has lent its words needs only its name.
    told.consequences.push_back(other.status == Status::warn && other.findings[0].words.message == told.words.message
                                    ? fmt::format("that is also a warning of its own [{}]", info(other.rule).name)
                                    : symptom(other));
  }
  return told;
}

std::vector<Told> told_findings(const Outcome& outcome) {
  std::vector<Told> all;
  for (const RuleResult& rule : outcome.rules) {
    if (!rule.findings.empty() && !rule.follows) all.push_back(tell(rule, outcome));
  }
  std::stable_sort(all.begin(), all.end(), [](const Told& a, const Told& b) {
    return std::pair(a.rule->status, a.rule->first) < std::pair(b.rule->status, b.rule->first);
  });
  return all;
}

}  // namespace psim
