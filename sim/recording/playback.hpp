#pragma once

#include "bench/spare_bits.hpp"
#include "core/display.hpp"
#include "recording/bit_copy.hpp"
#include "recording/pin_recorder.hpp"
#include "recording/signal_lookup.hpp"
#include "recording/vcd_reader.hpp"

namespace psim {

class FstWords;

/// Feeds displays from a recording. They only listen.
class Playback {
 public:
  /// Finds each pin's signals, and fills in the displays' wiring. With `from_bench`, a recording that panelsim made
  /// is matched by pin names, and other ambiguous names mean the outermost signal.
  Playback(VcdReader& reader, std::vector<DisplaySpec>& displays, bool from_bench);

  /// Reads to the end of the file.
  void run(const std::vector<Display*>& displays, const std::vector<PinTap*>& taps = {});
  /// Has run() return soon, though the file has not ended.
  void stop() { stopped_ = true; }
  Time now() const { return std::max(reader_.time(), reached_); }

 private:
  /// A split pin keeps `in` in the pin's own bits, and `out` and `enable` in spare ones.
  struct Split {
    Word mask;
    /// How far the word is rotated to the right to bring those to the bits of `mask`.
    int to_out;
    int to_enable;
    bool open_drain;

    /// The word with the line's level in the pin's own bits, and the spare ones clear.
    Levels joined(Levels levels) const;
  };

  struct Channel {
    Display* display = nullptr;
    Levels levels;
    Levels joined;
    std::optional<Levels> fed;
    std::vector<Split> splits;
    std::vector<Word> values;
    std::vector<std::int64_t> times;
    std::size_t size = 0;
    Word unknown = 0;
  };

  void connect(const SignalLookup& lookup, DisplaySpec& display, const PinSpec& spec, SpareBits& spare);
  void route(const std::vector<RecordedBit>& bits, int shift);
  void change();
  void sample(Time time);
  void flush();
  void play();
  void play(FstWords& words);
  /// What sample() does, for each instant of a display that is alone and whose unknown pins stay as they are.
  void sample_all(const FstWords& words, std::size_t from);

  VcdReader& reader_;
  std::vector<PinTap*> taps_;
  std::vector<Channel> channels_;
  /// Their words are the channels.
  BitCopies copies_;
  /// How far an FST file has been read without the reader.
  Time reached_;
  bool stopped_ = false;
};

}  // namespace psim
