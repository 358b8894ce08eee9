#pragma once

#include "core/pins.hpp"
#include "recording/capture/capture_reader.hpp"
#include "recording/code_table.hpp"
#include "recording/wave_event.hpp"

namespace psim {

class FstEvents;

/// Reads a waveform file or a logic analyser's capture as a stream of events.
class VcdReader {
 public:
  using Event = WaveEvent;

  /// The others are for a file that does not give them; times are in picoseconds.
  explicit VcdReader(const Path& path, const std::optional<Ratio>& timescale = {},
                     const std::optional<Ratio>& sample_period = {}, std::optional<Radix> radix = {});
  ~VcdReader();

  const VcdHeader& header() const { return header_; }
  const std::string& name() const { return name_; }
  /// Null unless the file is FST.
  const FstFile* fst() const { return words_.source().fst(); }
  /// Only these slots will be looked at. Changes of the others may be left out, except for the first after a gap or
  /// the start, and what a capture has in them is no error. It comes before the first event.
  void narrow(const std::vector<bool>& wanted);
  /// Nothing before `time` matters but the values that last until then. It comes before the first event.
  void hurry_to(Time time) { hurry_ = time; }

  Event next() {
    if (next_skimmed_ == skimmed_end_) [[unlikely]]
      return next_unskimmed();
    const Skimmed& event = *next_skimmed_++;
    words_.move_to(event.end);
    if (event.value.empty()) {
      time_ = {static_cast<std::int64_t>(event.number)};
      return Event::time;
    }
    slot_ = event.number;
    value_ = event.value;
    return Event::change;
  }

  Time time() const { return time_; }
  std::size_t slot() const { return slot_; }
  /// The bits of a vector without their 'b', perhaps fewer than it is wide; or the text of any other value.
  std::string_view value() const { return value_; }

  /// What was odd about the file, once it has been read.
  const std::vector<std::string>& warnings() const { return warnings_; }
  [[noreturn]] void fail(const std::string& cause) const;

 private:
  static constexpr std::size_t kNoSlot = CodeTable::kNoSlot;

  /// A time in picoseconds, which has no value, or a change of a slot; and where its text ends.
  struct Skimmed {
    std::uint64_t number;
    std::string_view value;
    const char* end;
  };

  Event next_unskimmed();
  /// Reads ahead through the text at hand, up to the first thing that is not a plain time or change.
  void skim();
  Event next_of_fst();
  Event next_slowly(std::string_view word);
  Event next_captured();
  std::optional<Event> interpret(std::string_view word);
  std::optional<Event> keyword(std::string_view word);
  Event advance(std::string_view word);
  std::optional<Time> to_time(std::string_view digits) const;
  /// Null if it is too late to be counted.
  std::optional<Time> scaled(long double ticks) const;
  void warn(const std::string& text);

  Tokenizer words_;
  /// Null for VCD and FST. With one there are no words.
  std::unique_ptr<CaptureReader> capture_;
  /// What is still to be told of its instant.
  bool gap_due_ = false;
  std::size_t changes_due_ = 0;
  bool capture_ended_ = false;
  VcdHeader header_;
  std::string name_;
  Ratio timescale_;
  /// The most ticks that fit a Time, if a tick is a whole number of picoseconds; else 0.
  std::uint64_t most_ticks_ = 0;
  CodeTable codes_;
  std::vector<std::uint8_t> wanted_;
  std::vector<Skimmed> skimmed_;
  const Skimmed* next_skimmed_ = nullptr;
  const Skimmed* skimmed_end_ = nullptr;
  /// Made for the first event of an FST file.
  std::unique_ptr<FstEvents> fst_events_;
  Time hurry_{-1};

  Time time_;
  std::size_t slot_ = 0;
  std::string_view value_;
  bool paused_ = false;
  std::vector<std::string> warnings_;
};

/// `count` bits of a vector's value, from bit `lowest` up. A short value is padded as VCD does. Null if it is no
/// vector.
std::optional<Levels> vector_bits(std::string_view value, int lowest, int count);
/// The message for a value that vector_bits() refuses.
std::string not_bits(std::string_view value);
/// The value as `width` of the letters 0, 1, x and z.
std::string four_state(std::string_view value, int width);
std::string four_state(Levels levels, int width);

}  // namespace psim
