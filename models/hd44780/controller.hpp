#pragma once

#include <array>
#include <bitset>
#include <cstdint>
#include <optional>

namespace psim {

using Byte = std::uint8_t;

/// An instruction is told by its highest set bit.
enum class Instruction { none, clear, home, entry_mode, display_control, shift, function_set, set_cgram, set_ddram };

Instruction decode_instruction(Byte code);

/// The registers and RAM of an HD44780. It knows nothing of time or of the bus.
class Controller {
 public:
  static constexpr int kCells = 80;
  static constexpr int kSecondLine = 0x40;
  static constexpr int kUserBytes = 64;
  /// The codes below this are the user-defined characters.
  static constexpr Byte kUserCodes = 16;
  static constexpr Byte kEightBitFlag = 0x10;

  /// The state after the internal reset.
  Controller();
  /// The state assumed of a controller that was set up before a recording began. Its RAM and address are unknown.
  static Controller running(bool eight_bit, bool two_lines);

  void execute(Byte code);
  void write(Byte data);
  /// A copy with the display on and, if `unshifted`, with no shift: what the glass would show then.
  Controller revealed(bool unshifted) const;
  /// Returns the prefetched byte, and steps the address.
  Byte read();

  Byte prefetched() const { return prefetch_; }
  /// False after a write, a clear or a home: the next read does not come from the address.
  bool prefetch_is_fresh() const { return fresh_; }
  /// Whether the next read is certain, which it is not where RAM has never been written.
  bool prefetch_is_known() const { return fresh_ && prefetch_known_; }

  int address() const { return address_; }
  bool address_is_known() const { return address_known_; }
  bool address_is_valid() const { return in_cgram_ || cell(address_).has_value(); }
  /// Whether the display RAM has this address.
  bool has_address(int address) const { return cell(address).has_value(); }
  void forget_address() { address_known_ = false; }
  bool in_cgram() const { return in_cgram_; }

  bool eight_bit() const { return eight_bit_; }
  bool two_lines() const { return two_lines_; }
  bool tall_font() const { return tall_ && !two_lines_; }
  bool display_on() const { return display_on_; }
  bool cursor_on() const { return cursor_on_; }
  bool blink_on() const { return blink_on_; }
  bool increments() const { return increment_; }
  bool shifts_on_write() const { return shift_on_write_; }
  /// The places by which the display is shifted left; negative for a short way to the right.
  int shift() const;
  /// It moves on with every write that may change which characters are on the glass.
  std::uint32_t revision() const { return revision_; }
  /// The last instruction was a function set whose N or F came too late to count.
  bool format_was_refused() const { return format_refused_; }

  /// The cell shown at the place that has `address` when the display is not shifted; none if its line is not driven.
  std::optional<int> shown_cell(int address) const;
  /// The cell that the address counter points to.
  std::optional<int> cursor_cell() const { return address_known_ ? cell(address_) : std::nullopt; }
  Byte code(int cell) const { return ddram_[cell]; }
  bool code_is_known(int cell) const { return ddram_known_[cell]; }
  /// One row of dots of a user-defined character.
  Byte user_row(Byte code, int row) const { return cgram_[user_address(code, row)] & 0x1F; }
  bool user_row_is_known(Byte code, int row) const { return cgram_known_[user_address(code, row)]; }
  /// The byte at an address of CGRAM, if it has been written.
  std::optional<Byte> user_byte(int address) const {
    return cgram_known_[address] ? std::optional(cgram_[address]) : std::nullopt;
  }
  /// The address of a cell.
  int address_of(int cell) const;

 private:
  int user_address(Byte code, int row) const { return (code & (tall_font() ? 0x06 : 0x07)) * 8 + row; }
  std::optional<int> cell(int address) const;
  void set_function(Byte code);
  void set_address(int address, bool cgram);
  void step(bool forward);
  void shift_display(bool left);
  void load_prefetch();

  std::array<Byte, kCells> ddram_{};
  std::bitset<kCells> ddram_known_;
  std::array<Byte, kUserBytes> cgram_{};
  std::bitset<kUserBytes> cgram_known_;
  int address_ = 0;
  bool address_known_ = true;
  bool in_cgram_ = false;
  int shift_ = 0;
  std::uint32_t revision_ = 0;
  Byte prefetch_ = 0;
  bool fresh_ = false;
  bool prefetch_known_ = false;

  bool increment_ = true;
  bool shift_on_write_ = false;
  bool display_on_ = false;
  bool cursor_on_ = false;
  bool blink_on_ = false;
  bool eight_bit_ = true;
  bool two_lines_ = false;
  bool tall_ = false;

  bool format_fixed_ = false;
  bool format_refused_ = false;
  bool after_function_set_ = false;
};

}  // namespace psim
