#include "live/lettering.hpp"

#include <map>

#include "core/resource.hpp"
#include "core/text.hpp"

namespace psim::live {
namespace {

constexpr int kDotsAcross = 5;

/// The rows of each character that a family's glyph table names, as two hex digits each.
std::map<char32_t, std::vector<unsigned>> read_letters() {
  std::map<char32_t, std::vector<unsigned>> letters{{U' ', {}}, {U'\t', {}}};
  for (const auto& [path, table] : model_resources()) {
    if (!path.ends_with("/glyphs.txt")) continue;
    for (const std::string& line : split(table, '\n')) {
      const std::u32string signs = decode_utf8(line);
      // The tall form of a letter comes later, and has its tail below the line.
      if (signs.size() < 2 || (signs[1] != U' ' && !signs.substr(1).starts_with(U".tall "))) continue;
      letters[signs[0]].clear();
      for (std::size_t at = line.find(' ') + 1; at + 1 < line.size(); at += 2)
        letters[signs[0]].push_back(std::stoul(line.substr(at, 2), nullptr, 16));
    }
  }
  return letters;
}

}  // namespace

void draw_text(Image& canvas, int left, int top, std::u32string_view text, int size, Colour colour) {
  static const std::map<char32_t, std::vector<unsigned>> letters = read_letters();
  for (const char32_t sign : text) {
    const std::vector<unsigned>& rows = letters.at(letters.contains(sign) ? sign : U'?');
    for (int y = 0; y < std::ssize(rows); ++y) {
      for (int x = 0; x < kDotsAcross; ++x) {
        if ((rows[y] >> (kDotsAcross - 1 - x) & 1U) != 0)
          canvas.fill(left + x * size, top + y * size, size, size, colour);
      }
    }
    left += kLetterWidth * size;
  }
}

std::vector<std::u32string> broken_lines(std::string_view text, std::size_t columns) {
  columns = std::max<std::size_t>(columns, 1);
  std::vector<std::u32string> lines;
  for (const std::string& paragraph : split(text, '\n')) {
    std::u32string rest = decode_utf8(paragraph);
    while (rest.size() > columns) {
      const std::size_t blank = rest.rfind(U' ', columns);
      const bool at_blank = blank != std::u32string::npos && blank > columns / 2;
      lines.push_back(rest.substr(0, at_blank ? blank : columns));
      rest.erase(0, at_blank ? blank + 1 : columns);
    }
    if (!rest.empty()) lines.push_back(rest);
  }
  return lines;
}

}  // namespace psim::live
