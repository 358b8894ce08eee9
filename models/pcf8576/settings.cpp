#include "pcf8576/settings.hpp"

#include <fmt/format.h>

namespace psim {
namespace {

void set_segment_map(Part& part, const SettingNode& node) {
  auto& glass = part.edit<SegmentSettings>();
  glass.map = read_segment_map(node, glass.segments, glass.backplanes);
}

}  // namespace

Settings segment_settings() {
  // clang-format off
  return {
      {"subaddress", [](Part& p, const Node& n) { p.edit<SegmentSettings>().subaddress = n.small(0, 7); }},
      {"cascaded", [](Part& p, const Node& n) { p.edit<SegmentSettings>().cascaded = n.boolean(); }},
      {"multiplex", [](Part& p, const Node& n) { p.edit<SegmentSettings>().multiplex = n.small(0, 4); }},
      {"bias", [](Part& p, const Node& n) { p.edit<SegmentSettings>().bias = n.small(0, 3); }},
      {"segments", [](Part& p, const Node& n) { p.edit<SegmentSettings>().segments = n.small(1, 40); }},
      {"backplanes", [](Part& p, const Node& n) { p.edit<SegmentSettings>().backplanes = n.small(1, 4); }},
      {"power_saving_fosc", [](Part& p, const Node& n) { p.edit<SegmentSettings>().power_saving_fosc = n.hertz(); }},
      {"store_clocks", [](Part& p, const Node& n) { p.edit<SegmentSettings>().store_clocks = n.small(0, 10000); }},
      {"segment_map", set_segment_map},
  };
  // clang-format on
}

void read_expected_segments(Expectation& expect, const Part& display, const SettingNode& node) {
  const auto& glass = display.get<SegmentSettings>();
  const auto part = [&](std::string_view key, Node::Kind alone) -> const Node* {
    return node.kind == Node::Kind::table ? node.find(key) : node.kind == alone ? &node : nullptr;
  };
  if (node.kind != Node::Kind::text && node.kind != Node::Kind::array) node.allow({"digits", "symbols", "cells"});
  auto& expected = expect.edit<ExpectedSegments>();
  if (const Node* digits = part("digits", Node::Kind::text)) {
    if (glass.map.digits.empty()) digits->fail("expecting digits needs a segment_map that has some");
    expected.digits = digits->text();
  }
  if (const Node* symbols = part("symbols", Node::Kind::table)) {
    std::vector<std::string> names;
    for (const auto& [name, cell] : glass.map.symbols) names.push_back(name);
    expected.symbols.emplace();
    for (const Node& symbol : symbols->items()) expected.symbols->push_back(names[symbol.choice(names)]);
  }
  if (const Node* cells = part("cells", Node::Kind::array)) {
    expected.cells.emplace();
    for (const Node& value : cells->items()) expected.cells->push_back(value.integer(0, (1 << glass.backplanes) - 1));
    if (std::ssize(*expected.cells) > glass.segments)
      cells->fail(fmt::format("the glass has only {} segments", glass.segments));
  }
  if (!expected.digits && !expected.symbols && !expected.cells) node.fail("'segments' needs digits, symbols or cells");
}

}  // namespace psim
