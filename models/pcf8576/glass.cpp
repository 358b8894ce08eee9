#include "pcf8576/glass.hpp"

#include "core/text.hpp"
#include "hd44780/font.hpp"

namespace psim {
namespace {

/// Shapes with segment a in bit 0, and the characters that they stand for. The first is how one is read.
constexpr std::pair<unsigned, std::string_view> kShapes[] = {
    {0x00, " "},  {0x3F, "0O"}, {0x06, "1I"}, {0x5B, "2Z"}, {0x4F, "3"},  {0x66, "4"},  {0x6D, "5Ss"}, {0x7D, "6"},
    {0x07, "7"},  {0x27, "7"},  {0x7F, "8"},  {0x6F, "9g"}, {0x67, "9q"}, {0x77, "Aa"}, {0x7C, "bB6"}, {0x39, "C"},
    {0x58, "c"},  {0x5E, "dD"}, {0x79, "Ee"}, {0x71, "Ff"}, {0x3D, "G"},  {0x76, "H"},  {0x74, "h"},   {0x1E, "J"},
    {0x38, "L"},  {0x54, "n"},  {0x5C, "o"},  {0x73, "Pp"}, {0x50, "r"},  {0x78, "t"},  {0x3E, "U"},   {0x1C, "u"},
    {0x6E, "yY"}, {0x40, "-"},  {0x08, "_"},  {0x48, "="}};

constexpr int kMargin = 16;
constexpr int kLetterWidth = 12;
constexpr int kLetterHeight = 16;

void write(Image& image, int left, int top, std::string_view text, Colour colour) {
  const Font& font = Font::named("a02");
  for (const char32_t character : decode_utf8(text)) {
    const bool in_rom = character < 0x100 && font.character(static_cast<std::uint8_t>(character)) == character;
    const Font::Glyph& glyph = font.glyph(static_cast<std::uint8_t>(in_rom ? character : U'?'));
    for (int dot = 0; dot < 40; ++dot) {
      if ((glyph[dot / 5] >> (4 - dot % 5) & 1) != 0) image.fill(left + dot % 5 * 2, top + dot / 5 * 2, 2, 2, colour);
    }
    left += kLetterWidth;
  }
}

/// A bar with pointed ends, from one corner of a digit to the next.
void draw_bar(Image& image, int x, int y, int length, bool upright, Colour colour) {
  constexpr int kHalfWidth = 5;
  for (int side = -kHalfWidth; side <= kHalfWidth; ++side) {
    const int inset = 2 + std::abs(side);
    if (upright) {
      image.fill(x + side, y + inset, 1, length - 2 * inset + 1, colour);
    } else {
      image.fill(x + inset, y + side, length - 2 * inset + 1, 1, colour);
    }
  }
}

}  // namespace

SegmentGlass::SegmentGlass(const Part& part, const Pcf8576::Cells& lit) : part_(part), lit_(lit) {}

bool SegmentGlass::is_lit(const std::optional<Cell>& cell) const {
  return cell && (lit_[cell->segment] >> cell->backplane & 1) != 0;
}

std::vector<std::int64_t> SegmentGlass::cells() const {
  std::vector<std::int64_t> cells(part_.get<SegmentSettings>().segments);
  for (std::size_t i = 0; i < cells.size(); ++i)
    cells[i] = lit_[i] & ((1 << part_.get<SegmentSettings>().backplanes) - 1);
  return cells;
}

std::vector<int> SegmentGlass::lit_segments() const {
  const auto& glass = part_.get<SegmentSettings>();
  Pcf8576::Cells used{};
  if (glass.map.empty()) used.fill(static_cast<std::uint8_t>(low_bits(glass.backplanes)));
  for (const SegmentMap::Digit& digit : glass.map.digits) {
    for (const std::optional<Cell>& cell : digit) {
      if (cell) used[cell->segment] |= bit(cell->backplane);
    }
  }
  for (const auto& [name, cell] : glass.map.symbols) used[cell.segment] |= bit(cell.backplane);
  std::vector<int> segments;
  for (int i = 0; i < glass.segments; ++i) {
    if ((lit_[i] & used[i]) != 0) segments.push_back(i);
  }
  return segments;
}

std::string SegmentGlass::digits() const {
  std::string text;
  for (const SegmentMap::Digit& digit : part_.get<SegmentSettings>().map.digits) {
    unsigned shape = 0;
    for (unsigned i = 0; i < 7; ++i) shape |= is_lit(digit[i]) ? 1U << i : 0;
    const auto* known =
        std::find_if(std::begin(kShapes), std::end(kShapes), [&](const auto& s) { return s.first == shape; });
    text += known == std::end(kShapes) ? '?' : known->second[0];
    if (is_lit(digit[7])) text += '.';
  }
  return text;
}

bool SegmentGlass::same_digits(std::string_view a, std::string_view b) {
  for (std::size_t i = 0; i < std::max(a.size(), b.size()); ++i) {
    const char x = i < a.size() ? a[i] : ' ';
    const char y = i < b.size() ? b[i] : ' ';
    const auto has_both = [&](const auto& shape) {
      return (shape.second[0] == x && shape.second.find(y) != std::string_view::npos) ||
             (shape.second[0] == y && shape.second.find(x) != std::string_view::npos);
    };
    if (x != y && std::none_of(std::begin(kShapes), std::end(kShapes), has_both)) return false;
  }
  return true;
}

std::vector<std::string> SegmentGlass::symbols() const {
  std::vector<std::string> names;
  for (const auto& [name, cell] : part_.get<SegmentSettings>().map.symbols) {
    if (is_lit(cell)) names.push_back(name);
  }
  return names;
}

Image SegmentGlass::draw() const {
  constexpr int kBar = 44;
  constexpr int kDigitPitch = 80;
  const SegmentMap& map = part_.get<SegmentSettings>().map;
  if (map.empty()) return draw_grid();
  const auto label_width = [](const std::string& name) {
    return static_cast<int>(decode_utf8(name).size() + 2) * kLetterWidth;
  };
  int labels_width = 0;
  for (const auto& [name, cell] : map.symbols) labels_width += label_width(name);
  const int top = kMargin + (map.symbols.empty() ? 0 : kLetterHeight + kMargin) + 5;
  Image image(2 * kMargin + std::max(static_cast<int>(map.digits.size()) * kDigitPitch, labels_width),
              top + (map.digits.empty() ? 0 : 2 * kBar + 6 + kMargin), part_.get<LcdSettings>().glass.background);
  int left = kMargin;
  for (const auto& [name, cell] : map.symbols) {
    write(image, left, kMargin, name, ink(cell));
    left += label_width(name);
  }
  // The corner at which each of a to g starts, in bars across and down, and whether it is upright.
  constexpr int kBars[7][3] = {{0, 0, 0}, {1, 0, 1}, {1, 1, 1}, {0, 2, 0}, {0, 1, 1}, {0, 0, 1}, {0, 1, 0}};
  left = kMargin + 8;
  for (const SegmentMap::Digit& digit : map.digits) {
    for (std::size_t i = 0; i < 7; ++i) {
      if (digit[i])
        draw_bar(image, left + kBars[i][0] * kBar, top + kBars[i][1] * kBar, kBar, kBars[i][2] != 0, ink(digit[i]));
    }
    if (digit[7]) image.fill(left + kBar + 11, top + 2 * kBar - 4, 10, 10, ink(digit[7]));
    left += kDigitPitch;
  }
  return image;
}

Image SegmentGlass::draw_grid() const {
  constexpr int kPitch = 28;
  constexpr int kCell = 24;
  const int left = kMargin + 4 * kLetterWidth;
  const int top = kMargin + kLetterHeight + 4;
  Image image(left + part_.get<SegmentSettings>().segments * kPitch + kMargin,
              top + part_.get<SegmentSettings>().backplanes * kPitch + kMargin,
              part_.get<LcdSettings>().glass.background);
  const Colour label =
      (part_.get<LcdSettings>().glass.on >> 1U & 0x7F7F7FU) + (part_.get<LcdSettings>().glass.off >> 1U & 0x7F7F7FU);
  for (int backplane = 0; backplane < part_.get<SegmentSettings>().backplanes; ++backplane) {
    write(image, kMargin, top + backplane * kPitch + 5, "BP" + std::to_string(backplane), label);
    for (int segment = 0; segment < part_.get<SegmentSettings>().segments; ++segment) {
      if (segment % 5 == 0) write(image, left + segment * kPitch, kMargin, "S" + std::to_string(segment), label);
      image.fill(left + segment * kPitch, top + backplane * kPitch, kCell, kCell, ink(Cell{segment, backplane}));
    }
  }
  return image;
}

}  // namespace psim
