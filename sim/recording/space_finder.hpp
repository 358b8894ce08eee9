#pragma once

#include <cstdint>
#include <string_view>

#ifdef __SSE2__
#include <emmintrin.h>
#endif

namespace psim {

/// Finds the white space in a text, 64 bytes at a time. It leaves out the last bytes, which are fewer than that.
class SpaceFinder {
 public:
  explicit SpaceFinder(std::string_view text) : next_(text.data()), end_(text.data() + text.size()) {}

  /// The next byte that is a space or a control character; null if there is none.
  const char* next() {
    while (spaces_ == 0) {
      if (end_ - next_ < kStep) return nullptr;
      spaces_ = spaces_at(next_);
      next_ += kStep;
    }
    const char* space = next_ - kStep + __builtin_ctzll(spaces_);
    spaces_ &= spaces_ - 1;
    return space;
  }

 private:
  static constexpr int kStep = 64;

  static std::uint64_t spaces_at(const char* bytes) {
    std::uint64_t spaces = 0;
#ifdef __SSE2__
    for (int i = 0; i < kStep; i += sizeof(__m128i)) {
      const __m128i some = _mm_loadu_si128(reinterpret_cast<const __m128i*>(bytes + i));
      const int found = _mm_movemask_epi8(_mm_cmpeq_epi8(_mm_min_epu8(some, _mm_set1_epi8(' ')), some));
      spaces |= static_cast<std::uint64_t>(found) << i;
    }
#else
    for (int i = 0; i < kStep; ++i) spaces |= std::uint64_t{static_cast<unsigned char>(bytes[i]) <= ' '} << i;
#endif
    return spaces;
  }

  const char* next_;
  const char* end_;
  std::uint64_t spaces_ = 0;
};

}  // namespace psim
