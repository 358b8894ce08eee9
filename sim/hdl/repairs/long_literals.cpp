// Cuts a number that has more digits than its size, such as 9'h1000c, from the left (IEEE 1800-2017, 5.7.1).
#include <fmt/format.h>

#include "core/text.hpp"
#include "hdl/repairs/edit_functions.hpp"

namespace psim {
namespace {

/// The binary digits of a decimal number, without leading zeros.
std::string in_binary(std::string decimal) {
  std::string bits;
  while (decimal.find_first_not_of('0') != std::string::npos) {
    int rest = 0;
    for (char& digit : decimal) {
      const int value = 10 * rest + digit - '0';
      digit = static_cast<char>('0' + value / 2);
      rest = value % 2;
    }
    bits.insert(bits.begin(), static_cast<char>('0' + rest));
  }
  return bits;
}

/// The number as it fits its size, if Verilator refuses it as it is.
std::optional<std::string> cut_literal(std::string_view literal) {
  // Verilator cuts a short decimal number by itself.
  constexpr std::size_t kShortDecimal = 28;
  constexpr std::size_t kLongestDecimal = 400;
  const std::string text = replace_all(replace_all(replace_all(lower_case(literal), "_", ""), " ", ""), "\t", "");
  const std::size_t tick = text.find('\'');
  if (tick == std::string::npos || tick + 2 >= text.size()) return std::nullopt;
  const auto size = static_cast<std::size_t>(plain_number({Token::Kind::number, text.substr(0, tick)}).value_or(0));
  const std::size_t base = tick + (text[tick + 1] == 's' ? 2 : 1);
  std::string digits = text.substr(base + 1);
  char letter = text[base];
  if (letter == 'd') {
    if (digits.size() > kLongestDecimal || digits.find_first_not_of("0123456789") != std::string::npos)
      return std::nullopt;
    digits = in_binary(digits);
    letter = 'b';
    if (digits.size() <= kShortDecimal) return std::nullopt;
  }
  const std::size_t bits = letter == 'h' ? 4 : letter == 'o' ? 3 : 1;
  const std::size_t kept = (size + bits - 1) / bits;
  if (size == 0 || digits.size() <= kept || digits.find_first_not_of('0') >= digits.size() - kept) return std::nullopt;
  return text.substr(0, base) + letter + digits.substr(digits.size() - kept);
}

}  // namespace

void cut_long_literals(const RepairContext& /*context*/, Module module, Edits& edits) {
  const Verilog& code = module.source->code;
  for (std::size_t i = 0; module.unit->name.empty() && i < code.size(); ++i) {
    const std::optional<std::string> cut =
        code[i].kind == Token::Kind::number ? cut_literal(code[i].text) : std::nullopt;
    if (!cut) continue;
    edits.replace(code[i], *cut);
    edits.mention(i);
  }
}

}  // namespace psim
