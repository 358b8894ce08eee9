#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace psim {

/// Verilog or VHDL without comments and strings: names, numbers and single signs.
std::vector<std::string> words_of(std::string_view text, bool vhdl);

bool is_name(const std::string& word);
bool is_direction(const std::string& word);
/// Whether a Verilog statement may start after the word.
bool ends_statement(const std::string& word);

}  // namespace psim
