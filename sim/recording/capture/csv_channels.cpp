#include "recording/capture/csv_channels.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cmath>

#include "core/text.hpp"

namespace psim {
namespace {

std::string_view cell_at(const std::vector<std::string_view>& cells, std::size_t column) {
  return column < cells.size() ? cells[column] : "";
}

/// The value if a program could have written it so in this radix: with no more digits than the width needs.
std::optional<std::string> plausible_bits(std::string_view cell, Radix radix, int width) {
  const int digits = static_cast<int>(std::ceil(width / std::log2(static_cast<int>(radix))));
  const bool marked = radix_prefix(cell) == radix || cell.starts_with('-') || cell_level(cell.substr(0, 1)) == 'x';
  return marked || static_cast<int>(cell.size()) <= digits ? cell_bits(cell, radix, width) : std::nullopt;
}

bool is_analog(const FirstRows& rows, std::size_t column) {
  const auto fractional = [&](const auto& cells) {
    const std::string_view cell = cell_at(cells, column);
    return cell.find_first_of(".,") != std::string_view::npos && cell_level(cell) == 0;
  };
  return 2 * static_cast<std::size_t>(std::count_if(rows.begin(), rows.end(), fractional)) > rows.size();
}

/// Gives a bus whose title has no range the width that Saleae's "Data[Hex]" or a cell like 0x38 tells.
void find_width(CsvChannel& channel, std::optional<Radix>& radix, std::string_view first_cell) {
  // Saleae's analysers have up to 16 channels.
  constexpr int kSaleaeWord = 16;
  constexpr std::size_t kLongestNumber = 64;
  Signal& signal = channel.signal;
  const std::size_t open = signal.name.rfind('[');
  const bool bracket = open != std::string::npos && signal.name.ends_with(']');
  if (const auto named =
          bracket ? radix_named(signal.name.substr(open + 1, signal.name.size() - open - 2)) : std::nullopt) {
    radix = named;
    signal.name = trim(signal.name.substr(0, open));
    signal.width = kSaleaeWord;
  } else if (radix_prefix(first_cell) && cell_level(first_cell) == 0 && first_cell.size() < kLongestNumber) {
    radix = radix_prefix(first_cell);
    signal.width = static_cast<int>(first_cell.size() - 2) * (radix == Radix::hex ? 4 : 1);
  }
  if (signal.width > 1) signal.range = {signal.width - 1, 0};
}

void settle_radix(CsvChannel& channel, std::optional<Radix> stated, const FirstRows& rows) {
  channel.radix_stated = stated.has_value();
  if (stated) channel.radixes = {*stated};
  if (stated || channel.signal.width == 1) return;
  channel.radixes = {Radix::binary, Radix::octal, Radix::decimal, Radix::hex};
  for (const auto& cells : rows) {
    std::vector<Radix> left = channel.radixes;
    std::erase_if(left, [&](Radix radix) {
      return !plausible_bits(cell_at(cells, channel.columns[0]), radix, channel.signal.width);
    });
    if (!left.empty()) channel.radixes = left;
  }
}

/// The ILA's and sigrok's columns that are about the capture.
bool is_bookkeeping(const CsvHeading& heading, std::size_t column) {
  const std::string& title = heading.titles[column];
  if (title.empty() || (heading.time && heading.time->index == column)) return true;
  if (!heading.time || heading.time->kind != TimeColumn::Kind::count) return false;
  return lower_case(title) == "sample in window" || title == "TRIGGER" || title == "GAP";
}

}  // namespace

void CsvChannel::read(const std::vector<std::string_view>& cells, std::string& bits) const {
  constexpr std::size_t kShown = 40;
  bits.clear();
  if (columns.size() == static_cast<std::size_t>(signal.width)) {
    for (const std::size_t column : columns) {
      bits += cell_level(cell_at(cells, column));
      if (bits.back() != 0) continue;
      throw Error(
          fmt::format("'{}' is not a level of '{}'; a column has 0 or 1, unless its title has a range, as in db[7:0]",
                      cell_at(cells, column).substr(0, kShown), signal.name));
    }
    return;
  }
  const std::string_view cell = cell_at(cells, columns[0]);
  for (const Radix radix : radixes) {
    const auto value = radix_stated ? cell_bits(cell, radix, signal.width) : plausible_bits(cell, radix, signal.width);
    if (value && !bits.empty() && *value != bits) {
      throw Error(
          fmt::format("the file does not say in which radix '{}' is, so '{}' could be several values; give "
                      "--radix hex, decimal, octal or binary",
                      signal.name, cell.substr(0, kShown)));
    }
    bits = value.value_or(bits);
  }
  if (!bits.empty()) return;
  throw Error(fmt::format(
      "'{}' is not a number{} that fits the {} bits of '{}'; export that bus in hex or binary, and "
      "not through a spreadsheet",
      cell.substr(0, kShown), radixes.size() == 1 ? fmt::format(" in base {}", static_cast<int>(radixes[0])) : "",
      signal.width, signal.name));
}

std::vector<CsvChannel> csv_channels(const CsvHeading& heading, const FirstRows& rows, std::optional<Radix> radix) {
  std::map<std::string, std::size_t> columns;
  for (std::size_t i = 0; i < heading.titles.size(); ++i) columns.emplace(heading.titles[i], i);
  std::vector<CsvChannel> channels;
  for (std::size_t i = 0; i < heading.titles.size(); ++i) {
    if (is_bookkeeping(heading, i)) continue;
    CsvChannel channel{channel_named(heading.titles[i]), {i}};
    Signal& signal = channel.signal;
    std::optional<Radix> stated = i < heading.radixes.size() ? radix_named(heading.radixes[i]) : std::nullopt;
    std::vector<std::string> members;
    if (const auto group = heading.groups.find(heading.titles[i]); group != heading.groups.end()) {
      members = group->second.members;
      stated = group->second.radix;
      const int width = static_cast<int>(members.size());
      if (signal.width != width) signal = {0, signal.name, width, {width - 1, 0}};
    } else if (signal.width == 1) {
      if (is_analog(rows, i)) continue;
      find_width(channel, stated, cell_at(rows[0], i));
    }
    const auto has_column = [&](const std::string& title) { return columns.contains(title); };
    // A bus whose bits have columns under its own name is found through them.
    bool by_own_bits = signal.width > 1;
    for (int n = 0; n < signal.width && by_own_bits; ++n)
      by_own_bits = has_column(fmt::format("{}[{}]", signal.name, signal.range.index(n)));
    if (by_own_bits) continue;
    if (!members.empty() && std::all_of(members.begin(), members.end(), has_column)) {
      channel.columns.clear();
      for (const std::string& member : members) channel.columns.push_back(columns[member]);
    } else if (i < heading.radixes.size() && lower_case(heading.radixes[i]) == "ascii") {
      // It has no radix that can be read: the ILA leaves out the characters that cannot be printed.
      channel.radix_stated = true;
    } else {
      settle_radix(channel, stated ? stated : radix, rows);
    }
    channels.push_back(std::move(channel));
  }
  return channels;
}

}  // namespace psim
