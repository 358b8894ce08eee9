#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

namespace psim {

/// "1 clock", "2 clocks".
std::string counted(std::int64_t count, std::string_view noun);
std::string lower_case(std::string_view text);
std::string upper_case(std::string_view text);
std::string_view trim(std::string_view text);
std::vector<std::string> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& items, std::string_view separator = ", ");
std::string replace_all(std::string text, std::string_view from, std::string_view to);

/// Bytes that are not UTF-8 become U+FFFD.
std::u32string decode_utf8(std::string_view text);
std::string encode_utf8(std::u32string_view text);
/// Whether the bytes start with the byte-order mark of UTF-16.
bool has_utf16_mark(std::string_view bytes);
/// UTF-16 as UTF-8. Characters outside the basic plane become U+FFFD, and an odd last byte is left out.
std::string utf16_to_utf8(std::string_view bytes, bool big_endian);
/// Valid UTF-8 with no control characters but tab and newline: fit for JSON, XML and a terminal.
std::string printable(std::string_view text);

/// Up to `count` of `names`, the most similar to `word` first.
std::vector<std::string> nearest_names(std::string_view word, const std::vector<std::string>& names, std::size_t count);
/// "; did you mean 'x'?", or nothing if there are no names.
std::string did_you_mean(std::string_view word, const std::vector<std::string>& names);

}  // namespace psim
