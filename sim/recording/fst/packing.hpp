#pragma once

#include <span>
#include <string>
#include <string_view>

namespace psim {

enum class Packing { zlib, gzip, lz4, fastlz };

/// No packing makes data smaller by more than this: deflate needs two bits for 258 bytes.
constexpr std::size_t kBestPacking = 1032;

/// Tells whether `packed` is sound, and has filled `plain`.
bool unpack(Packing packing, std::string_view packed, std::span<char> plain);

/// `packing` is zlib or gzip.
std::string pack(Packing packing, std::string_view plain);

}  // namespace psim
