#include "core/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <bit>
#include <cctype>

namespace psim {
namespace {

constexpr char32_t kReplacement = 0xFFFD;

/// Edits needed to turn `a` into `b`; swapping two neighbours is one edit.
std::size_t edit_distance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> older(b.size() + 1);
  std::vector<std::size_t> above(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  for (std::size_t j = 0; j <= b.size(); ++j) row[j] = j;
  for (std::size_t i = 1; i <= a.size(); ++i) {
    older.swap(above);
    above.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      row[j] = std::min({above[j] + 1, row[j - 1] + 1, above[j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) row[j] = std::min(row[j], older[j - 2] + 1);
    }
  }
  return row[b.size()];
}

}  // namespace

std::string counted(std::int64_t count, std::string_view noun) {
  return fmt::format("{} {}{}", count, noun, count == 1 || count == -1 ? "" : "s");
}

std::string lower_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return result;
}

std::string upper_case(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  return result;
}

std::string_view trim(std::string_view text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  if (first == std::string_view::npos) return {};
  return text.substr(first, text.find_last_not_of(" \t\r\n") - first + 1);
}

std::vector<std::string> split(std::string_view text, char separator) {
  std::vector<std::string> items;
  for (std::size_t start = 0;;) {
    const std::size_t end = text.find(separator, start);
    items.emplace_back(text.substr(start, end - start));
    if (end == std::string_view::npos) return items;
    start = end + 1;
  }
}

std::string join(const std::vector<std::string>& items, std::string_view separator) {
  return fmt::format("{}", fmt::join(items, separator));
}

std::string replace_all(std::string text, std::string_view from, std::string_view to) {
  for (std::size_t at = text.find(from); at != std::string::npos; at = text.find(from, at + to.size())) {
    text.replace(at, from.size(), to);
  }
  return text;
}

std::u32string decode_utf8(std::string_view text) {
  constexpr char32_t kSmallest[] = {0, 0, 0x80, 0x800, 0x10000};
  std::u32string result;
  for (std::size_t i = 0; i < text.size();) {
    const auto lead = static_cast<unsigned char>(text[i]);
    const auto length = static_cast<std::size_t>(std::countl_one(lead));
    if (length == 0) {
      result += lead;
      ++i;
      continue;
    }
    bool valid = length >= 2 && length <= 4 && i + length <= text.size();
    char32_t code = lead & (0xFFU >> length);
    for (std::size_t k = 1; valid && k < length; ++k) {
      const auto next = static_cast<unsigned char>(text[i + k]);
      valid = (next & 0xC0U) == 0x80;
      code = code << 6U | (next & 0x3FU);
    }
    valid = valid && code >= kSmallest[length] && code <= 0x10FFFF && (code < 0xD800 || code > 0xDFFF);
    result += valid ? code : kReplacement;
    i += valid ? length : 1;
  }
  return result;
}

std::string encode_utf8(std::u32string_view text) {
  std::string result;
  for (const char32_t code : text) {
    if (code < 0x80) {
      result += static_cast<char>(code);
      continue;
    }
    const unsigned tails = 1U + (code >= 0x800 ? 1 : 0) + (code >= 0x10000 ? 1 : 0);
    result += static_cast<char>(0xFF80U >> tails | code >> (6 * tails));
    for (unsigned k = tails; k-- > 0;) result += static_cast<char>(0x80U | (code >> (6 * k) & 0x3FU));
  }
  return result;
}

bool has_utf16_mark(std::string_view bytes) { return bytes.starts_with("\xFF\xFE") || bytes.starts_with("\xFE\xFF"); }

std::string utf16_to_utf8(std::string_view bytes, bool big_endian) {
  std::u32string wide;
  for (std::size_t at = 0; at + 1 < bytes.size(); at += 2) {
    const auto byte = [&](bool second) { return static_cast<unsigned char>(bytes[at + (second ? 1 : 0)]); };
    const char32_t unit = 256U * byte(!big_endian) + byte(big_endian);
    wide += unit >= 0xD800 && unit <= 0xDFFF ? U'\uFFFD' : unit;
  }
  return encode_utf8(wide);
}

std::string printable(std::string_view text) {
  std::u32string codes = decode_utf8(text);
  for (char32_t& code : codes) {
    const bool control = (code < 0x20 && code != '\t' && code != '\n') || (code >= 0x7F && code < 0xA0);
    if (control || code == 0xFFFE || code == 0xFFFF) code = kReplacement;
  }
  return encode_utf8(codes);
}

std::vector<std::string> nearest_names(std::string_view word, const std::vector<std::string>& names,
                                       std::size_t count) {
  constexpr std::size_t kLongestCompared = 200;
  const std::string wanted = lower_case(word.substr(0, kLongestCompared));
  std::vector<std::pair<double, const std::string*>> ranked;
  for (const std::string& name : names) {
    const std::string known = lower_case(std::string_view(name).substr(0, kLongestCompared));
    double distance = static_cast<double>(edit_distance(wanted, known)) /
                      static_cast<double>(std::max({wanted.size(), known.size(), std::size_t{1}}));
    // A name that only lacks a prefix or a suffix is nearer than its edit distance says.
    if (wanted.size() > 2 && known.find(wanted) != std::string::npos) distance /= 2;
    ranked.emplace_back(distance, &name);
  }
  std::stable_sort(ranked.begin(), ranked.end(), [](const auto& a, const auto& b) { return a.first < b.first; });
  std::vector<std::string> result;
  for (std::size_t i = 0; i < std::min(count, ranked.size()); ++i) result.push_back(*ranked[i].second);
  return result;
}

std::string did_you_mean(std::string_view word, const std::vector<std::string>& names) {
  const std::vector<std::string> nearest = nearest_names(word, names, 1);
  return nearest.empty() ? "" : fmt::format("; did you mean '{}'?", nearest.front());
}

}  // namespace psim
