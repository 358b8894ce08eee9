#pragma once

#include "core/device.hpp"
#include "dcs/glass.hpp"

namespace psim::dcs {

/// The pixels of one RAMWR, with those of any WRMEMC after it.
struct Burst {
  Span span;
  Rect window;
  /// MADCTL as it acted.
  unsigned access = 0;
  /// The packing that was set, and the one that a design is likeliest to mistake for it.
  Packing packing;
  Packing other;
  std::int64_t transfers = 0;
  std::int64_t pixels = 0;
  /// The pixels whose address is outside the memory.
  std::int64_t outside = 0;
};

/// Judges `dcs.window`: what the traffic alone shows to be wrong with a picture.
class WindowChecks {
 public:
  explicit WindowChecks(const Context& context);

  /// A byte of pixel data on a bus of 8 lines, in a burst whose pixels take `bytes` each.
  void saw(std::uint8_t byte, int bytes) {
    // A plain area that is sent in the other format repeats after the other number of bytes.
    const auto back = [&](int n) { return static_cast<std::uint8_t>(recent_ >> (kByteBits * (n - 1))); };
    const bool repeats = bytes == 3 ? byte == back(2) && byte != back(1) && !(is_plain(byte) && is_plain(back(1)))
                                    : byte == back(3) && !(byte == back(1) && byte == back(2));
    repeating_ = repeats ? repeating_ + 1 : 0;
    longest_repeat_ = std::max(longest_repeat_, repeating_);
    recent_ = recent_ << kByteBits | byte;
  }
  /// A burst that is over. With `cut_off` it was not the design that ended it.
  void judge(const Burst& burst, const Glass& glass, bool cut_off);
  /// After the last parameter of VSCSAD or PTLAR.
  void judge_area(std::uint8_t code, const Registers& registers, Span span) const;
  /// Judges the format and the place of the picture as a whole. Returns whether a fault keeps much of it off the glass.
  bool finish(const Registers& registers, const Glass& glass, const FrameMemory& memory, bool sent_colmod, Time end);

  /// The width and the height of each of the first few large windows that differ.
  const std::vector<std::int64_t>& large_sizes() const { return large_sizes_; }

 private:
  /// Black or full colour, of which a true chequerboard of 18-bit pixels may be made.
  static bool is_plain(std::uint8_t byte) { return byte == 0 || byte >= 0xFC; }

  void weigh_format(const Burst& burst, bool cut_off);
  void note_size(Point size);
  std::optional<Words> wrong_format(bool sent_colmod) const;

  Context context_;
  std::uint32_t recent_ = 0;
  int repeating_ = 0;
  int longest_repeat_ = 0;
  /// The transfers of all bursts, of those that just fill their window, and of those that would in the other format.
  std::int64_t transfers_ = 0;
  std::int64_t fitting_ = 0;
  std::int64_t misfitting_ = 0;
  /// A burst has lost more than a stray row or column.
  bool lost_much_ = false;
  std::optional<Burst> misfit_;
  std::optional<Burst> last_;
  /// The last burst whose window has the size of the glass, either way round.
  std::optional<Burst> whole_;
  std::vector<std::int64_t> large_sizes_;
};

/// "add 40 to the columns of CASET and 53 to the rows of RASET".
std::string offset_remedy(Point missing);

}  // namespace psim::dcs
