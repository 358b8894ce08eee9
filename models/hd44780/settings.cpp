#include "hd44780/settings.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"
#include "hd44780/controller.hpp"
#include "hd44780/font.hpp"

namespace psim {
namespace {

void set_rows(Part& part, const Node& node) {
  std::vector<std::vector<int>>& rows = part.edit<CharacterSettings>().row_addresses;
  rows.clear();
  for (const Node& row : node.items()) {
    std::vector<int>& starts = rows.emplace_back();
    for (const Node& start : row.items()) starts.push_back(start.small(0, 0x67));
    if (starts.empty()) row.fail("a row needs the address of its first cell");
  }
}

}  // namespace

bool CharacterSettings::needs_two_lines() const {
  return std::any_of(row_addresses.begin(), row_addresses.end(),
                     [](const auto& row) { return row.back() >= Controller::kSecondLine; });
}

std::vector<std::u32string> expected_rows(const Part& part, const Expectation& expect) {
  const auto* expected = expect.find<ExpectedText>();
  if (expected == nullptr) return {};
  std::vector<std::u32string> rows;
  for (const std::string& row : expected->rows) rows.push_back(decode_utf8(row));
  rows.resize(part.get<CharacterSettings>().rows);
  for (std::u32string& row : rows) row.resize(part.get<CharacterSettings>().columns, U' ');
  return rows;
}

Settings character_settings() {
  // clang-format off
  return {
      {"columns", [](Part& p, const Node& n) { p.edit<CharacterSettings>().columns = n.small(1, 80); }},
      {"rows", [](Part& p, const Node& n) { p.edit<CharacterSettings>().rows = n.small(1, 8); }},
      {"controllers", [](Part& p, const Node& n) { p.edit<CharacterSettings>().controllers = n.small(1, 2); }},
      {"row_addresses", set_rows},
      {"rom", [](Part& p, const Node& n) { p.edit<CharacterSettings>().rom = Font::names()[n.choice(Font::names())]; }},
      {"slowest_fosc", [](Part& p, const Node& n) { p.edit<CharacterSettings>().slowest_fosc = n.hertz(); }},
      {"fastest_fosc", [](Part& p, const Node& n) { p.edit<CharacterSettings>().fastest_fosc = n.hertz(); }},
      {"execute_time", [](Part& p, const Node& n) { p.edit<CharacterSettings>().execute_time = n.duration(); }},
      {"clear_time", [](Part& p, const Node& n) { p.edit<CharacterSettings>().clear_time = n.duration(); }},
      {"reset_time", [](Part& p, const Node& n) { p.edit<CharacterSettings>().reset_time = n.duration(); }},
      {"read_delay", [](Part& p, const Node& n) { p.edit<CharacterSettings>().read_delay = std::max(n.duration(), 1_ps); }},
      {"read_hold", [](Part& p, const Node& n) { p.edit<CharacterSettings>().read_hold = std::max(n.duration(), 1_ps); }},
      {"address_update", [](Part& p, const Node& n) { p.edit<CharacterSettings>().address_update = n.duration(); }},
      {"init_repeats", [](Part& p, const Node& n) { p.edit<CharacterSettings>().init_repeats = n.small(0, 3); }},
      {"loses_init_nibble", [](Part& p, const Node& n) { p.edit<CharacterSettings>().loses_init_nibble = n.boolean(); }},
  };
  // clang-format on
}

std::string character_problem(const Part& part) {
  const auto& module = part.get<CharacterSettings>();
  if (part.get<LcdSettings>().nominal_fosc <= 0 || module.slowest_fosc <= 0 || module.execute_time <= Time{} ||
      module.rom.empty() || module.read_delay <= Time{} || module.read_hold <= Time{})
    return "it lacks the controller's settings; add extends = \"hd44780\"";
  if (module.columns <= 0 || module.rows <= 0 || std::ssize(module.row_addresses) * module.controllers != module.rows)
    return "it needs columns, rows, and in row_addresses one entry for each row of a controller";
  for (const std::vector<int>& row : module.row_addresses) {
    if (module.columns % std::ssize(row) != 0) return "the pieces of a row must divide its columns evenly";
  }
  return "";
}

void read_expected_text(Expectation& expect, const Part& part, const SettingNode& node) {
  const auto& module = part.get<CharacterSettings>();
  std::vector<std::string>& rows = expect.edit<ExpectedText>().rows;
  for (const Node& row : node.items()) {
    const std::u32string text = decode_utf8(row.text());
    if (const std::size_t length = text.find_last_not_of(U' ') + 1; length > static_cast<std::size_t>(module.columns)) {
      row.fail(fmt::format("the row has {} characters, but the glass has {} columns", length, module.columns));
    }
    rows.push_back(row.text());
  }
  if (std::ssize(rows) > module.rows)
    node.fail(fmt::format("there are {} rows, but the glass has {}", rows.size(), module.rows));
}

}  // namespace psim
