#include "backpack/wiring.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace psim {
namespace {

/// From the table of boards in hd44780_I2Cexp.h of the Arduino hd44780 library.
const std::vector<std::pair<std::string, PortWiring>>& named_wirings() {
  static const std::vector<std::pair<std::string, PortWiring>> all{
      {"ywrobot", {0, 1, 2, {4, 5, 6, 7}, 3, true}},
      {"mjkdz", {6, 5, 4, {0, 1, 2, 3}, 7, false}},
      {"lcm1602", {0, 1, 2, {4, 5, 6, 7}, 3, false}},
      {"lcdxio", {4, 5, 6, {0, 1, 2, 3}, std::nullopt, true}}};
  return all;
}

std::optional<int> optional_port_pin(const Node& node) {
  return node.spelled() == "none" ? std::nullopt : std::optional(node.small(0, 7));
}

// A table changes only the pins that it names.
void set_wiring(Part& part, const Node& node) {
  auto& wiring = part.edit<PortWiring>();
  if (node.kind != Node::Kind::table) {
    std::vector<std::string> names;
    for (const auto& [name, named] : named_wirings()) names.push_back(name);
    wiring = named_wirings()[node.choice(names)].second;
    return;
  }
  node.allow({"rs", "rw", "e", "db4", "db5", "db6", "db7", "lamp", "lamp_active"});
  for (const Node& entry : node.entries()) {
    if (entry.key == "lamp_active") {
      wiring.lamp_active_high = entry.choice({"low", "high"}) == 1;
    } else if (entry.key == "rw" || entry.key == "lamp") {
      (entry.key == "rw" ? wiring.rw : wiring.lamp) = optional_port_pin(entry);
    } else {
      (entry.key == "rs" ? wiring.rs : entry.key == "e" ? wiring.e : wiring.db[entry.key[2] - '4']) = entry.small(0, 7);
    }
  }
}

}  // namespace

std::string PortWiring::text() const {
  const bool in_order = db[1] == db[0] + 1 && db[2] == db[0] + 2 && db[3] == db[0] + 3;
  return fmt::format("RS on P{}, {}E on P{}, DB4 to DB7 on {}{}", rs, rw ? fmt::format("R/W on P{}, ", *rw) : "", e,
                     in_order ? fmt::format("P{} to P{}", db[0], db[3])
                              : fmt::format("P{}, P{}, P{}, P{}", db[0], db[1], db[2], db[3]),
                     lamp ? fmt::format(", the lamp on P{}", *lamp) : "");
}

std::string PortWiring::option() const {
  for (const auto& [name, named] : named_wirings()) {
    if (named == *this) return '"' + name + '"';
  }
  const auto pin = [](std::optional<int> number) { return number ? std::to_string(*number) : "\"none\""; };
  return fmt::format(
      "{{ rs = {}, rw = {}, e = {}, db4 = {}, db5 = {}, db6 = {}, db7 = {}, lamp = {}, lamp_active = \"{}\" }}", rs,
      pin(rw), e, db[0], db[1], db[2], db[3], pin(lamp), lamp_active_high ? "high" : "low");
}

std::vector<PortWiring> likely_wirings() {
  std::vector<PortWiring> all;
  for (const auto& [name, named] : named_wirings()) all.push_back(named);
  for (const int data : {4, 0}) {
    std::array<int, 4> pins{4 - data, 5 - data, 6 - data, 7 - data};
    do {
      all.push_back({pins[0], pins[1], pins[2], {data, data + 1, data + 2, data + 3}, pins[3], true});
    } while (std::next_permutation(pins.begin(), pins.end()));
  }
  return all;
}

Settings wiring_settings() {
  return {{"wiring", set_wiring, [](const Part& part) { return part.get<PortWiring>().option(); }}};
}

std::string wiring_problem(const Part& part) {
  const auto& wiring = part.get<PortWiring>();
  std::vector<int> pins(wiring.db.begin(), wiring.db.end());
  for (const std::optional<int> pin : {std::optional(wiring.rs), std::optional(wiring.e), wiring.rw, wiring.lamp}) {
    if (pin) pins.push_back(*pin);
  }
  std::sort(pins.begin(), pins.end());
  const auto twice = std::adjacent_find(pins.begin(), pins.end());
  if (twice == pins.end()) return "";
  return fmt::format("its wiring uses P{} twice: {}; give every pin, or \"none\" for rw or lamp", *twice,
                     wiring.text());
}

}  // namespace psim
