// Drivers that wiggle a display's pins as its datasheet draws them. They share nothing with the RTL or the models.
#pragma once

#include <functional>

#include "panelsim/gtest.hpp"

namespace psim::test {

using namespace std::chrono_literals;
using panelsim::Result;
using Ps = panelsim::Time;
using Widths = std::map<std::string, int>;

/// An HD44780 bus. The default timing suits every part.
class LcdDriver {
 public:
  struct Timing {
    Ps address_setup = 100ns;
    Ps width = 600ns;
    /// The data changes this long before E falls, or with RS if that is later.
    Ps data_setup = 700ns;
    Ps data_hold = 50ns;
    Ps address_hold = 50ns;
    /// From the fall of E to the end of a strobe.
    Ps rest = 700ns;
  };

  explicit LcdDriver(const std::string& part = "hd44780-16x2", int wires = 8, const std::string& options = "",
                     Widths more = {});

  /// One pulse of E. `data` is DB7 to DB0, of which four wires carry the top half. Returns what a read saw.
  int strobe(bool rs, bool read, int data);
  /// Whole bytes in the current width, without any wait.
  void send(bool rs, int byte);
  int receive(bool rs);
  /// The same, with a wait that is safe at 190 kHz.
  void command(int code);
  void write(const std::string& text);
  int read();
  /// Waits so that the next strobe's E falls `gap` after the last one's.
  void next_fall_after(Ps gap);
  /// Initialises by instruction, as the HD44780U's figures 23 and 24 have it, and switches the display on.
  void init(int lines_and_font = 0x08);
  Result finish();

  panelsim::Display display;
  Timing timing;
  std::string e;
  bool four_bit = false;

 private:
  int wires_;
  Ps fell_{};
};

/// An I2C master that honours stretching. The default timing is well inside Standard mode.
class I2cDriver {
 public:
  struct Timing {
    Ps low = 6us;
    Ps high = 6us;
    Ps data_setup = 3us;
    Ps start_hold = 6us;
    Ps start_setup = 6us;
    Ps stop_setup = 6us;
    Ps bus_free = 6us;
  };

  explicit I2cDriver(const std::string& part = "pcf8576c", const std::string& options = "", const Widths& more = {});

  void start();
  void stop();
  /// One clock pulse. Returns SDA as it was while SCL was high.
  bool clock(bool sda);
  /// Returns whether the byte was acknowledged.
  bool send(int byte);
  int receive(bool acknowledge);
  /// START, the bytes, STOP. Returns how many were acknowledged.
  int transfer(const std::vector<int>& bytes);
  Result finish();

  panelsim::Display display;
  Timing timing;
  bool honours_stretching = true;
  /// The time that it has waited for SCL to rise.
  Ps stretched{};

 private:
  void raise_clock(bool sda);

  bool open_ = false;
};

/// One direction of a video timing.
struct Raster {
  int active;
  int front;
  int sync;
  int back;
  bool positive = false;

  int total() const { return active + front + sync + back; }
};

struct Pixel {
  bool hsync;
  bool vsync;
  bool de;
  /// 0xRRGGBB, and the second pixel of the clock for two ports.
  std::uint32_t colour;
  std::uint32_t second;
};

/// A picture in which every colour bit varies.
std::uint32_t test_colour(int x, int y);

/// The pixels of a video signal, from a leading VSYNC edge on. Tests bend single lines and frames.
struct VideoSignal {
  Raster h{32, 4, 6, 8};
  Raster v{12, 2, 3, 4};
  int frames = 2;
  int ports = 1;
  /// Clocks by which both VSYNC edges are late.
  int vsync_late = 0;
  std::function<std::uint32_t(int x, int y)> colour = test_colour;
  std::function<void(int frame, int line, Raster& h)> bend_line = [](int, int, Raster&) {};
  std::function<void(int frame, Raster& v)> bend_frame = [](int, Raster&) {};
  /// Changes each clock's signals, as wrong wiring does.
  std::function<void(Pixel&)> miswire = [](Pixel&) {};

  /// The option that holds a display to the default timing at 10 MHz.
  static inline const std::string kMode = "mode = { clock = '10MHz', h = [32, 4, 6, 8], v = [12, 2, 3, 4] }\n";

  /// Gives some idle clocks, the frames, and the first line of the next.
  void play(const std::function<void(const Pixel&)>& take) const;
};

/// Puts a video signal on parallel pins.
struct ParallelDriver {
  std::string part = "video";
  std::string options = VideoSignal::kMode;
  Widths widths{{"clk", 1}, {"de", 1}, {"r", 8}, {"g", 8}, {"b", 8}};
  /// In picoseconds; edges are rounded.
  double period = 100'000;
  double high = 0.5;
  /// When the pins change, as a share of the cycle after the rising edge.
  double launch = 0;
  /// The clock, a sync or DE is inverted for a moment, which starts `runt_at` cycles into the signal.
  std::string runt_pin{};
  double runt_at = 0;
  Ps runt_width{};

  panelsim::Display make() const { return panelsim::Display(part, widths, options); }
  void drive(panelsim::Display& display, const VideoSignal& signal) const;
  Result run(const VideoSignal& signal) const;
};

/// Puts a video signal on LVDS lanes, slot by slot from the table of the Linux binding lvds-data-mapping.yaml.
struct LvdsDriver {
  std::string part = "lvds";
  std::string options = VideoSignal::kMode;
  /// "18-bit", "vesa-24" or "jeida-24".
  std::string mapping = "vesa-24";
  int lanes = 4;
  bool pairs = false;
  Ps slot{14'286};
  std::string clock_pattern = "1100011";
  /// Changes what is about to be sent: for each lane, seven slots as '0' and '1'.
  std::function<void(std::vector<std::string>& lanes)> tamper = [](std::vector<std::string>&) {};
  /// The second wire of lane 1 is stuck low.
  bool broken_pair = false;
  /// The same as `tamper` for the even link, which a signal with two ports has. Its clock comes first.
  std::function<void(std::vector<std::string>& lanes)> tamper_even = [](std::vector<std::string>&) {};

  Result run(const VideoSignal& signal) const;
};

/// A signal of `frames` frames whose picture depends on the frame, which counts from 1.
VideoSignal animated(int frames, const std::function<std::uint32_t(int frame, int x, int y)>& colour);

/// The signal with both syncs tied to `level`.
VideoSignal without_syncs(VideoSignal signal, bool level = true);

/// test_colour() as a PNG file that lasts as long as the program. Returns the option that expects it.
std::string expect_test_picture(int width = 32, int height = 12);

}  // namespace psim::test
