#include "recording/capture/cell.hpp"

#include <algorithm>
#include <charconv>
#include <chrono>

#include "core/text.hpp"

namespace psim {
namespace {

bool is_decimal_digit(char c) { return c >= '0' && c <= '9'; }

/// Takes a number with a point or comma and an exponent off the front of `text`, in CellTime's units.
std::optional<Wide> take_decimal(std::string_view& text) {
  constexpr Wide kLargest = CellTime::kOne * CellTime::kOne * 100'000;
  constexpr int kLargestExponent = 400;
  const bool negative = text.starts_with('-');
  if (negative || text.starts_with('+')) text.remove_prefix(1);
  Wide digits = 0;
  int exponent = 15;
  bool any = false;
  for (bool fraction = false; !text.empty(); text.remove_prefix(1)) {
    if (!fraction && (text[0] == '.' || text[0] == ',')) {
      fraction = true;
      continue;
    }
    if (!is_decimal_digit(text[0])) break;
    any = true;
    const bool kept = digits < kLargest;
    if (kept) digits = 10 * digits + (text[0] - '0');
    exponent += (kept ? 0 : 1) - (fraction ? 1 : 0);
  }
  if (text.starts_with('e') || text.starts_with('E')) {
    text.remove_prefix(text.substr(1).starts_with('+') ? 2 : 1);
    int power = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), power);
    if (error != std::errc() || power > kLargestExponent || power < -kLargestExponent) return std::nullopt;
    text.remove_prefix(end - text.data());
    exponent += power;
  }
  for (; exponent > 0 && digits < kLargest; --exponent) digits *= 10;
  for (; exponent < 0; ++exponent) digits = (digits + (exponent == -1 ? 5 : 0)) / 10;
  return any && exponent == 0 ? std::optional(negative ? -digits : digits) : std::nullopt;
}

/// Seconds since 1970.
std::optional<Wide> timestamp(std::string_view text) {
  constexpr std::string_view kShape = "0000-00-00T00:00:00";
  if (text.size() < kShape.size()) return std::nullopt;
  for (std::size_t i = 0; i < kShape.size(); ++i) {
    if (kShape[i] == '0' ? !is_decimal_digit(text[i]) : text[i] != kShape[i] && text[i] != ' ') return std::nullopt;
  }
  const auto field = [&](std::size_t at, std::size_t size) {
    return static_cast<int>(whole_cell(text.substr(at, size)).value_or(0));
  };
  const std::chrono::year_month_day date = std::chrono::year(field(0, 4)) / field(5, 2) / field(8, 2);
  if (!date.ok()) return std::nullopt;
  Wide minutes = (std::chrono::sys_days(date).time_since_epoch().count() * 24 + field(11, 2)) * 60 + field(14, 2);
  text.remove_prefix(kShape.size() - 2);
  const std::optional<Wide> seconds = take_decimal(text);
  const std::string zone = replace_all(std::string(trim(text)), ":", "");
  text = zone;
  if ((zone.size() == 3 || zone.size() == 5) && (zone[0] == '+' || zone[0] == '-') && whole_cell(text.substr(1))) {
    minutes -= (zone[0] == '-' ? -1 : 1) * (field(1, 2) * 60 + field(3, 2));
  } else if (!zone.empty() && zone != "Z" && zone != "UTC") {
    return std::nullopt;
  }
  return seconds ? std::optional(minutes * 60 * CellTime::kOne + *seconds) : std::nullopt;
}

/// Multiplies binary letters by `factor` and adds `carry`. False if the result does not fit.
bool multiply_add(std::string& bits, int factor, int carry) {
  for (auto letter = bits.rbegin(); letter != bits.rend(); ++letter, carry /= 2) {
    carry += (*letter - '0') * factor;
    *letter = static_cast<char>('0' + carry % 2);
  }
  return carry == 0;
}

std::optional<std::string> decimal_bits(std::string_view digits, int width) {
  const bool negative = digits.starts_with('-');
  if (negative) digits.remove_prefix(1);
  std::string bits(width, '0');
  for (const char digit : digits) {
    if (!is_decimal_digit(digit) || !multiply_add(bits, 10, digit - '0')) return std::nullopt;
  }
  if (!negative) return bits;
  for (char& letter : bits) letter = letter == '0' ? '1' : '0';
  multiply_add(bits, 1, 1);
  return bits[0] == '1' ? std::optional(bits) : std::nullopt;
}

}  // namespace

std::optional<Radix> radix_named(std::string_view name) {
  const std::string word = lower_case(trim(name));
  if (word == "bin" || word == "binary") return Radix::binary;
  if (word == "oct" || word == "octal") return Radix::octal;
  if (word == "hex" || word == "hexadecimal") return Radix::hex;
  for (const char* known : {"dec", "decimal", "signed", "unsigned", "signed decimal", "unsigned decimal"}) {
    if (word == known) return Radix::decimal;
  }
  return std::nullopt;
}

std::optional<Radix> radix_prefix(std::string_view cell) {
  if (cell.size() < 3 || cell[0] != '0') return std::nullopt;
  if (cell[1] == 'x' && cell.find_first_of("xX", 2) == std::string_view::npos) return Radix::hex;
  if (cell[1] == 'b' && cell.find_first_not_of("01 ", 2) == std::string_view::npos) return Radix::binary;
  return std::nullopt;
}

std::optional<std::string> cell_bits(std::string_view cell, Radix radix, int width) {
  if (cell.empty()) return std::nullopt;
  if (cell.find_first_not_of("xX") == std::string_view::npos) return std::string(width, 'x');
  if (radix == Radix::decimal) return decimal_bits(cell, width);
  if (radix_prefix(cell) == radix) cell.remove_prefix(2);
  const int base = static_cast<int>(radix);
  std::string bits;
  for (const char digit : lower_case(cell)) {
    if (digit == ' ' || digit == '_') continue;
    const bool unknown = digit == 'x' || digit == 'z';
    const std::size_t value = std::string_view("0123456789abcdef", base).find(digit);
    if (!unknown && value == std::string_view::npos) return std::nullopt;
    for (std::size_t weight = base / 2; weight > 0; weight /= 2)
      bits += unknown ? digit : (value & weight) != 0 ? '1' : '0';
  }
  const auto size = static_cast<std::size_t>(width);
  if (bits.size() <= size) return std::string(size - bits.size(), '0') + bits;
  if (bits.find('1') < bits.size() - size) return std::nullopt;
  return bits.substr(bits.size() - size);
}

char cell_level(std::string_view cell) {
  if (cell == "0" || cell == "1") return cell[0];
  const std::string word = lower_case(cell);
  if (word == "x" || word == "z") return word[0];
  if (word == "h" || word == "high" || word == "true" || word == "0x1" || word == "0b1") return '1';
  if (word == "l" || word == "low" || word == "false" || word == "0x0" || word == "0b0") return '0';
  // A spreadsheet may have made it 1.00.
  const std::optional<Wide> number = take_decimal(cell);
  if (!number || !cell.empty() || (*number != 0 && *number != CellTime::kOne)) return 0;
  return *number == 0 ? '0' : '1';
}

std::optional<std::size_t> whole_cell(std::string_view cell) {
  std::size_t number = 0;
  const auto [end, error] = std::from_chars(cell.data(), cell.data() + cell.size(), number);
  return error == std::errc() && end == cell.data() + cell.size() ? std::optional(number) : std::nullopt;
}

std::optional<CellTime> cell_time(std::string_view cell) {
  constexpr std::size_t kLongestTime = 100;
  if (cell.size() > kLongestTime) return std::nullopt;
  if (const std::optional<Wide> date = timestamp(cell)) return CellTime{*date, true};
  constexpr std::string_view kMinus = "−";
  const bool minus = cell.starts_with(kMinus);
  if (minus) cell.remove_prefix(kMinus.size());
  const std::optional<Wide> number = take_decimal(cell);
  if (!number) return std::nullopt;
  const Wide count = minus ? -*number : *number;
  if (cell.empty()) return CellTime{count};
  const std::optional<Ratio> unit = time_unit_named(cell);
  if (!unit) return std::nullopt;
  return CellTime{count / (Ratio(kWideSecond) / *unit).numerator, true};
}

std::optional<Ratio> time_unit_named(std::string_view name) {
  static const std::vector<std::vector<std::string_view>> kPrefixes{
      {""}, {"m", "milli"}, {"u", "micro", "µ", "μ", "\xB5"}, {"n", "nano"}, {"p", "pico"}, {"f", "femto"}};
  const std::string word = lower_case(trim(name));
  Ratio unit = kWideSecond;
  for (const std::vector<std::string_view>& spellings : kPrefixes) {
    for (const std::string_view prefix : spellings) {
      if (!word.starts_with(prefix)) continue;
      const std::string_view rest = std::string_view(word).substr(prefix.size());
      if (rest == "s" || rest == "sec" || rest == "secs" || rest == "second" || rest == "seconds") return unit;
    }
    unit = unit / 1000;
  }
  return std::nullopt;
}

std::optional<Ratio> period_of_rate(std::string_view rate) {
  constexpr Wide kMicro = 1'000'000;
  const std::optional<Wide> number = take_decimal(rate);
  if (!number || *number > CellTime::kOne * kWideSecond) return std::nullopt;
  const std::string unit = lower_case(trim(rate));
  const Wide factor = unit.starts_with('k')   ? 1000
                      : unit.starts_with('m') ? kMicro
                      : unit.starts_with('g') ? 1000 * kMicro
                                              : 1;
  const Wide microhertz = *number * factor / (CellTime::kOne / kMicro);
  if (microhertz < kMicro || microhertz > kWideSecond * kMicro) return std::nullopt;
  return Ratio(kWideSecond * kMicro, microhertz);
}

Signal channel_named(const std::string& title, std::optional<int> width) {
  // The widest probe of Vivado's ILA has 4,096 bits.
  constexpr int kWidestChannel = 4096;
  const auto [name, range] = split_select(replace_all(title, "..", ":"));
  if (!range || range->width() > kWidestChannel || range->width() != width.value_or(range->width())) return {0, title};
  return {0, name, range->width(), *range};
}

}  // namespace psim
