#pragma once

#include <string_view>

#include "dcs/settings.hpp"

namespace psim::dcs {

/// The commands that the model does more with than count their parameters.
enum Code : std::uint8_t {
  nop = 0x00,
  swreset = 0x01,
  rddid = 0x04,
  rddst = 0x09,
  rddpm = 0x0A,
  rddmadctl = 0x0B,
  rddcolmod = 0x0C,
  rddim = 0x0D,
  rddsm = 0x0E,
  rddsdr = 0x0F,
  slpin = 0x10,
  slpout = 0x11,
  ptlon = 0x12,
  noron = 0x13,
  invoff = 0x20,
  invon = 0x21,
  gamset = 0x26,
  dispoff = 0x28,
  dispon = 0x29,
  caset = 0x2A,
  raset = 0x2B,
  ramwr = 0x2C,
  rgbset = 0x2D,
  ramrd = 0x2E,
  ptlar = 0x30,
  vscrdef = 0x33,
  teoff = 0x34,
  teon = 0x35,
  madctl = 0x36,
  vscsad = 0x37,
  idmoff = 0x38,
  idmon = 0x39,
  colmod = 0x3A,
  wrmemc = 0x3C,
  rdmemc = 0x3E,
  gscan = 0x45,
  rddisbv = 0x52,
  rdctrld = 0x54,
  rdcabc = 0x56,
  rdcabcmb = 0x5F,
  rdid1 = 0xDA,
  rdid2 = 0xDB,
  rdid3 = 0xDC,
  // The ST7789's own.
  ramctrl = 0xB0,
  lcmctrl = 0xC0,
  idset = 0xC1,
  gatectrl = 0xE4,
  spi2en = 0xE7,
  // The ILI9341's own.
  disctrl = 0xB6,
  rdid4 = 0xD3,
  read_index = 0xD9,
  ifctl = 0xF6,
};

enum class CommandKind { unknown, write, read, write_pixels, read_pixels };

/// One row of a chip's table of commands.
struct Command {
  std::uint8_t code = 0;
  std::string_view name = "unknown";
  /// Its parameters; for a read, the bytes of its answer without the dummy.
  int count = 0;
  CommandKind kind = CommandKind::write;
};

/// The row of a code. Its kind is `unknown` if the chip has no such command.
const Command& command_of(Chip chip, std::uint8_t code);
/// "CASET (0x2A)", or "0xF5" for an unknown one.
std::string command_text(const Command& command);
/// Whether a driver sends it all the time, and not only to set the chip up.
bool is_drawing(std::uint8_t code);

}  // namespace psim::dcs
