#include "core/settings.hpp"

#include <fmt/format.h>

#include "core/family.hpp"
#include "core/pinout.hpp"
#include "core/power.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

double limit_value(const Node& node, Unit unit) {
  if (unit == Unit::time) return node.time().value();
  if (unit == Unit::hertz) return node.hertz();
  if (unit == Unit::percent) return node.blame([&] { return parse_percent(node.spelled()); });
  return node.small(0, 1 << 20);
}

void set_limits(Part& part, const Node& node) {
  std::vector<std::string> keys;
  for (const auto& [key, kind] : limit_keys(*part.family)) keys.push_back(key);
  node.allow(keys);
  for (const Node& entry : node.entries()) set_limit(part, entry);
}

void set_delays(Part& part, const Node& node) {
  std::vector<std::string> pins;
  for (const Pin& pin : pinout(part)) pins.emplace_back(pin.name);
  node.allow(pins);
  for (const Node& entry : node.entries()) {
    if (entry.duration() > 1_ms) entry.fail("a pin's delay must not be over 1 ms");
    part.delays[entry.key] = entry.duration();
  }
}

void add_notes(Part& part, const Node& node) {
  for (const Node& note : node.items()) part.notes.push_back(note.text());
}

void set_connector(Part& part, const Node& node) {
  part.connector.clear();
  for (const Node& entry : node.entries()) part.connector.emplace_back(entry.key, entry.spelled());
}

Settings settings_of(const Family& family) {
  Settings settings{{"label", [](Part& p, const Node& n) { p.label = n.text(); }},
                    {"summary", [](Part& p, const Node& n) { p.summary = n.text(); }},
                    {"notes", add_notes},
                    {"connector", set_connector},
                    {"flicker_period", [](Part& p, const Node& n) { p.flicker_period = n.duration(); }},
                    {"limits", set_limits},
                    {"delays", set_delays},
                    {"power_on", [](Part& p, const Node& n) { p.power_on = n.time(); }}};
  for (const std::string_view key : PowerMonitor::kIntervals) {
    // Only a display that needs its signals to show anything has a lamp that must wait for them.
    if (family.traits().has_frames || key.find("lamp") == std::string_view::npos) settings.push_back({key, set_limit});
  }
  return joined(settings, family.settings());
}

Moment read_moment(const Part& part, const Node& entry, const NodeReader& reader) {
  std::vector<ExpectationKind> kinds = part.family->expectations();
  std::erase_if(kinds, [](const ExpectationKind& kind) { return !kind.timed; });
  std::vector<std::string> keys{"time"};
  for (const ExpectationKind& kind : kinds) keys.emplace_back(kind.key);
  entry.allow(keys);
  keys.erase(keys.begin());
  if (entry.entries().size() != 2 || entry.find("time") == nullptr)
    entry.fail(fmt::format("each entry of 'at' needs 'time' and '{}'", join(keys, "' or '")));
  Moment moment{entry.at("time").duration(), {}, {}, entry.at("time").place};
  for (const ExpectationKind& kind : kinds) {
    const Node* node = entry.find(kind.key);
    if (node == nullptr) continue;
    kind.read(moment.expect, part, {*node, reader});
    moment.rule = {kind.rules.data(), 0};
  }
  return moment;
}

}  // namespace

std::map<std::string, LimitKey> limit_keys(const Family& family) {
  std::map<std::string, LimitKey> keys = family.other_limits();
  for (const std::string_view key : PowerMonitor::kIntervals) keys[std::string(key)] = {};
  for (const RuleTable table : family.rules()) {
    for (const RuleInfo& rule : table) {
      if (!rule.limit_key.empty()) keys[std::string(rule.limit_key)] = {rule.unit, rule.bound};
    }
  }
  return keys;
}

// A table gives the whole row. A bare value replaces the side that the row already has, or else sets a minimum.
void set_limit(Part& part, const Node& node) {
  const auto [unit, bound] = limit_keys(*part.family).at(node.key);
  const Limit before = part.limit(node.key);
  Limit limit;
  limit.source = node.place.text();
  if (node.kind == Node::Kind::table) {
    node.allow({"min", "max", "typical", "tolerance", "symbol", "source", "assumed"});
    if (const Node* value = node.find("min")) limit.min = limit_value(*value, unit);
    if (const Node* value = node.find("max")) limit.max = limit_value(*value, unit);
    if (const Node* value = node.find("typical")) limit.typical = limit_value(*value, unit);
    if (const Node* value = node.find("tolerance")) limit.tolerance = limit_value(*value, Unit::percent) / 100;
    if (const Node* value = node.find("symbol")) limit.symbol = value->text();
    if (const Node* value = node.find("source")) limit.source = value->text();
    if (const Node* value = node.find("assumed")) limit.assumed = value->boolean();
    if (limit.min > limit.max) node.fail(fmt::format("the min of '{}' is above its max", node.key));
  } else if (node.spelled() != "none") {
    const bool is_max = before.has_max() || bound == Bound::most;
    if (before.has_min() && before.has_max())
      node.fail(fmt::format("'{}' has two sides; write {{ min = ..., max = ... }}", node.key));
    (is_max ? limit.max : limit.min) = limit_value(node, unit);
    limit.symbol = before.symbol;
    limit.tolerance = before.tolerance;
  }
  part.limits[node.key] = limit;
}

std::vector<std::string> setting_keys(const Family& family) {
  std::vector<std::string> keys;
  for (const Setting& setting : settings_of(family)) keys.emplace_back(setting.key);
  return keys;
}

void apply_setting(Part& part, const Node& entry, const NodeReader& reader) {
  const Settings settings = settings_of(*part.family);
  const auto setting =
      std::find_if(settings.begin(), settings.end(), [&](const Setting& s) { return s.key == entry.key; });
  if (entry.kind != Node::Kind::table || entry.find("value") == nullptr) {
    setting->apply(part, {entry, reader});
    if (part.provenance.contains(entry.key)) part.provenance[entry.key] = {entry.spelled(), entry.place.text()};
    return;
  }
  entry.allow({"value", "source", "assumed"});
  Node value = entry.at("value");
  value.key = entry.key;
  setting->apply(part, {value, reader});
  const Node* assumed = entry.find("assumed");
  part.provenance[entry.key] = {setting->spell != nullptr ? setting->spell(part) : value.spelled(),
                                entry.at("source").text(), assumed != nullptr && assumed->boolean()};
}

void check_complete(const Part& part, const Place& place) {
  if (const std::string problem = part.family->problem(part); !problem.empty())
    throw Error(place, fmt::format("part '{}': {}", part.name, problem));
}

Expectation read_expectation(const Part& part, const Node& table, const NodeReader& reader) {
  const std::vector<ExpectationKind> kinds = part.family->expectations();
  if (kinds.empty()) table.fail(fmt::format("{} only watches the bus, so it shows nothing to expect", part.name));
  std::vector<std::string> keys;
  for (const ExpectationKind& kind : kinds) keys.emplace_back(kind.key);
  keys.emplace_back("at");
  table.allow(keys);
  Expectation expect;
  if (const Node* at = table.find("at")) {
    for (const Node& entry : at->items()) expect.at.push_back(read_moment(part, entry, reader));
    std::stable_sort(expect.at.begin(), expect.at.end(),
                     [](const Moment& a, const Moment& b) { return a.time < b.time; });
  }
  for (const ExpectationKind& kind : kinds) {
    if (const Node* node = table.find(kind.key)) kind.read(expect, part, {*node, reader});
  }
  return expect;
}

}  // namespace psim
