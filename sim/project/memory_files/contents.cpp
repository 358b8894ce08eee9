#include "project/memory_files/contents.hpp"

#include <fmt/format.h>

#include "core/text.hpp"
#include "project/memory_files/formats.hpp"
#include "project/paths.hpp"

namespace psim {
namespace {

constexpr int kLimb = 32;

std::uint32_t low_ones(int count) { return count >= kLimb ? ~0U : (1U << count) - 1; }

std::uint32_t limb_at(const std::vector<std::uint32_t>& row, std::int64_t first) {
  const auto limb = [&](std::size_t n) { return n < row.size() ? std::uint64_t{row[n]} : 0; };
  const auto n = static_cast<std::size_t>(first / kLimb);
  return static_cast<std::uint32_t>((limb(n) | limb(n + 1) << kLimb) >> first % kLimb);
}

void set_limb_at(std::vector<std::uint32_t>& row, std::int64_t first, std::uint32_t value, std::uint32_t mask) {
  for (int half = 0; half < 2; ++half) {
    const auto part = [&](std::uint64_t bits) {
      return static_cast<std::uint32_t>(bits << first % kLimb >> half * kLimb);
    };
    std::uint32_t& limb = row[first / kLimb + half];
    limb = (limb & ~part(mask)) | part(value & mask);
  }
}

/// Whether the text is rows of bits, and not the header that Quartus wants.
bool is_bare_binary(std::string_view text) {
  return !text.empty() && (text[0] == '0' || text[0] == '1') && text.find(':') == std::string_view::npos;
}

}  // namespace

bool is_wider(const MemoryWord& word, int width) {
  for (std::size_t n = width / kLimb; n < word.size(); ++n) {
    if (word[n] >> (n == static_cast<std::size_t>(width / kLimb) ? width % kLimb : 0) != 0) return true;
  }
  return false;
}

MemoryContents::MemoryContents(MemoryShape shape)
    : shape_(shape), values_(shape.width * shape.depth / kLimb + 2), given_(values_.size()) {}

void MemoryContents::put(std::int64_t address, const MemoryWord& word, const Place& place) {
  has_words_ = true;
  if (address >= shape_.depth) {
    if (lost_words_ || !is_wider(word, 0)) return;
    lost_words_ = true;
    warnings.push_back(fmt::format("{}: address {} is past the end of the memory of {}, so what is there was left out",
                                   place.text(), address, counted(shape_.depth, "word")));
    return;
  }
  if (!lost_bits_ && is_wider(word, shape_.width)) {
    lost_bits_ = true;
    warnings.push_back(fmt::format("{}: the value is wider than the memory's {}, so its high bits were left out",
                                   place.text(), counted(shape_.width, "bit")));
  }
  for (int bit = 0; bit < shape_.width; bit += kLimb) {
    const std::uint32_t mask = low_ones(shape_.width - bit);
    set_limb_at(values_, address * shape_.width + bit, limb_at(word, bit), mask);
    set_limb_at(given_, address * shape_.width + bit, mask, mask);
  }
}

std::uint32_t MemoryContents::bits(std::int64_t first, std::uint32_t otherwise) const {
  return limb_at(values_, first) | (otherwise & ~limb_at(given_, first));
}

MemoryContents read_memory_file(std::string_view text, const std::string& file, MemoryShape shape) {
  if (has_utf16_mark(text)) throw Error({file, 1}, "the file is in UTF-16; save it as UTF-8");
  if (text.starts_with("\xEF\xBB\xBF")) text.remove_prefix(3);
  // Editors for DOS end a file with this.
  if (text.ends_with('\x1A')) text.remove_suffix(1);
  MemoryContents contents(shape);
  MemoryText scanner(text, file);
  const std::string extension = extension_of(file);
  const std::string_view start = text.substr(std::min(text.find_first_not_of(" \t\r\n"), text.size()));
  if (extension == ".coe") {
    read_coe(scanner, contents);
  } else if (start.starts_with(':')) {
    read_intel_hex(scanner, contents);
  } else if (extension == ".mif" && !is_bare_binary(start)) {
    read_quartus_mif(scanner, contents);
  } else {
    read_plain_words(scanner, extension == ".mif" ? 2 : 16, contents);
  }
  if (!contents.has_words()) contents.warnings.push_back(file + ": the file has no words for the memory");
  return contents;
}

}  // namespace psim
