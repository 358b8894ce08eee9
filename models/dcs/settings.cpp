#include "dcs/settings.hpp"

#include <fmt/format.h>

namespace psim::dcs {
namespace {

Point read_pair(const Node& node, int least) {
  const std::vector<Node> items = node.items();
  if (items.size() != 2) node.fail(fmt::format("'{}' takes two numbers: [columns, rows]", node.key));
  return {items[0].small(least, kMemoryColumns), items[1].small(least, kMemoryRows)};
}

void set_id(Part& part, const Node& node) {
  auto& id = part.edit<ModuleSettings>().id;
  const std::vector<Node> items = node.items();
  if (items.size() != id.size()) node.fail("'id' takes three bytes, such as [0x85, 0x85, 0x52]");
  for (std::size_t i = 0; i < id.size(); ++i) id[i] = static_cast<std::uint8_t>(items[i].small(0, UINT8_MAX));
}

Setting flag(std::string_view key, bool ModuleSettings::*member) {
  return {key, [member](Part& p, const Node& n) { p.edit<ModuleSettings>().*member = n.boolean(); }};
}

}  // namespace

Settings module_settings() {
  // clang-format off
  return {
      {"chip", [](Part& p, const Node& n) { p.edit<ModuleSettings>().chip = static_cast<Chip>(n.choice({"st7789", "ili9341"})); }},
      {"size", [](Part& p, const Node& n) { p.edit<ModuleSettings>().size = read_pair(n, 1); }},
      {"offset", [](Part& p, const Node& n) { p.edit<ModuleSettings>().offset = read_pair(n, 0); }},
      flag("mirror_x", &ModuleSettings::mirror_x),
      flag("mirror_y", &ModuleSettings::mirror_y),
      flag("inverted", &ModuleSettings::inverted),
      flag("bgr", &ModuleSettings::bgr),
      {"id", set_id},
      {"reset_filter", [](Part& p, const Node& n) { p.edit<ModuleSettings>().reset_filter = n.duration(); }},
  };
  // clang-format on
}

std::string module_problem(const Part& part) {
  const auto& module = part.get<ModuleSettings>();
  if (!module.chip) return R"(it lacks the chip's settings; add extends = "st7789-240x320" or "ili9341")";
  if (kWholeMemory.contains(module.area())) return "";
  return fmt::format("a glass of {}x{} at the offset {}, {} does not lie within the memory of {}x{}", module.size.x,
                     module.size.y, module.offset.x, module.offset.y, kMemoryColumns, kMemoryRows);
}

}  // namespace psim::dcs
