#pragma once

#include "core/setup.hpp"

namespace psim {

/// The first bytes that a PCF8576C was sent, to be tried again on a fresh chip with a mistake undone.
class ByteRecord {
 public:
  /// The bytes of one transfer after its address.
  using Transfer = std::vector<std::uint8_t>;

  struct Mistake {
    Words words;
    /// Without it, all the RAM that is known to be on show would have been written.
    bool leaves_ram_unwritten = false;
  };

  void begin_transfer();
  void add(std::uint8_t byte);
  /// Takes no more, as after a gap in a recording.
  void close() { whole_ = false; }

  /// The one mistake whose undoing gives the expected segments or, with none expected, lights a glass that stays dark.
  std::optional<Mistake> find_mistake(const Setup& setup) const;
  /// Whether the data after a mode set begins with what looks like device select and a data pointer.
  bool has_commands_as_data(int subaddress) const;

 private:
  static constexpr std::size_t kMostBytes = 2048;

  std::vector<Transfer> transfers_;
  std::size_t size_ = 0;
  bool whole_ = true;
};

}  // namespace psim
