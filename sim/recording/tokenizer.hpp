#pragma once

#include <cstring>

#include "recording/byte_source.hpp"

namespace psim {

/// Cuts a waveform's text at white space, in constant memory.
class Tokenizer {
 public:
  /// The widest vector that may be declared, with room for its prefix.
  static constexpr std::size_t kLongestToken = (std::size_t{1} << 20U) + 16;

  explicit Tokenizer(const Path& path);

  /// The next token, or an empty one at the end. It lasts until the next call, and eight bytes past it may be read.
  std::string_view next() { return take(nullptr); }
  /// The same, but `earlier`, the token before, stays valid too.
  std::string_view next_keeping(std::string_view& earlier) { return take(&earlier); }

  /// The end has been reached, inside the last token or inside compressed data.
  bool cut_off() const { return cut_off_; }
  Place place() const;

  /// For a reader that finds tokens on its own: the text that is at hand, and where in it the last token read ends.
  std::string_view ahead() const { return {at_, static_cast<std::size_t>(end_ - at_)}; }
  void move_to(const char* end_of_token) { at_ = end_of_token; }

  ByteSource& source() { return source_; }
  const ByteSource& source() const { return source_; }
  /// Leaves the source to another reader; there are no tokens from now on.
  void stop() { ended_ = true; }

 private:
  static bool is_space(char c) { return static_cast<unsigned char>(c) <= ' '; }

  std::string_view take(std::string_view* earlier) {
    // The buffer ends with a space and a letter, so that neither loop needs to look for its end.
    const char* start = at_;
    while (is_space(*start)) ++start;
    const char* stop = start;
    for (std::uint64_t spaces = 0; spaces == 0;) {
      std::uint64_t bytes = 0;
      std::memcpy(&bytes, stop, sizeof bytes);
      spaces = (bytes - 0x2121212121212121U) & ~bytes & 0x8080808080808080U;
      stop += spaces == 0 ? 8 : __builtin_ctzll(spaces) / 8;
    }
    if (stop >= end_) [[unlikely]]
      return refill(std::min(start, end_), earlier);
    at_ = stop;
    return {start, static_cast<std::size_t>(stop - start)};
  }

  std::string_view refill(const char* start, std::string_view* earlier);

  ByteSource source_;
  std::unique_ptr<char[]> buffer_;
  const char* at_;
  const char* end_;
  std::int64_t lines_ = 1;
  bool ended_ = false;
  bool cut_off_ = false;
};

}  // namespace psim
