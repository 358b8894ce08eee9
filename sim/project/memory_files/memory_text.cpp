#include "project/memory_files/memory_text.hpp"

#include <fmt/format.h>

#include <algorithm>

#include "core/text.hpp"

namespace psim {
namespace {

constexpr int kBitsOfALimb = 32;
constexpr int kNoDigit = 99;

int memory_digit(char letter, int radix) {
  const int small = std::tolower(static_cast<unsigned char>(letter));
  if (small >= '0' && small <= '9') return small - '0';
  if (small >= 'a' && small <= 'f') return small - 'a' + 10;
  return radix != 10 && (small == 'x' || small == 'z') ? 0 : kNoDigit;
}

void negate(MemoryWord& word, int width) {
  word.resize((width + kBitsOfALimb - 1) / kBitsOfALimb);
  bool carry = true;
  for (std::uint32_t& limb : word) {
    limb = ~limb + (carry ? 1 : 0);
    carry = carry && limb == 0;
  }
  if (width % kBitsOfALimb != 0) word.back() &= (1U << width % kBitsOfALimb) - 1;
}

}  // namespace

std::string excerpt(std::string_view text) {
  constexpr std::size_t kLongest = 40;
  return "'" + printable(text.substr(0, kLongest)) + (text.size() > kLongest ? "...'" : "'");
}

void MemoryText::pass(std::size_t bytes) {
  const std::string_view passed = rest_.substr(0, bytes);
  rest_.remove_prefix(passed.size());
  // The end of the file belongs to its last line.
  place_.line += static_cast<int>(std::count(passed.begin(), passed.end(), '\n')) -
                 (rest_.empty() && passed.ends_with('\n') ? 1 : 0);
}

void MemoryText::skip_line() { pass(rest_.find_first_of("\r\n")); }

void MemoryText::pass_blanks() {
  const auto opens = [&](std::string_view mark) { return !mark.empty() && rest_.starts_with(mark); };
  while (true) {
    pass(rest_.find_first_not_of(" \t\r\n\f\v"));
    const bool is_block = opens(comments_.open);
    if (!is_block && !opens(comments_.line)) return;
    const std::size_t end = is_block ? rest_.find(comments_.close, comments_.open.size()) : std::string::npos;
    if (end != std::string::npos) {
      pass(end + comments_.close.size());
      continue;
    }
    // Intel's model lets a % that has no partner end with its line.
    if (is_block && comments_.open != comments_.close) fail("this comment has no end");
    skip_line();
  }
}

bool MemoryText::at_end() {
  pass_blanks();
  return rest_.empty();
}

bool MemoryText::take(std::string_view sign) {
  pass_blanks();
  const auto same = [](unsigned char a, unsigned char b) { return std::toupper(a) == std::toupper(b); };
  if (rest_.size() < sign.size() || !std::equal(sign.begin(), sign.end(), rest_.begin(), same)) return false;
  pass(sign.size());
  return true;
}

void MemoryText::fail_expecting(std::string_view what) const {
  fail(fmt::format("expected {}, but found {}", what,
                   rest_.empty() ? "the end of the file" : excerpt(rest_.substr(0, rest_.find_first_of("\r\n")))));
}

void MemoryText::expect(std::string_view sign) {
  if (!take(sign)) fail_expecting(excerpt(sign));
}

std::string_view MemoryText::word(std::string_view what) {
  pass_blanks();
  const std::size_t first = rest_.starts_with('-') ? 1 : 0;
  std::size_t end = first;
  while (end < rest_.size() && (std::isalnum(static_cast<unsigned char>(rest_[end])) != 0 || rest_[end] == '_')) ++end;
  if (end == first) fail_expecting(what);
  const std::string_view found = rest_.substr(0, end);
  rest_.remove_prefix(end);
  return found;
}

bool MemoryText::read_digits(std::string_view digits, int radix, int width) {
  value_.clear();
  for (const char letter : digits) {
    if (letter == '_') continue;
    std::uint64_t carry = memory_digit(letter, radix);
    if (carry >= static_cast<std::uint64_t>(radix))
      fail(fmt::format("{} has '{}', which is no digit of radix {}", excerpt(digits), letter, radix));
    for (std::uint32_t& limb : value_) {
      carry += std::uint64_t{limb} * radix;
      limb = static_cast<std::uint32_t>(carry);
      carry >>= kBitsOfALimb;
    }
    if (carry != 0) value_.push_back(static_cast<std::uint32_t>(carry));
    if (is_wider(value_, width)) return false;
  }
  return true;
}

const MemoryWord& MemoryText::value(std::string_view digits, int radix, int width) {
  const bool negative = radix == 10 && digits.starts_with('-');
  bool fits = read_digits(digits.substr(negative ? 1 : 0), radix, width);
  if (fits && negative && !value_.empty()) {
    negate(value_, width);
    fits = is_wider(value_, width - 1);
  }
  if (!fits) fail(fmt::format("the value {} is wider than the word of {}", excerpt(digits), counted(width, "bit")));
  return value_;
}

std::int64_t MemoryText::count(std::string_view what, int radix) {
  const std::string_view digits = word(what);
  if (!read_digits(digits, radix, kBitsOfALimb) || (!value_.empty() && value_[0] > kMostWords))
    fail(fmt::format("{} is too large for {}: no memory has over {} words", excerpt(digits), what, kMostWords));
  return value_.empty() ? 0 : value_[0];
}

}  // namespace psim
