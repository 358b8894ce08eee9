// An FST file is a run of blocks: a type byte, a big-endian 64-bit length that counts itself, and data. The facts of
// the format are those of GTKWave's fstapi and of Tim Hutt's "FST format specification".
#pragma once

#include <cstdint>
#include <string>
#include <string_view>

namespace psim {

enum class FstBlock : std::uint8_t {
  header = 0,
  values = 1,
  blackouts = 2,
  geometry = 3,
  names_gzip = 4,
  values_with_aliases = 5,
  names_lz4 = 6,
  names_lz4_twice = 7,
  values_with_short_aliases = 8,
  /// The whole file, gzipped.
  wrapper = 254,
  skip = 255,
};

/// What starts an entry in the block of names. The numbers up to `last_variable` are the types of variables.
enum class FstTag : std::uint8_t {
  event = 0,
  integer = 1,
  real = 3,
  real_parameter = 4,
  wire = 16,
  port = 18,
  realtime = 20,
  string = 21,
  shortreal = 29,
  last_variable = 29,
  attribute = 252,
  attribute_end = 253,
  scope = 254,
  upscope = 255,
};

/// How the values of one signal are stored.
struct FstSignal {
  enum class Kind { bits, port, real, text };

  Kind kind = Kind::bits;
  /// The bytes of a value that is spelt out; 0 for text, where each value has its own length.
  std::size_t length = 0;
};

/// The type and the length.
constexpr std::size_t kFstBlockHead = 9;
constexpr std::size_t kFstHeaderSize = 330;
/// The header holds this number, to show the byte order of reals.
constexpr double kFstOrderMark = 2.7182818284590452354;
constexpr std::size_t kLongestVarint = 10;
/// The states of a single bit other than 0 and 1, by their codes.
constexpr std::string_view kFstStates = "xzhuwl-?";

/// One change of a signal as it is stored: a number that also tells its time, and the bytes that follow that.
struct FstChange {
  std::uint64_t head = 0;
  std::string_view data;

  /// A single bit is 0 or 1 and in the head, or a vector's bits are packed into bytes from the left.
  bool is_binary() const { return (head & 1U) == 0; }
  /// Gives `letters` one letter for each bit of a signal of that length.
  void spell(std::size_t length, std::string& letters) const;
};

bool looks_like_fst(std::string_view head);

/// Eight bytes, the highest first.
std::string fst_number(std::uint64_t number);
std::string fst_block(FstBlock type, std::string_view data);

}  // namespace psim
