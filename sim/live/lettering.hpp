// Text in the dots of the character modules.
#pragma once

#include <string>

#include "core/image.hpp"

namespace psim::live {

/// The room that a character takes, in dots.
constexpr int kLetterWidth = 6;
constexpr int kLetterHeight = 11;

/// Draws one line, with dots of `size` pixels. A character that no table has is drawn as '?'.
void draw_text(Image& canvas, int left, int top, std::u32string_view text, int size, Colour colour);
/// Breaks `text` at its line ends, and at blanks where a line would have more than `columns` characters.
std::vector<std::u32string> broken_lines(std::string_view text, std::size_t columns);

}  // namespace psim::live
