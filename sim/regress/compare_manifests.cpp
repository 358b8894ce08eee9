#include <fmt/format.h>

#include "catalogue.hpp"
#include "core/text.hpp"
#include "regress/comparison.hpp"

namespace psim {
namespace {

std::string brief(const Json& value) {
  if (!value.is_string()) return value.dump();
  const auto& text = value.get_ref<const std::string&>();
  return '"' + text.substr(0, text.find_last_not_of(' ') + 1) + '"';
}

std::string measured_change(const std::string& key, const Json& was, const Json& is) {
  return fmt::format("{} is {}; it was {}", key, brief(is), brief(was));
}

/// The measured values of a manifest, but for any of a shape that no model gives.
Outcome outcome_of(const Json& measured) {
  Outcome outcome;
  for (const auto& item : measured.items()) {
    const Json& value = item.value();
    const auto is_list_of = [&](bool (Json::*is_kind)() const) {
      return value.is_array() && std::all_of(value.begin(), value.end(), std::mem_fn(is_kind));
    };
    if (value.is_number_integer()) outcome.add(item.key(), value.get<std::int64_t>());
    if (value.is_number_float()) outcome.add(item.key(), value.get<double>());
    if (value.is_boolean()) outcome.add(item.key(), value.get<bool>());
    if (value.is_string()) outcome.add(item.key(), value.get<std::string>());
    if (is_list_of(&Json::is_number_integer)) {
      outcome.add(item.key(), value.get<std::vector<std::int64_t>>());
    } else if (is_list_of(&Json::is_string)) {
      outcome.add(item.key(), value.get<std::vector<std::string>>());
    }
  }
  return outcome;
}

void compare_measured(const std::string& name, const Family& family, const Json& was, const Json& is,
                      Comparison& result) {
  const Outcome before = outcome_of(was);
  const Outcome now = outcome_of(is);
  bool same = true;
  for (const auto& [key, value] : is.items()) {
    if (!family.is_content(key) || !was.contains(key) || was[key] == value) continue;
    const std::string change = family.tell_change(key, before, now).value_or(measured_change(key, was[key], value));
    if (change.empty()) continue;
    result.differences.push_back(name + ": " + change);
    same = false;
  }
  if (same && !family.unchanged().empty()) result.remarks.push_back(fmt::format("{}: {}", name, family.unchanged()));
}

void compare_rules(const std::string& name, const Json& was, const Json& is, bool exact, Comparison& result) {
  for (const auto& [rule, now] : is.items()) {
    if (!was.contains(rule)) continue;
    const Json& before = was[rule];
    const bool judged = before["status"] != "not-exercised" || now["status"] != "pass";
    if (before["status"] != now["status"] && judged) {
      (exact || now["status"] != "pass" ? result.differences : result.remarks)
          .push_back(fmt::format("{}: {} is {}; it was {}", name, rule, now["status"].get<std::string>(),
                                 before["status"].get<std::string>()));
    } else if (before.contains("margin") && now.contains("margin") && before["margin"] != now["margin"]) {
      const Unit unit = info(*find_rule(rule)).unit;
      (exact ? result.differences : result.remarks)
          .push_back(fmt::format("{}: the margin of {} is {}; it was {}", name, rule, format_value(now["margin"], unit),
                                 format_value(before["margin"], unit)));
    }
  }
}

}  // namespace

// What only one side has is left out, so that a golden outlives the addition of a rule or a measurement.
void compare_manifests(const Json& golden, const Json& now, const Bench& bench, Comparison& result) {
  for (const auto& [name, display] : golden["displays"].items()) {
    if (!now["displays"].contains(name))
      result.differences.push_back(name + ": the golden has this display, but the bench does not");
  }
  for (const DisplaySpec& spec : bench.displays) {
    const std::string& name = spec.name;
    const Json& display = now["displays"][name];
    if (!golden["displays"].contains(name)) {
      result.differences.push_back(name + ": the golden does not have this display");
      continue;
    }
    const Json& before = golden["displays"][name];
    if (before.value("part", Json()) != display["part"])
      result.differences.push_back(name + ": " +
                                   measured_change("the part", before.value("part", Json()), display["part"]));
    compare_measured(name, *spec.setup.part.family, before["measured"], display["measured"], result);
    compare_rules(name, before["rules"], display["rules"], bench.regress.exact(), result);
  }
}

}  // namespace psim
