#include "i2c/settings.hpp"

#include <fmt/format.h>

namespace psim {
namespace {

void set_address(Part& part, const SettingNode& node) {
  if (node.kind == Node::Kind::integer && node.number > 0x7F && node.number <= 0xFF) {
    node.fail(
        fmt::format("'address' has 7 bits; 0x{:02X} looks like 0x{:02X} shifted left", node.number, node.number / 2));
  }
  const bool hex_text = node.kind == Node::Kind::text && node.string.starts_with("0x");
  const auto address = [](const Node& value) { return value.small(0, 0x7F); };
  part.edit<I2cSettings>().address = hex_text ? address(node.reader.unquoted(node)) : address(node);
}

std::string spell_address(const Part& part) { return fmt::format("0x{:02X}", part.get<I2cSettings>().address); }

}  // namespace

Settings i2c_watcher_settings() {
  return {{"spike_filter", [](Part& p, const Node& n) { p.edit<I2cSettings>().spike_filter = n.duration(); }}};
}

Settings i2c_target_settings() {
  return joined(i2c_watcher_settings(),
                {{"address", set_address, spell_address},
                 {"unanswered", [](Part& p, const Node& n) { p.edit<I2cSettings>().unanswered = n.boolean(); }}});
}

}  // namespace psim
