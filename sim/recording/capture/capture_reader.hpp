#pragma once

#include "recording/capture/cell.hpp"
#include "recording/vcd_header.hpp"

namespace psim {

/// What the user says of a capture that the file may not. Times are in picoseconds.
struct CaptureHints {
  std::optional<Ratio> timescale;
  std::optional<Ratio> sample_period;
  std::optional<Radix> radix;
};

/// A logic analyser's own file, read one instant at a time. Each channel has a slot.
class CaptureReader {
 public:
  virtual ~CaptureReader() = default;

  /// Moves on to the next instant; false at the end, which time() then is.
  bool advance();
  /// Channels that are not marked here may be left unread, whatever they hold.
  void narrow(std::vector<bool> wanted) { wanted_ = std::move(wanted); }
  /// Where the reading has got to.
  virtual Place place() const = 0;

  const VcdHeader& header() const { return header_; }
  Time time() const { return time_; }
  /// Nothing is known of what came just before this instant.
  bool after_gap() const { return after_gap_; }
  /// The slots that this instant gives a new value.
  const std::vector<std::size_t>& changed() const { return changed_; }
  /// Four-state letters.
  const std::string& value(std::size_t slot) const { return values_[slot]; }
  const std::vector<std::string>& warnings() const { return warnings_; }

 protected:
  [[noreturn]] void fail(const std::string& cause) const { throw Error(place(), cause); }
  /// Gives each channel the slot of its index. Those that share a name are told apart by their numbers.
  void declare(std::vector<Signal> channels);
  /// The time from one sample to the next in a file that only counts them; an Error if the user has not given it.
  static Ratio given_period(const CaptureHints& hints, const std::string& file);
  /// Sets the time to `count` times `tick` picoseconds.
  void move_to(Wide count, const Ratio& tick);
  bool wanted(std::size_t slot) const { return wanted_[slot]; }
  void set(std::size_t slot, std::string_view value);
  void mark_gap();

  VcdHeader header_;
  std::vector<std::string> warnings_;

 private:
  /// Does the work of advance().
  virtual bool read_instant() = 0;

  Time time_;
  bool after_gap_ = false;
  std::vector<bool> wanted_;
  std::vector<std::size_t> changed_;
  std::vector<std::string> values_;
};

/// Tells the kind of file by its content. Null if it is for the VCD parser. `source` must outlive the result.
std::unique_ptr<CaptureReader> open_capture(ByteSource& source, const CaptureHints& hints);

}  // namespace psim
