#include "hdl/edits.hpp"

namespace psim {

void Edits::wrap(TokenRange range, const std::string& open, const std::string& close) {
  changes_[code_[range.first].offset].leading.insert(0, " " + open + " ");
  after(range.end - 1, close + " ");
}

void Edits::replace(const Token& token, const std::string& text) {
  Change& change = changes_[token.offset];
  change.removed = token.text.size();
  change.replacement = text.empty() ? std::string(token.text.size(), ' ') : text;
  change.replacement.append(std::count(token.text.begin(), token.text.end(), '\n'), '\n');
}

void Edits::remove(TokenRange range) {
  if (range.empty()) return;
  for (std::size_t i = range.first; i < range.end; ++i) replace(code_[i], "");
  const std::vector<Token>& directives = code_.directives();
  auto inner = std::partition_point(directives.begin(), directives.end(),
                                    [&](const Token& d) { return d.offset < code_[range.first].offset; });
  for (; inner != directives.end() && inner->offset < code_[range.end - 1].offset; ++inner) {
    const bool is_state = inner->text.starts_with('`') ? !inner->text.starts_with("`systemc_")
                                                       : inner->text.find("lint_") != std::string_view::npos;
    if (!is_state) replace(*inner, "");
  }
}

std::string Edits::applied() const {
  const std::string_view original = code_.text();
  std::string text;
  std::size_t copied = 0;
  for (const auto& [offset, change] : changes_) {
    if (offset > copied) text += original.substr(copied, offset - copied);
    text += change.trailing + (change.trailing.empty() ? "" : " ") + change.leading + change.replacement;
    copied = std::max(copied, offset + change.removed);
  }
  return text.append(original.substr(copied));
}

}  // namespace psim
