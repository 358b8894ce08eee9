#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace psim {

/// Verilog or VHDL without comments and strings: names, numbers and single signs. `starts` gets the offset of each.
std::vector<std::string> words_of(std::string_view text, bool vhdl, std::vector<std::size_t>* starts = nullptr);

bool is_name(const std::string& word);
bool is_direction(const std::string& word);
/// Whether a Verilog statement may start after the word.
bool ends_statement(const std::string& word);
/// Whether the word at `at` may be the first of a statement in a process, or follows the word assign.
bool starts_statement(const std::vector<std::string>& words, std::size_t at);
/// The index after the bracket that closes the one at `open`.
std::size_t after_brackets(const std::vector<std::string>& words, std::size_t open);

/// Changes to a text, each at an offset in the original. Those at one offset come in the order they were made.
class TextChanges {
 public:
  void insert(std::size_t offset, const std::string& text) { replace(offset, 0, text); }
  void replace(std::size_t offset, std::size_t length, const std::string& text);
  std::string applied_to(std::string text) const;

 private:
  std::map<std::size_t, std::pair<std::size_t, std::string>, std::greater<>> last_first_;
};

}  // namespace psim
