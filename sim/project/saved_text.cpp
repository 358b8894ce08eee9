#include "project/saved_text.hpp"

#include <algorithm>

#include "core/text.hpp"

namespace psim {
namespace {

std::string read_saved_text(const Path& file) {
  constexpr std::uintmax_t kLargestText = 16U << 20U;
  std::error_code code;
  if (std::filesystem::exists(file, code) && !std::filesystem::is_regular_file(file, code))
    throw Error({shown(file)}, "this is not an ordinary file");
  if (std::filesystem::file_size(file, code) > kLargestText && !code)
    throw Error({shown(file), 1}, "the file is larger than 16 MiB, which no project file is");
  const std::string bytes = read_file(file);
  if (has_utf16_mark(bytes)) return utf16_to_utf8(std::string_view(bytes).substr(2), bytes[0] == '\xFE');
  return bytes.substr(bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0);
}

}  // namespace

LineIndex::LineIndex(std::string_view text) {
  for (std::size_t at = text.find('\n'); at != std::string_view::npos; at = text.find('\n', at + 1))
    ends_.push_back(at);
}

int LineIndex::line_at(std::ptrdiff_t offset) const {
  const auto at = static_cast<std::size_t>(std::max<std::ptrdiff_t>(offset, 0));
  return 1 + static_cast<int>(std::lower_bound(ends_.begin(), ends_.end(), at) - ends_.begin());
}

SavedText::SavedText(Path file) : path_(std::move(file)), text_(read_saved_text(path_)), lines_(text_) {
  if (const std::size_t zero = text_.find('\0'); zero != std::string::npos)
    throw Error(place_at(static_cast<std::ptrdiff_t>(zero)), "the file is damaged: it has a byte that is no text");
}

}  // namespace psim
