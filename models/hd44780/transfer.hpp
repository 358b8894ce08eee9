#pragma once

#include <string>

#include "core/time.hpp"
#include "hd44780/controller.hpp"
#include "hd44780/font.hpp"

namespace psim {

/// One pulse of E, with the pins as they were just before it fell.
struct Strobe {
  Span pulse;
  bool rs = false;
  bool read = false;
  /// DB7 to DB0. Lines that are not wired read as 1, through their pull-ups.
  Byte data = 0;
  bool data_known = true;
  /// In a replay: the design is taken to have waited until the controller was ready for it.
  bool waited = false;

  bool is_status_read() const { return read && !rs; }
  Byte nibble() const { return data >> 4U; }
};

/// What a strobe does, in a form that is cheap to keep until a message needs it.
struct Transfer {
  bool rs = false;
  bool read = false;
  Byte byte = 0;
  /// Only the high nibble is known so far.
  bool half = false;
  /// The address counter before the transfer, or -1 if it is unknown.
  int address = -1;
  bool cgram = false;

  /// The instruction that it writes, if any.
  Instruction instruction() const { return rs || read ? Instruction::none : decode_instruction(byte); }
  /// "data 'H' to address 0x00", "clear display (0x01)".
  std::string subject(const Font& font) const;
  /// "while writing data 'H' to address 0x00".
  std::string context(const Font& font) const;
};

}  // namespace psim
