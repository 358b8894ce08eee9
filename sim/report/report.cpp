#include "report/report.hpp"

#include <fmt/format.h>

#include "core/text.hpp"

namespace psim {

std::string_view verdict_name(Verdict verdict) {
  constexpr std::string_view kNames[] = {"pass", "fail", "error"};
  return kNames[static_cast<int>(verdict)];
}

std::string BusReport::title() const {
  const std::string spelled = protocol == BusProtocol::wishbone    ? "Wishbone"
                              : protocol == BusProtocol::axi4_lite ? "AXI4-Lite"
                                                                   : upper_case(protocol_name(protocol));
  return spelled + (is_memory ? " memory" : " bus");
}

std::vector<Judged> Report::judged() const {
  std::vector<Judged> all;
  for (const BusReport& bus : buses) all.push_back({bus.name, bus.outcome});
  for (const DisplayReport& display : displays) all.push_back({display.name, display.outcome});
  return all;
}

bool Report::has_findings() const {
  for (const BusReport& bus : buses) {
    const std::vector<RuleResult>& rules = bus.outcome.rules;
    if (std::any_of(rules.begin(), rules.end(), [](const RuleResult& rule) { return rule.count > 0; })) return true;
  }
  return std::any_of(displays.begin(), displays.end(), [](const DisplayReport& d) { return d.captures.size() > 1; });
}

Verdict Report::verdict() const {
  if (!error.empty()) return Verdict::error;
  const bool warned = count(Status::warn) > 0 || !run_warnings(*this).empty();
  return count(Status::fail) > 0 || (strict && warned) ? Verdict::fail : Verdict::pass;
}

std::int64_t Report::count(Status status) const {
  std::int64_t total = 0;
  for (const Judged& one : judged()) {
    for (const RuleResult& rule : one.outcome.rules) total += rule.status == status ? 1 : 0;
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
  if (!report.stubs.empty())
    notes.push_back("these modules were left out, and their outputs are 0: " + join(report.stubs));
  if (!report.stand_ins.empty()) notes.push_back("panelsim's own stand-ins were used for " + join(report.stand_ins));
  if (!report.unset_inputs.empty())
    notes.push_back("inputs that the bench does not name are 0: " + join(report.unset_inputs));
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

}  // namespace psim
