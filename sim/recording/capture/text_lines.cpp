#include "recording/capture/text_lines.hpp"

#include <algorithm>
#include <limits>

#include "core/text.hpp"

namespace psim {
namespace {

std::string_view unpadded(std::string_view cell) {
  constexpr std::string_view kNoBreak = "\u00A0";
  for (cell = trim(cell); cell.starts_with(kNoBreak);) cell = trim(cell.substr(kNoBreak.size()));
  while (cell.ends_with(kNoBreak)) cell = trim(cell.substr(0, cell.size() - kNoBreak.size()));
  return cell;
}

/// Where the quotes that open at `open` close: at the first that ends the cell, since Vivado does not double them.
std::size_t closing_quote(std::string_view line, std::size_t open, char separator) {
  std::size_t at = line.find('"', open + 1);
  for (; at != std::string_view::npos; at = line.find('"', at + 1)) {
    const std::size_t after = line.find_first_not_of(' ', at + 1);
    if (after == std::string_view::npos || line[after] == separator) break;
  }
  return at;
}

}  // namespace

TextLines::TextLines(ByteSource& source) : source_(source) {
  const std::string_view head = source.peek(4);
  if (head.size() < 4) return;
  if (head.starts_with("\xFF\xFE") || (head[1] == 0 && head[3] == 0)) high_byte_ = 1;
  if (head.starts_with("\xFE\xFF") || (head[0] == 0 && head[2] == 0)) high_byte_ = 0;
}

bool TextLines::refill() {
  constexpr std::size_t kBlock = 65536;
  const std::size_t kept = raw_.size();
  raw_.resize(kept + kBlock);
  const std::size_t count = source_.read(&raw_[kept], kBlock);
  raw_.resize(kept + count);
  at_ = 0;
  if (!high_byte_) {
    text_ = std::exchange(raw_, "");
    return count > 0;
  }
  text_ = utf16_to_utf8(raw_, *high_byte_ == 0);
  raw_.erase(0, raw_.size() / 2 * 2);
  return count > 0;
}

bool TextLines::next(Line& line) {
  constexpr std::string_view kByteOrderMark = "\xEF\xBB\xBF";
  number_ += number_ < std::numeric_limits<int>::max() ? 1 : 0;
  line.text.clear();
  line.number = number_;
  line.ended = false;
  while (!line.ended && (at_ < text_.size() || refill())) {
    if (at_ == text_.size()) continue;
    if (std::exchange(after_return_, false) && text_[at_] == '\n') ++at_;
    const char* start = text_.data() + at_;
    const char* stop = std::find_if(start, start + (text_.size() - at_), [](char c) { return c == '\n' || c == '\r'; });
    line.text.append(start, stop);
    if (line.text.size() > kLongestLine)
      throw Error({name(), number_}, "a line is over 4 MiB long; this is not a usable waveform");
    at_ += stop - start;
    line.ended = at_ < text_.size();
    if (line.ended) after_return_ = text_[at_++] == '\r';
  }
  while (line.text.starts_with(kByteOrderMark) && number_ == 1) line.text.erase(0, kByteOrderMark.size());
  // DOS ends a file with Ctrl-Z.
  if (!line.ended && line.text.ends_with('\x1A')) line.text.pop_back();
  return line.ended || !line.text.empty();
}

void split_cells(std::string_view line, char separator, std::vector<std::string_view>& cells) {
  cells.clear();
  bool quotes_close = true;
  for (std::size_t at = 0; at < line.size();) {
    while (at < line.size() && line[at] == ' ') ++at;
    const bool opens = quotes_close && at < line.size() && line[at] == '"';
    const std::size_t close = opens ? closing_quote(line, at, separator) : std::string_view::npos;
    const bool quoted = close != std::string_view::npos;
    if (opens) quotes_close = quoted;
    const std::size_t end = std::min(line.find(separator, quoted ? close : at), line.size());
    cells.push_back(unpadded(quoted ? line.substr(at + 1, close - at - 1) : line.substr(at, end - at)));
    at = end + 1;
  }
  while (!cells.empty() && cells.back().empty()) cells.pop_back();
}

}  // namespace psim
