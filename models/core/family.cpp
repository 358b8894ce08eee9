#include "core/family.hpp"

namespace psim {
namespace {

void read_expected_image(Expectation& expect, const Part& /*part*/, const SettingNode& node) {
  expect.image = node.reader.image(node);
}

void read_every_frame(Expectation& expect, const Part& /*part*/, const SettingNode& node) {
  expect.every_frame = node.boolean();
  if (expect.every_frame && !expect.image) node.fail("'every_frame' needs an 'image' to hold the frames to");
}

}  // namespace

std::vector<ExpectationKind> Family::expectations() const {
  if (!traits_.has_picture) return {};
  std::vector<ExpectationKind> kinds{{"image", kImageRules, read_expected_image}};
  if (traits_.has_frames) kinds.push_back({"every_frame", kImageRules, read_every_frame, false});
  return kinds;
}

Showing Family::show(const Part& /*part*/, const Outcome& outcome) const {
  Showing showing;
  for (const auto& [name, value] : outcome.measured) {
    const bool is_list = std::holds_alternative<std::vector<std::string>>(value) ||
                         std::holds_alternative<std::vector<std::int64_t>>(value);
    if (!is_list) showing.figures.emplace_back(name, value);
  }
  return showing;
}

bool Family::is_content(std::string_view key) const { return !key.ends_with("_hz") && !key.ends_with("_duty"); }

std::vector<RuleTable> rule_tables(const std::vector<const Family*>& families) {
  std::vector<RuleTable> tables;
  const auto add = [&](RuleTable table) {
    if (std::none_of(tables.begin(), tables.end(), [&](RuleTable had) { return had.data() == table.data(); }))
      tables.push_back(table);
  };
  for (const Family* family : families) {
    for (const RuleTable table : family->rules()) add(table);
  }
  add(kPowerRules);
  for (const Family* family : families) {
    for (const ExpectationKind& kind : family->expectations()) add(kind.rules);
  }
  add(kRunRules);
  return tables;
}

}  // namespace psim
