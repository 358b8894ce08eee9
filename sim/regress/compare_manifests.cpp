#include <fmt/format.h>

#include "catalogue.hpp"
#include "core/text.hpp"
#include "regress/comparison.hpp"

namespace psim {
namespace {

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

std::string quantity_change(const Family& family, const std::string& key, const Outcome& was, const Outcome& is) {
  const auto in = [&](const Outcome& outcome) {
    const auto found = std::find_if(outcome.measured.begin(), outcome.measured.end(),
                                    [&](const auto& entry) { return entry.first == key; });
    return family.quantity(key, found == outcome.measured.end() ? Value(std::string("unreadable")) : found->second);
  };
  return fmt::format("{} is {}; it was {}", in(is).name, in(is).text, in(was).text);
}

void compare_measured(const std::string& name, const Family& family, const Json& was, const Json& is,
                      Comparison& result) {
  const Outcome before = outcome_of(was);
  const Outcome now = outcome_of(is);
  bool same = true;
  for (const auto& [key, value] : is.items()) {
    if (!family.is_content(key) || !was.contains(key) || was[key] == value) continue;
    const std::string change = family.tell_change(key, before, now).value_or(quantity_change(family, key, before, now));
    if (change.empty()) continue;
    result.differences.push_back(name + ": " + change);
    same = false;
  }
  if (same && !family.unchanged().empty()) result.remarks.push_back(fmt::format("{}: {}", name, family.unchanged()));
}

}  // namespace

// What only one side has is left out, so that a golden outlives the addition of a rule or a measurement.
void compare_measurements(const Json& golden, const Json& now, const Bench& bench, Comparison& result) {
  for (const auto& [name, display] : golden["displays"].items()) {
    if (!now["displays"].contains(name))
      result.differences.push_back(name + ": the golden has this display, but the bench does not");
  }
  for (const DisplaySpec* spec : judged_displays(bench)) {
    const std::string& name = spec->name;
    const Json& display = now["displays"][name];
    if (!golden["displays"].contains(name)) {
      result.differences.push_back(name + ": the golden does not have this display");
      continue;
    }
    const Json& before = golden["displays"][name];
    if (before.value("part", Json()) != display["part"])
      result.differences.push_back(fmt::format("{}: the part is {}; it was {}", name, display["part"].dump(),
                                               before.value("part", Json()).dump()));
    compare_measured(name, *spec->setup.part.family, before["measured"], display["measured"], result);
  }
}

void compare_rules(const Json& golden, const Json& now, const Bench& bench, Comparison& result) {
  // With the same pins, only a limit can have moved. A rule that this breaks fails the bench by itself.
  const bool same_pins = golden["pins"] == now.value("pins", Json());
  const bool exact = bench.regress.exact() && !same_pins;
  const std::string_view reason = same_pins ? "; the pins are the same, so a limit or an option has changed" : "";
  std::vector<std::string> margins;
  for (const auto& [name, display] : now["displays"].items()) {
    const Json was = golden["displays"].contains(name) ? golden["displays"][name]["rules"] : Json();
    for (const auto& [rule, is] : display["rules"].items()) {
      if (!was.contains(rule)) continue;
      const Json& before = was[rule];
      const bool judged = before["status"] != "not-exercised" || is["status"] != "pass";
      if (before["status"] != is["status"] && judged) {
        (exact || (is["status"] != "pass" && !same_pins) ? result.differences : result.remarks)
            .push_back(fmt::format("{}: {} is {}; it was {}{}", name, rule, is["status"].get<std::string>(),
                                   before["status"].get<std::string>(), reason));
      } else if (before.contains("margin") && is.contains("margin") && before["margin"] != is["margin"]) {
        const Unit unit = info(*find_rule(rule)).unit;
        margins.push_back(fmt::format("{}: the margin of {} is {}; it was {}{}", name, rule,
                                      format_value(is["margin"], unit), format_value(before["margin"], unit), reason));
      }
    }
  }
  std::vector<std::string>& lines = exact ? result.differences : result.remarks;
  lines.insert(lines.end(), margins.begin(), margins.end());
}

}  // namespace psim
