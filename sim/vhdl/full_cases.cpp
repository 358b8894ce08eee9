#include "vhdl/full_cases.hpp"

#include <fmt/format.h>

#include <set>

namespace psim {
namespace {

/// `alternatives` has the choices of each.
void complete(const VhdlText& words, const std::vector<WordRange>& alternatives, VhdlEdits& edits) {
  constexpr std::size_t kWidestChoice = 24;
  std::set<std::string> patterns;
  std::size_t width = 0;
  for (const WordRange alternative : alternatives) {
    for (const WordRange choice : words.split_at(alternative, "|")) {
      const std::string bits = choice.end == choice.begin + 1 ? bits_of_literal(words[choice.begin]) : "";
      if (bits.empty() || (width != 0 && bits.size() != width) || !patterns.insert(bits).second) return;
      width = bits.size();
    }
  }
  if (width == 0 || width > kWidestChoice || patterns.size() != std::size_t{1} << width) return;
  edits.erase(alternatives.back());
  edits.before(alternatives.back().begin, "others");
}

}  // namespace

std::string bits_of_literal(const std::string& word) {
  const std::size_t quote = word.find_first_of("\"'");
  if (quote == std::string::npos || word.size() < quote + 3) return "";
  const std::string base = word.substr(0, quote);
  const bool hex = base == "x";
  if (!hex && !base.empty() && base != "b") return "";
  std::string bits;
  for (const char c : word.substr(quote + 1, word.size() - quote - 2)) {
    const std::size_t digit = std::string_view(hex ? "0123456789abcdef" : "01").find(c);
    if (digit == std::string::npos) return "";
    bits += fmt::format("{:0{}b}", digit, hex ? 4 : 1);
  }
  return bits;
}

void complete_cases(const VhdlFile& file, VhdlEdits& edits) {
  const VhdlText& words = file.words;
  std::map<std::size_t, std::vector<WordRange>> by_region;
  for (const VhdlStatement& statement : file.statements) {
    const auto [first, end] = statement.words;
    if (words[first] == "when") by_region[statement.region].push_back({first + 1, end});
    if (words[first] != "with") continue;
    std::vector<WordRange> alternatives;
    for (const WordRange part : words.split_at(statement.words, ",")) {
      if (const std::size_t when = words.find(part, {"when"}); when < part.end)
        alternatives.push_back({when + 1, part.end});
    }
    complete(words, alternatives, edits);
  }
  for (const auto& [region, alternatives] : by_region) complete(words, alternatives, edits);
}

}  // namespace psim
