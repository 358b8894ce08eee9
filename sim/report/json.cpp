#include "report/json.hpp"

#include "report/formats.hpp"

namespace psim {
namespace {

constexpr int kReportFormat = 1;

/// Whole numbers are written without a fraction.
Json number(double value) {
  const double rounded = std::round(value * 1e6) / 1e6;
  return rounded == std::floor(rounded) && std::abs(rounded) < 9e18 ? Json(static_cast<std::int64_t>(rounded))
                                                                    : Json(rounded);
}

Json rule_json(const RuleResult& rule) {
  const Unit unit = info(rule.rule).unit;
  Json json{{"status", status_name(rule.status)}, {"count", rule.count}};
  if (rule.worst) json["worst"] = number(*rule.worst);
  if (rule.limit.has_min()) json["min"] = number(rule.limit.lowest());
  if (rule.limit.has_max()) json["max"] = number(rule.limit.highest());
  if (const std::optional<double> margin = margin_of(rule)) json["margin"] = number(*margin);
  if (unit != Unit::none) json["unit"] = unit_name(unit);
  if (rule.first) json["first_ps"] = rule.first->ps;
  if (rule.limit.exists()) json["source"] = rule.limit.source;
  if (rule.limit.assumed) json["assumed"] = true;
  if (rule.undecided > 0) json["undecided"] = rule.undecided;
  if (rule.waived > 0) json.update({{"waived", rule.waived}, {"reason", rule.waiver_reason}});
  if (!rule.why_not_judged.empty()) json["why_not_judged"] = rule.why_not_judged;
  if (rule.cause)
    json["cause"] = {
        {"message", rule.cause->message}, {"context", rule.cause->context}, {"remedy", rule.cause->remedy}};
  if (rule.follows) json["follows"] = info(*rule.follows).name;
  for (const Finding& finding : rule.findings) {
    Json& entry = json["findings"].emplace_back(Json{{"from_ps", finding.span.from.ps}, {"at_ps", finding.span.to.ps}});
    if (finding.value) entry["value"] = number(*finding.value);
    entry.update({{"message", finding.words.message},
                  {"context", finding.words.context},
                  {"remedy", finding.words.remedy.empty() ? std::string(info(rule.rule).fix) : finding.words.remedy}});
  }
  return json;
}

/// `kind` is what the outcome is of: {"part": NAME}.
Json outcome_json(Json kind, const Outcome& outcome) {
  Json measured = Json::object();
  for (const auto& [name, value] : outcome.measured)
    measured[name] = std::visit([](const auto& held) { return Json(held); }, value);
  Json rules = Json::object();
  for (const RuleResult& rule : outcome.rules) rules[std::string(info(rule.rule).name)] = rule_json(rule);
  kind.update({{"measured", measured}, {"rules", rules}, {"notes", outcome.notes}});
  return kind;
}

Json buses_json(const Report& report, bool memories) {
  Json buses = Json::object();
  for (const BusReport& bus : report.buses) {
    if (bus.is_memory == memories)
      buses[bus.name] = outcome_json({{"protocol", protocol_name(bus.protocol)}}, bus.outcome);
  }
  return buses;
}

}  // namespace

Json displays_json(const Report& report) {
  Json displays = Json::object();
  for (const DisplayReport& display : report.displays)
    displays[display.name] = outcome_json({{"part", display.part.name}}, display.outcome);
  return displays;
}

Json parse_json(std::string_view text) {
  constexpr int kDeepest = 32;
  const auto shallow = [](int depth, Json::parse_event_t /*event*/, const Json& /*value*/) {
    if (depth > kDeepest) throw Error("too deep");
    return true;
  };
  try {
    return Json::parse(text, shallow);
  } catch (const std::exception&) {
    return {};
  }
}

std::string json_text(const Json& json) { return json.dump(2, ' ', false, Json::error_handler_t::replace) + "\n"; }

std::string json_report(const Report& report) {
  Json json{{"format", kReportFormat}, {"verdict", verdict_name(report.verdict())}};
  if (!report.error.empty()) json["error"] = report.error;
  Json unused = Json::array();
  for (const WaiverSpec& waiver : report.unused_waivers)
    unused.push_back({{"rule", waiver.rule}, {"line", waiver.place.line}});
  json.update({{"subject", report.subject},
               {"engine", report.engine},
               {"simulated_ps", report.simulated.ps},
               {"displays", displays_json(report)},
               {"buses", buses_json(report, false)},
               {"memories", buses_json(report, true)},
               {"stand_ins", report.stand_ins},
               {"stubs", report.stubs},
               {"repairs", report.repairs},
               {"tools", report.tools},
               {"unset_inputs", report.unset_inputs},
               {"unused_waivers", unused},
               {"warnings", run_warnings(report)},
               {"notes", run_notes(report)}});
  return json_text(json);
}

}  // namespace psim
