#include "hd44780/supply.hpp"

#include "hd44780/settings.hpp"

namespace psim {
namespace {

/// The figures that depend on the supply.
struct SupplyTable {
  std::map<std::string, Limit, std::less<>> limits;
  Time read_delay;
  Provenance read_delay_from;
};

struct Supply {
  bool low = false;
  SupplyTable at_5v;
  SupplyTable at_3v3;
  std::string remark;
};

SupplyTable supply_table_of(const Part& part) {
  const auto from = part.provenance.find("read_delay");
  return {part.limits, part.get<CharacterSettings>().read_delay,
          from == part.provenance.end() ? Provenance{} : from->second};
}

// A figure that is not the old table's has been set by a bench, or by a part that extends this one, and stays.
void choose_supply(Part& part, bool low) {
  const Supply supply = part.get<Supply>();
  part.edit<Supply>().low = low;
  if (supply.low == low) return;
  const SupplyTable& from = low ? supply.at_5v : supply.at_3v3;
  const SupplyTable& to = low ? supply.at_3v3 : supply.at_5v;
  for (const auto& [key, limit] : to.limits) {
    const auto old = from.limits.find(key);
    const Limit was = old == from.limits.end() ? Limit{} : old->second;
    const Limit is = part.limit(key);
    if (is.source == was.source && is.min == was.min && is.max == was.max) part.limits[key] = limit;
  }
  const SupplyTable now = supply_table_of(part);
  if (now.read_delay != from.read_delay || now.read_delay_from.source != from.read_delay_from.source) return;
  part.edit<CharacterSettings>().read_delay = to.read_delay;
  if (!to.read_delay_from.source.empty()) part.provenance["read_delay"] = to.read_delay_from;
}

void set_low_supply(Part& part, const SettingNode& node) {
  node.allow({"limits", "read_delay", "remark"});
  const bool low = part.get<Supply>().low;
  choose_supply(part, false);
  Part lowered = part;
  std::string remark;
  for (const Node& entry : node.entries()) {
    if (entry.key == "remark") {
      remark = entry.text();
    } else {
      apply_setting(lowered, entry, node.reader);
    }
  }
  Supply supply{false, supply_table_of(part), supply_table_of(lowered), remark};
  part.edit<Supply>() = std::move(supply);
  choose_supply(part, low);
}

}  // namespace

Settings supply_settings() {
  return {{"supply",
           [](Part& p, const Node& n) {
             choose_supply(p, n.choice({"5V", "3.3V"}) == 1);
           }},
          {"low_supply", set_low_supply}};
}

std::string supply_remark(const Part& part) {
  const auto& supply = part.get<Supply>();
  if (!supply.low) return "";
  return supply.at_3v3.limits.empty() ? "the part has no timing table for 3.3 V; its one table is used" : supply.remark;
}

}  // namespace psim
