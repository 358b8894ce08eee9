// Rewrites recorded strobes byte by byte. Where a fault has lost a level, the byte is the one that drivers usually
// send; a replay then shows whether the guesses were right.
#pragma once

#include "hd44780/replay.hpp"

namespace psim {

/// A write as a controller would take it, had it been given the mended writes before it.
struct FramedWrite {
  int port = 0;
  const Controller& controller;
  /// It came as two nibbles.
  bool paired = false;
  bool rs = false;
  Byte byte = 0;
};

/// Lets `mend` change the byte and RS of each write in turn.
void mend_writes(PortStrobes& strobes, const std::function<void(FramedWrite&)>& mend);
/// Takes printable codes after the opening function sets as data, and all else as instructions.
void guess_register_select(PortStrobes& strobes);
/// Undoes a fault that turns each byte sent into `arrives(sent)`. `singles` is 0 for a bus that carries whole bytes, or
/// else how many single nibbles open the initialisation.
void guess_lost_line(PortStrobes& strobes, const Setup& setup, const Font& font,
                     const std::function<Byte(Byte)>& arrives, int singles);

}  // namespace psim
