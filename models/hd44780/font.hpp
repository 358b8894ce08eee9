#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

namespace psim {

/// A character ROM: what each code looks like, and which Unicode character stands for it.
class Font {
 public:
  static constexpr int kRows = 11;
  /// Rows of five dots, the left one in bit 4.
  using Glyph = std::array<std::uint8_t, kRows>;

  /// `name` must be one of names().
  static const Font& named(const std::string& name);
  static std::vector<std::string> names();

  /// Codes 0 to 15 are the user-defined ⓪ to ⑦, twice. A sign that Unicode lacks is U+E000 plus its code.
  char32_t character(std::uint8_t code) const { return characters_[code]; }
  const Glyph& glyph(std::uint8_t code) const { return glyphs_[code]; }

  /// Whether `wanted` is `shown`, or a letter or sign for which the ROMs use another that looks the same.
  static bool looks_like(char32_t wanted, char32_t shown);

 private:
  explicit Font(std::string_view table);

  std::array<char32_t, 256> characters_{};
  std::array<Glyph, 256> glyphs_{};
};

}  // namespace psim
