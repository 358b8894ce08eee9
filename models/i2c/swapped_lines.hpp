#pragma once

#include <optional>

namespace psim {

/// Decodes the first edges of a bus as if SCL and SDA were exchanged, to see whether they make sense that way.
class SwappedLines {
 public:
  /// The levels of the pins named SCL and SDA after an edge.
  void edge(bool scl, bool sda) {
    if (address_ || edges_ == kMostEdges) return;
    ++edges_;
    const bool clock = sda;
    const bool data = scl;
    if (clock && clock_ && data != data_) {
      bits_ = data ? std::nullopt : std::optional(0);
      byte_ = 0;
    } else if (clock && !clock_ && bits_) {
      byte_ = 2 * byte_ + (data ? 1 : 0);
      if (++*bits_ == kClocksOfAByte) address_ = byte_ / 4;
    }
    clock_ = clock;
    data_ = data;
  }

  /// The address of the first transfer, if there is a START and a whole byte.
  std::optional<int> address() const { return address_; }

 private:
  static constexpr int kMostEdges = 1024;
  static constexpr int kClocksOfAByte = 9;

  int edges_ = 0;
  bool clock_ = true;
  bool data_ = true;
  /// The clocks since a START, and what they brought.
  std::optional<int> bits_;
  int byte_ = 0;
  std::optional<int> address_;
};

}  // namespace psim
