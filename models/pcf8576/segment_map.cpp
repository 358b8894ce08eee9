#include "pcf8576/segment_map.hpp"

#include <fmt/format.h>

#include <map>

namespace psim {

SegmentMap read_segment_map(const SettingNode& node, int segments, int backplanes) {
  const Node table = node.kind == Node::Kind::text ? node.reader.table(node) : static_cast<const Node&>(node);
  table.allow({"digits", "symbols"});
  std::map<std::pair<int, int>, int> lines_of_cells;
  const auto read_cell = [&](const Node& entry) {
    const std::vector<Node> pair = entry.items();
    if (pair.size() != 2) entry.fail(fmt::format("'{}' must be [segment, backplane]", entry.key));
    const Cell cell{pair[0].small(0, segments - 1), pair[1].small(0, backplanes - 1)};
    const auto [other, is_new] = lines_of_cells.emplace(std::pair(cell.segment, cell.backplane), entry.place.line);
    if (!is_new) entry.fail(fmt::format("cell {} is already used on line {}", entry.spelled(), other->second));
    return cell;
  };

  SegmentMap map;
  const std::vector<std::string> bars{"a", "b", "c", "d", "e", "f", "g", "dp"};
  if (const Node* digits = table.find("digits")) {
    for (const Node& entry : digits->items()) {
      entry.allow(bars);
      SegmentMap::Digit& digit = map.digits.emplace_back();
      for (std::size_t i = 0; i < bars.size(); ++i) {
        if (const Node* bar = entry.find(bars[i])) digit[i] = read_cell(*bar);
      }
    }
  }
  if (const Node* symbols = table.find("symbols")) {
    for (const Node& entry : symbols->entries()) map.symbols.emplace_back(entry.key, read_cell(entry));
  }
  return map;
}

}  // namespace psim
