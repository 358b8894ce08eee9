#pragma once

#include <cstdint>
#include <cstring>
#include <string>
#include <unordered_map>
#include <vector>

namespace psim {

/// Finds the slot of a VCD file's identifier code.
class CodeTable {
 public:
  static constexpr std::size_t kNoSlot = ~std::size_t{0};

  /// `codes` has the code of each slot, and must outlive the table.
  explicit CodeTable(const std::vector<std::string>& codes);

  /// Eight bytes from the start of `code` must be readable.
  std::size_t find(std::string_view code) const {
    if (code.size() - 1 >= sizeof(Key)) [[unlikely]]
      return find_long(code);
    Key key = 0;
    std::memcpy(&key, code.data(), sizeof key);
    return short_[place_of(key & ~Key{0} >> (64 - 8 * code.size()))].slot;
  }

 private:
  /// The bytes of a short code, none of which is 0.
  using Key = std::uint64_t;

  struct Entry {
    Key key = 0;
    std::size_t slot = kNoSlot;
  };

  /// Where the key is, or would be.
  std::size_t place_of(Key key) const {
    constexpr Key kGoldenRatio = 0x9E3779B97F4A7C15U;
    std::size_t place = key * kGoldenRatio >> shift_;
    while (short_[place].key != key && short_[place].key != 0) place = (place + 1) & (short_.size() - 1);
    return place;
  }
  std::size_t find_long(std::string_view code) const;

  std::vector<Entry> short_;
  int shift_;
  std::unordered_map<std::string_view, std::size_t> long_;
};

}  // namespace psim
