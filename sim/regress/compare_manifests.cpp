#include <fmt/format.h>

#include "core/text.hpp"
#include "regress/comparison.hpp"

namespace psim {
namespace {

/// Counts and rates follow from the timing. The rest is what the display shows.
bool is_content(const std::string& key) {
  const bool timing = key.ends_with("_hz") || key.ends_with("_strobes") || key.ends_with("_duty");
  return !timing && key != "bytes" && key != "transfers" && key != "stretches" && key != "frames";
}

std::string brief(const Json& value) {
  if (!value.is_string()) return value.dump();
  const auto& text = value.get_ref<const std::string&>();
  return '"' + text.substr(0, text.find_last_not_of(' ') + 1) + '"';
}

std::string measured_change(const std::string& key, const Json& was, const Json& is) {
  if (!was.is_array() || !is.is_array() || was.size() != is.size() || key == "symbols")
    return fmt::format("{} is {}; it was {}", key, brief(is), brief(was));
  const auto index = static_cast<std::size_t>(std::mismatch(was.begin(), was.end(), is.begin()).first - was.begin());
  if (!was[index].is_number_integer() || !is[index].is_number_integer())
    return fmt::format("row {} of the {} is {}; it was {}", index + 1, key, brief(is[index]), brief(was[index]));
  std::vector<std::string> cells;
  for (std::size_t segment = index; segment < was.size(); ++segment) {
    for (int backplane = 0; backplane < 4 && was[segment].is_number_integer(); ++backplane) {
      const int now = is[segment].get<int>() >> backplane & 1;
      if (now != (was[segment].get<int>() >> backplane & 1))
        cells.push_back(
            fmt::format("segment {} on backplane {} is now {}", segment, backplane, now != 0 ? "on" : "off"));
    }
  }
  const std::size_t more = cells.size() > 3 ? cells.size() - 3 : 0;
  cells.resize(cells.size() - more);
  return join(cells) + (more > 0 ? fmt::format(", and {} more", more) : "");
}

void compare_measured(const std::string& name, const Json& was, const Json& is, Comparison& result) {
  bool same = true;
  for (const auto& [key, value] : is.items()) {
    // The drive levels follow from the cells, and so does the RAM unless part of it is out of sight.
    const bool derived = key.ends_with("_levels") || (key == "ram" && was.value("cells", Json()) != is["cells"]);
    if (!is_content(key) || derived || !was.contains(key) || was[key] == value) continue;
    result.differences.push_back(
        fmt::format("{}: {}{}", name, key == "ram" ? "in RAM, " : "", measured_change(key, was[key], value)));
    same = false;
  }
  if (same && is.contains("text")) result.remarks.push_back(name + ": the text is the same");
  if (same && is.contains("cells")) result.remarks.push_back(name + ": the segments are the same");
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
void compare_manifests(const Json& golden, const Json& now, const RegressSpec& allowed, Comparison& result) {
  for (const auto& [name, display] : golden["displays"].items()) {
    if (!now["displays"].contains(name))
      result.differences.push_back(name + ": the golden has this display, but the bench does not");
  }
  for (const auto& [name, display] : now["displays"].items()) {
    if (!golden["displays"].contains(name)) {
      result.differences.push_back(name + ": the golden does not have this display");
      continue;
    }
    const Json& before = golden["displays"][name];
    if (before.value("part", Json()) != display["part"])
      result.differences.push_back(name + ": " +
                                   measured_change("the part", before.value("part", Json()), display["part"]));
    compare_measured(name, before["measured"], display["measured"], result);
    compare_rules(name, before["rules"], display["rules"], allowed.exact(), result);
  }
}

}  // namespace psim
