#include "recording/fst/packing.hpp"

#include <libdeflate.h>
#include <lz4.h>

#include <memory>
#include <stdexcept>

namespace psim {
namespace {

/// FastLZ has no Debian package. Each step is a run of up to 32 bytes, or a copy of earlier ones.
bool unpack_fastlz(std::string_view packed, std::span<char> plain) {
  constexpr std::size_t kLongMatch = 7;
  constexpr std::size_t kFarMatch = 8191;
  std::size_t in = 0;
  std::size_t out = 0;
  const auto next = [&]() -> std::size_t {
    return in++ < packed.size() ? static_cast<unsigned char>(packed[in - 1]) : 0;
  };
  const std::size_t first = next();
  const bool second_level = first >> 5U == 1;
  for (std::size_t control = first & 31U; out < plain.size() && in <= packed.size(); control = next()) {
    std::size_t length = control >> 5U;
    if (length == 0) {
      if (control >= packed.size() - in || control >= plain.size() - out) return false;
      out += packed.copy(&plain[out], control + 1, in);
      in += control + 1;
      continue;
    }
    for (bool more = length == kLongMatch; more;) {
      const std::size_t added = next();
      length += added;
      more = second_level && added == 255;
    }
    length += 2;
    std::size_t distance = ((control & 31U) << 8U) + next();
    if (second_level && distance == kFarMatch) {
      distance += next() << 8U;
      distance += next();
    }
    if (in > packed.size() || distance >= out || length > plain.size() - out) return false;
    const char* from = &plain[out - distance - 1];
    char* to = &plain[out];
    for (std::size_t i = 0; i < length; ++i) to[i] = from[i];
    out += length;
  }
  return out == plain.size();
}

}  // namespace

bool unpack(Packing packing, std::string_view packed, std::span<char> plain) {
  if (packing == Packing::fastlz) return unpack_fastlz(packed, plain);
  if (packing == Packing::lz4) {
    if (packed.size() > LZ4_MAX_INPUT_SIZE || plain.size() > LZ4_MAX_INPUT_SIZE) return false;
    const auto size = static_cast<int>(plain.size());
    return LZ4_decompress_safe(packed.data(), plain.data(), static_cast<int>(packed.size()), size) == size;
  }
  const std::unique_ptr<libdeflate_decompressor, void (*)(libdeflate_decompressor*)> state(
      libdeflate_alloc_decompressor(), libdeflate_free_decompressor);
  if (!state) throw std::bad_alloc();
  const auto decompress = packing == Packing::gzip ? libdeflate_gzip_decompress : libdeflate_zlib_decompress;
  return decompress(state.get(), packed.data(), packed.size(), plain.data(), plain.size(), nullptr) ==
         LIBDEFLATE_SUCCESS;
}

std::string pack(Packing packing, std::string_view plain) {
  constexpr int kLevel = 6;
  const std::unique_ptr<libdeflate_compressor, void (*)(libdeflate_compressor*)> state(
      libdeflate_alloc_compressor(kLevel), libdeflate_free_compressor);
  if (!state) throw std::bad_alloc();
  const std::size_t room = libdeflate_gzip_compress_bound(state.get(), plain.size());
  const auto packed = std::make_unique_for_overwrite<char[]>(room);
  const auto compress = packing == Packing::gzip ? libdeflate_gzip_compress : libdeflate_zlib_compress;
  return {packed.get(), compress(state.get(), plain.data(), plain.size(), packed.get(), room)};
}

}  // namespace psim
