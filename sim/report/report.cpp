#include "report/report.hpp"

#include <fmt/format.h>

#include <regex>
#include <set>

#include "core/text.hpp"

namespace psim {

std::string_view verdict_name(Verdict verdict) {
  constexpr std::string_view kNames[] = {"pass", "fail", "error"};
  return kNames[static_cast<int>(verdict)];
}

bool Report::has_findings() const {
  return std::any_of(displays.begin(), displays.end(), [](const DisplayReport& d) { return d.captures.size() > 1; });
}

Verdict Report::verdict() const {
  if (!error.empty()) return Verdict::error;
  const bool warned = count(Status::warn) > 0 || !run_warnings(*this).empty();
  return count(Status::fail) > 0 || (strict && warned) ? Verdict::fail : Verdict::pass;
}

std::int64_t Report::count(Status status) const {
  std::int64_t total = 0;
  for (const DisplayReport& display : displays) {
    for (const RuleResult& rule : display.outcome.rules) total += rule.status == status ? 1 : 0;
  }
  return total;
}

std::vector<std::string> run_warnings(const Report& report) {
  std::vector<std::string> warnings = report.warnings;
  for (const WaiverSpec& waiver : report.unused_waivers) {
    warnings.push_back(fmt::format("{}: the waiver for {} is unused; remove it", waiver.place.text(), waiver.rule));
  }
  return warnings;
}

std::vector<std::string> run_notes(const Report& report) {
  std::vector<std::string> notes = report.notes;
  for (const std::string& repair : report.repairs) notes.push_back("repair " + repair);
  if (!report.stand_ins.empty()) notes.push_back("panelsim's own stand-ins were used for " + join(report.stand_ins));
  if (!report.unset_inputs.empty())
    notes.push_back("inputs that the bench does not name are 0: " + join(report.unset_inputs));
  if (report.count(Status::undecided) > 0)
    notes.emplace_back("the recording is too coarse, or too incomplete, to judge the undecided rules");
  return notes;
}

std::optional<double> margin_of(const RuleResult& rule) {
  return rule.worst ? std::optional(rule.limit.margin(*rule.worst)) : std::nullopt;
}

MarginRow margin_row(const RuleResult& rule) {
  const Unit unit = info(rule.rule).unit;
  MarginRow row{rule.limit.text(unit), "", "", rule.limit.source + (rule.limit.assumed ? " (assumed)" : "")};
  if (const std::optional<double> margin = margin_of(rule)) {
    row.worst = format_value(*rule.worst, unit);
    row.margin = (*margin > 0 ? "+" : "") + format_value(*margin, unit);
  }
  return row;
}

std::vector<std::string> finding_lines(const RuleResult& rule) {
  const RuleInfo& about = info(rule.rule);
  const Finding& first = rule.findings.front();
  std::vector<std::string> lines{
      fmt::format("at {}: {} [{}]", format_instant(first.span.to), first.words.message, about.name)};
  std::string context = first.words.context;
  if (rule.count > 1) {
    context += fmt::format("{}{} more like it", context.empty() ? "" : "; ", rule.count - 1);
    if (rule.worst) context += ", worst " + format_value(*rule.worst, about.unit);
  }
  if (!context.empty()) lines.push_back(context);
  std::string remedy = first.words.remedy;
  if (remedy.empty())
    remedy = lower_case(about.fix.substr(0, 1)) + std::string(about.fix.substr(1, about.fix.size() - 2));
  lines.push_back(rule.status == Status::waived ? "waived: " + rule.waiver_reason : remedy);
  return lines;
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

std::string value_text(const Value& value) {
  return std::visit(
      [](const auto& held) -> std::string {
        using Held = std::decay_t<decltype(held)>;
        if constexpr (std::is_same_v<Held, std::vector<std::string>>)
          return fmt::format("[\"{}\"]", fmt::join(held, "\", \""));
        else if constexpr (std::is_same_v<Held, std::vector<std::int64_t>>)
          return fmt::format("[{}]", fmt::join(held, ", "));
        else if constexpr (std::is_same_v<Held, double>)
          return fmt::format("{:.6g}", held);
        else
          return fmt::format("{}", held);
      },
      value);
}

}  // namespace psim
