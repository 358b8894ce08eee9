#include "recording/fst/format.hpp"

namespace psim {

void FstChange::spell(std::size_t length, std::string& letters) const {
  if (length == 1) {
    letters.assign(1, is_binary() ? "01"[head >> 1U & 1U] : kFstStates[head >> 1U & 7U]);
  } else if (is_binary()) {
    letters.resize(length);
    for (std::size_t i = 0; i < length; ++i) letters[i] = "01"[data[i / 8] >> (7 - i % 8) & 1];
  } else {
    letters = data;
  }
}

bool looks_like_fst(std::string_view head) {
  return head.starts_with(std::string_view("\0\0\0\0\0\0\0\x01\x49", kFstBlockHead)) ||
         head.starts_with(std::string_view("\xFE\0\0", 3));
}

std::string fst_number(std::uint64_t number) {
  std::string bytes;
  for (int shift = 56; shift >= 0; shift -= 8) bytes += static_cast<char>(number >> shift);
  return bytes;
}

std::string fst_block(FstBlock type, std::string_view data) {
  return (static_cast<char>(type) + fst_number(data.size() + sizeof(std::uint64_t))).append(data);
}

}  // namespace psim
