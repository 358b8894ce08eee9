#include "vhdl/short_literals.hpp"

#include <fmt/format.h>

#include "vhdl/full_cases.hpp"
#include "vhdl/ghdl_text.hpp"

namespace psim {
namespace {

/// The length of a vector of bits whose bounds are plain numbers, or 0.
std::size_t plain_length_of(const Declared& vector) {
  static const std::regex type(R"(^(?:std_u?logic_vector|unsigned) ?\( ?(\d{1,4}) downto (\d{1,4}) ?\)$)",
                               std::regex::icase);
  const std::string text = vector.object == nullptr ? "" : vector.file->words.spelled(vector.object->type);
  std::smatch match;
  return matches(text, match, type) ? std::max(std::stoi(match.str(1)) - std::stoi(match.str(2)) + 1, 0) : 0;
}

}  // namespace

std::vector<Doubt> extend_short_literals(const VhdlDesign& design, const VhdlFile& file, VhdlEdits& edits) {
  const VhdlText& words = file.words;
  std::vector<Doubt> doubts;
  for (const VhdlStatement& statement : file.statements) {
    for (std::size_t at = statement.words.begin + 3; at < statement.words.end; ++at) {
      if (!words[at].ends_with('"') || !words.has({at - 1, at}, {"and", "or", "xor"}) ||
          !words.has({at - 3, at - 2}, {"(", ":=", "<="}) || !words.has({at + 1, at + 2}, {")", ";"}))
        continue;
      const std::string bits = bits_of_literal(words[at]);
      const std::size_t length = plain_length_of(design.look_up(file, statement.region, words[at - 2]));
      if (bits.empty() || bits.size() >= length) continue;
      edits.erase({at, at + 1});
      edits.before(at, fmt::format("\"{:0>{}}\"", bits, length));
      doubts.push_back(
          {Doubt::Weight::slight, fmt::format("{}: the conversion extends {} with zeros to the {} bits of '{}'",
                                              words.place(at), words[at], length, words[at - 2])});
    }
  }
  return doubts;
}

}  // namespace psim
