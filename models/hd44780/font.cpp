#include "hd44780/font.hpp"

#include <map>

#include "core/resource.hpp"
#include "core/text.hpp"

namespace psim {
namespace {

constexpr std::string_view kRomFolder = "hd44780/roms/";
constexpr char32_t kPrivateUse = 0xE000;

/// The words of each line that is neither empty nor a comment.
std::vector<std::vector<std::string>> table_rows(std::string_view text) {
  std::vector<std::vector<std::string>> rows;
  for (const std::string& line : split(text, '\n')) {
    if (!line.empty() && !line.starts_with("//")) rows.push_back(split(line, ' '));
  }
  return rows;
}

std::map<std::string, Font::Glyph> read_glyphs() {
  std::map<std::string, Font::Glyph> glyphs;
  for (const std::vector<std::string>& words : table_rows(model_resources().at("hd44780/glyphs.txt"))) {
    Font::Glyph& glyph = glyphs[words[0]];
    for (std::size_t row = 0; 2 * row < words[1].size(); ++row) {
      glyph.at(row) = static_cast<std::uint8_t>(std::stoi(words[1].substr(2 * row, 2), nullptr, 16));
    }
  }
  return glyphs;
}

}  // namespace

Font::Font(std::string_view table) {
  const std::map<std::string, Glyph> glyphs = read_glyphs();
  characters_.fill(U' ');
  for (std::size_t code = 0; code < 16; ++code) characters_[code] = U"⓪①②③④⑤⑥⑦"[code % 8];
  for (const std::vector<std::string>& words : table_rows(table)) {
    const std::size_t first = std::stoul(words[0], nullptr, 16);
    for (std::size_t i = 1; i < words.size(); ++i) {
      const std::size_t code = first + i - 1;
      if (words[i] == "␣") continue;
      characters_.at(code) =
          words[i].starts_with("sign.") ? kPrivateUse + static_cast<char32_t>(code) : decode_utf8(words[i])[0];
      glyphs_.at(code) = glyphs.at(words[i]);
    }
  }
}

const Font& Font::named(const std::string& name) {
  static const std::map<std::string, Font> fonts = [] {
    std::map<std::string, Font> all;
    for (const std::string& rom : names())
      all.emplace(rom, Font(model_resources().at(std::string(kRomFolder) + rom + ".txt")));
    return all;
  }();
  return fonts.at(name);
}

std::vector<std::string> Font::names() {
  std::vector<std::string> names;
  for (const auto& [path, text] : model_resources()) {
    if (path.starts_with(kRomFolder))
      names.emplace_back(path.substr(kRomFolder.size(), path.rfind('.') - kRomFolder.size()));
  }
  return names;
}

bool Font::looks_like(char32_t wanted, char32_t shown) {
  if (wanted == shown) return true;
  // Cyrillic letters, the degree sign, and the two forms of mu.
  constexpr std::u32string_view kMeant = U"АВЕКМНОРСТХаеорсухЬ°\u00B5\u03BC";
  constexpr std::u32string_view kDrawn = U"ABEKMHOPCTXaeopcyxbﾟ\u03BC\u00B5";
  const std::size_t index = kMeant.find(wanted);
  return index != std::u32string_view::npos && kDrawn[index] == shown;
}

}  // namespace psim
