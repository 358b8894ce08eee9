#include "hdl/ram_init_file.hpp"

#include <fmt/format.h>

#include <set>

#include "core/text.hpp"
#include "hdl/edits.hpp"

namespace psim {

std::string ram_init_file_in(std::string_view remark) {
  constexpr std::string_view kName = "ram_init_file";
  if (lower_case(remark).find(kName) == std::string::npos) return "";
  const bool is_attribute = remark.starts_with("(*");
  if (!remark.starts_with("//")) remark.remove_suffix(2);
  // No backslash in a path of Windows is an escape.
  const Verilog words(replace_all(std::string(remark.substr(2)), "\\", "/"), {});
  const std::string tool = lower_case(words[0].text);
  const bool for_synthesis =
      Token{Token::Kind::name, tool}.is_any({"synthesis", "synopsys", "altera", "pragma", "exemplar"});
  for (std::size_t i = 0; i < words.size() && (is_attribute || for_synthesis); ++i) {
    if (lower_case(words[i].text) != kName || words[i + 1] != "=") continue;
    // A comment's settings need no commas between them.
    return words.spelled({i + 2, is_attribute ? words.find({i + 2, words.size()}, ",") : i + 3});
  }
  return "";
}

std::string with_ram_init_attributes(const Verilog& code) {
  Edits edits(code);
  for (const Token& remark : code.remarks()) {
    const std::string file = remark.text.starts_with('/') ? ram_init_file_in(remark.text) : "";
    if (!file.empty()) edits.replace(remark, fmt::format("(* ram_init_file = {} *)", file));
  }
  return edits.applied();
}

std::vector<std::string> ram_init_files_of_vhdl(const std::string& log) {
  std::set<std::string> warnings;
  for (const std::string& line : split(log, '\n')) {
    const std::size_t end = line.find(":warning: unhandled attribute \"ram_init_file\"");
    if (end == std::string::npos) continue;
    warnings.insert(shown(line.substr(0, line.rfind(':', end - 1))) +
                    ": ram_init_file is not read in VHDL, so the memory ran without those contents; give the signal "
                    "an initial value, or use altsyncram");
  }
  return {warnings.begin(), warnings.end()};
}

}  // namespace psim
