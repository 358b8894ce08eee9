// A DVI and HDMI source, written from DVI 1.0 and HDMI 1.3a. It shares nothing with the RTL or the models.
#pragma once

#include <array>

#include "support/drivers.hpp"

namespace psim::test {

/// One character of each lane, bit 0 first on the wire.
using TmdsWord = std::array<unsigned, 3>;
using TmdsStream = std::vector<TmdsWord>;

/// The flow chart of DVI 1.0 Figure 3-5, which keeps its count in `cnt`.
unsigned tmds_data(unsigned byte, int& cnt);
unsigned tmds_control(bool c1, bool c0);
unsigned tmds_terc4(unsigned nibble);

/// A packet as it is sent: the header and the four subpackets, each with its parity.
struct HdmiPacket {
  std::array<std::vector<unsigned>, 5> blocks;

  /// `body` is PB0 onwards; the rest is 0.
  static HdmiPacket of(const std::vector<unsigned>& header, std::vector<unsigned> body);
  /// An AVI InfoFrame with PB1 onwards, whose checksum is `off` too high.
  static HdmiPacket avi(std::vector<unsigned> payload, unsigned off = 0);
};

/// Turns a video signal into characters, and puts those on a display's pins.
struct TmdsDriver {
  /// A small raster with room for an island in each line, at 40 MHz.
  static VideoSignal signal();
  static inline const std::string kMode = "mode = { clock = '40MHz', h = [32, 4, 6, 68], v = [12, 2, 3, 4] }\n";

  std::string part = "dvi";
  std::string options = kMode;

  /// The count goes on from one line to the next.
  bool keeps_disparity = false;
  /// Video periods get a preamble and a guard band.
  bool hdmi = false;
  int video_preamble = 8;
  int video_guards = 2;
  int island_preamble = 8;
  int leading_guards = 2;
  int trailing_guards = 2;
  /// The packets of a line's island, which starts `island_at` clocks after the leading edge of HSYNC. Lines count from
  /// that of VSYNC. By default, line 5 has an AVI InfoFrame with no VIC.
  std::function<std::vector<HdmiPacket>(int frame, int line)> packets = [](int, int line) {
    return std::vector<HdmiPacket>(line == 5 ? 1 : 0, HdmiPacket::avi({}));
  };
  int island_at = 10;
  /// Bit 3 of lane 0 is 1 in the first character of the packets too.
  bool start_bit_high = false;
  /// Changes the characters before they are sent.
  std::function<void(TmdsStream&)> tamper = [](TmdsStream&) {};

  /// Ten bits at once, or one after another.
  bool parallel = false;
  bool pairs = false;
  /// In picoseconds; edges are rounded.
  double period = 25'000;
  /// The clock lane, over and over, a letter for each bit.
  std::string clock_pattern = "1111100000";
  /// The clock lane falls this much later than its pattern says.
  Ps clock_falls_late{};
  /// Bits by which each lane is late.
  std::array<int, 3> late{};

  TmdsStream encode(const VideoSignal& video) const;
  /// Gives the levels of clk and the lanes at each time at which they may change.
  void play(const TmdsStream& stream, const std::function<void(Ps, unsigned clk, const TmdsWord&)>& take) const;
  panelsim::Display make() const;
  void drive(panelsim::Display& display, const VideoSignal& video = signal()) const;
  Result run(const VideoSignal& video = signal()) const;
};

/// A DVI source's default, as an HDMI source on an HDMI sink.
TmdsDriver hdmi_driver();

/// Where in the stream of TmdsDriver::signal() a clock of a line of a frame is, each counted from 0 at the syncs.
constexpr std::size_t tmds_index(int frame, int line, int clock) { return 5 + (frame * 21 + line) * 110 + clock; }
/// The first active line of that signal, and the first active clock.
constexpr int kTmdsTop = 7;
constexpr int kTmdsLeft = 74;

}  // namespace psim::test
