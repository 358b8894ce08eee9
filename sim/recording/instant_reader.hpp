#pragma once

#include "recording/vcd_reader.hpp"

namespace psim {

/// A waveform, read one instant at a time.
class InstantReader {
 public:
  InstantReader(const Path& path, const std::optional<Ratio>& timescale);

  const VcdReader& reader() const { return reader_; }
  /// The time of the next instant; never() at the end.
  Time next_time() const { return next_; }
  /// Instants up to `time` may be left out, with the values that do not last. It comes before the first read().
  void hurry_to(Time time) { reader_.hurry_to(time); }
  /// Reads that instant. Returns the slots that were given a value; a gap gives them all X.
  const std::vector<std::size_t>& read();
  /// Whether any value has been read, and whether the last thing read was the start of a gap.
  bool has_values() const { return has_values_; }
  bool in_gap() const { return in_gap_; }
  /// Four-state letters at full width, or the text of a value that is not logic. Empty before the first.
  const std::string& value(std::size_t slot) const { return values_[slot]; }

 private:
  VcdReader reader_;
  std::vector<const Signal*> signals_;
  std::vector<std::string> values_;
  std::vector<std::size_t> changed_;
  std::vector<bool> listed_;
  Time next_;
  bool has_values_ = false;
  bool in_gap_ = false;
};

}  // namespace psim
