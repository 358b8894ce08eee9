#pragma once

#include <unordered_map>

#include "core/pins.hpp"
#include "recording/capture/capture_reader.hpp"

namespace psim {

/// Reads a waveform file or a logic analyser's capture as a stream of events.
class VcdReader {
 public:
  enum class Event {
    /// A signal took a value: see slot() and value().
    change,
    /// time() has moved on.
    time,
    /// Nothing was recorded from time() until the next change.
    gap,
    end,
  };

  /// The others are for a file that does not give them; times are in picoseconds.
  explicit VcdReader(const Path& path, const std::optional<Ratio>& timescale = {},
                     const std::optional<Ratio>& sample_period = {}, std::optional<Radix> radix = {});

  const VcdHeader& header() const { return header_; }
  const std::string& name() const { return name_; }
  /// Only these slots will be looked at, so what a capture has in the others is no error.
  void narrow(std::vector<bool> wanted) {
    if (capture_) capture_->narrow(std::move(wanted));
  }

  Event next() {
    const std::string_view word = words_.next();
    if (word.empty() || words_.cut_off() || paused_) [[unlikely]]
      return next_slowly(word);
    if (word[0] == '#') return advance(word);
    if (word.size() == 2 && (word[0] == '0' || word[0] == '1')) {
      value_ = word.substr(0, 1);
      slot_ = short_codes_[static_cast<unsigned char>(word[1])];
      if (slot_ != kNoSlot) return Event::change;
    }
    return next_slowly(word);
  }

  Time time() const { return time_; }
  std::size_t slot() const { return slot_; }
  /// The bits of a vector without their 'b', perhaps fewer than it is wide; or the text of any other value.
  std::string_view value() const { return value_; }

  /// What was odd about the file, once it has been read.
  const std::vector<std::string>& warnings() const { return warnings_; }
  [[noreturn]] void fail(const std::string& cause) const {
    throw Error(capture_ ? capture_->place() : words_.place(), cause);
  }

 private:
  static constexpr std::size_t kNoSlot = ~std::size_t{0};

  Event next_slowly(std::string_view word);
  Event next_captured();
  std::optional<Event> interpret(std::string_view word);
  std::optional<Event> keyword(std::string_view word);
  Event advance(std::string_view word);
  std::optional<Time> to_time(std::string_view digits) const;
  std::size_t find_slot(std::string_view code) const;
  void warn(const std::string& text);

  Tokenizer words_;
  /// Null for VCD. With one there are no words, so that next() has nothing more to ask.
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
  /// The slots of the codes of one or two bytes, and of the others.
  std::vector<std::size_t> short_codes_;
  std::unordered_map<std::string_view, std::size_t> long_codes_;

  Time time_;
  std::size_t slot_ = 0;
  std::string_view value_;
  bool paused_ = false;
  std::vector<std::string> warnings_;
};

/// `count` bits of a vector's value, from bit `lowest` up. A short value is padded as VCD does. Null if it is no
/// vector.
std::optional<Levels> vector_bits(std::string_view value, int lowest, int count);
/// The value as `width` of the letters 0, 1, x and z.
std::string four_state(std::string_view value, int width);

}  // namespace psim
