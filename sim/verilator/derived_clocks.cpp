#include "verilator/derived_clocks.hpp"

#include <fmt/format.h>

#include <algorithm>

namespace psim {
namespace {

/// The tokens of `derived >> (IData)(vlSelf->index)`, and the place of the index in them.
constexpr std::size_t kSelectTokens = 10;
constexpr std::size_t kIndexToken = 8;

/// The index, if the tokens start with the select of panelsim_pll_output.sv; otherwise nothing.
std::string_view selected_by(CppTokens tokens) {
  if (tokens.size() < kSelectTokens) return {};
  const std::string_view index = tokens[kIndexToken];
  const bool known = index.ends_with("__DOT__index") &&
                     shape_of(tokens.first(kSelectTokens)) == fmt::format("derived>>(IData)({})", index);
  return known ? index : std::string_view();
}

}  // namespace

std::string derived_clocks_read(const GeneratedCode& code) {
  // Newer releases compare the whole port with what it was, only to run the logic behind it.
  const CppStatement* comparison = code.root_function("_eval_triggers_vec__ico");
  const auto is_compared = [&](const std::string_view* token) {
    return comparison != nullptr && !std::less()(token, &comparison->tokens.front()) &&
           !std::less()(&comparison->tokens.back(), token);
  };
  std::map<std::string_view, std::ptrdiff_t> selects;
  for (const auto& [name, body] : code.functions()) {
    for (std::size_t i = 0; i < body.tokens.size(); ++i) {
      if (body.tokens[i] != "derived" || is_compared(&body.tokens[i])) continue;
      const std::string_view index = selected_by(body.tokens.subspan(i));
      if (index.empty() || !name.starts_with(GeneratedCode::kRoot)) return kAllDerivedClocks;
      ++selects[index];
    }
  }
  std::string mask = "0U";
  for (const auto& [index, reads] : selects) {
    std::ptrdiff_t uses = 0;
    for (const auto& [name, body] : code.functions()) uses += std::count(body.tokens.begin(), body.tokens.end(), index);
    if (uses != reads) return kAllDerivedClocks;
    mask += fmt::format(" | 1U << vlSelf->{}", index);
  }
  return mask;
}

}  // namespace psim
