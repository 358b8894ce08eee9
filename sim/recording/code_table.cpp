#include "recording/code_table.hpp"

#include <bit>

namespace psim {

CodeTable::CodeTable(const std::vector<std::string>& codes)
    : short_(std::bit_ceil(2 * codes.size() + 1024)), shift_(64 - std::countr_zero(short_.size())) {
  for (std::size_t slot = 0; slot < codes.size(); ++slot) {
    Key key = 0;
    if (codes[slot].size() > sizeof key) {
      long_[codes[slot]] = slot;
    } else if (codes[slot].copy(reinterpret_cast<char*>(&key), sizeof key) > 0) {
      short_[place_of(key)] = {key, slot};
    }
  }
}

std::size_t CodeTable::find_long(std::string_view code) const {
  const auto found = long_.find(code);
  return found == long_.end() ? kNoSlot : found->second;
}

}  // namespace psim
